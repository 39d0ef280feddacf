// scripts/lazy-dependencies.js makes these modules.

declare module "lazy:string-width" {
  export default function load(): typeof import("string-width");
}

declare module "lazy:supports-color" {
  export default function load(builtin: (name: string) => unknown): typeof import("supports-color");
}

declare module "lazy:env-paths" {
  export default function load(builtin: (name: string) => unknown): typeof import("env-paths");
}
