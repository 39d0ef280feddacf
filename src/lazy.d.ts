// scripts/build/lazy-dependencies.js makes these modules.

declare module "lazy:string-width" {
  export default function load(given: { eastAsianWidth(point: number): 1 | 2 }): typeof import("string-width").default;
}

declare module "lazy:supports-color" {
  export default function load(builtins: object): typeof import("supports-color").createSupportsColor;
}

declare module "lazy:supports-hyperlinks" {
  export default function load(builtins: object): typeof import("supports-hyperlinks").createSupportsHyperlinks;
}

declare module "lazy:env-paths" {
  export default function load(builtins: object): typeof import("env-paths").default;
}
