// `URL` and `AbortSignal` exist on every runtime, but are declared only by the types of Node, Bun, Deno or the DOM. A
// public type takes them from here, so that it also compiles in a project that has none of those.

// These merge with the real declarations, and add nothing to them. A lookup in `globalThis` would miss a declared class.
declare global {
  interface URL {}
  interface AbortSignal {}
}

type UrlPart =
  | "href"
  | "origin"
  | "protocol"
  | "username"
  | "password"
  | "host"
  | "hostname"
  | "port"
  | "pathname"
  | "search"
  | "hash";

interface BareSignal {
  readonly aborted: boolean;
  readonly reason: unknown;
  throwIfAborted(): void;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** The global `URL`. */
export type WebUrl = "href" extends keyof URL ? URL : Record<UrlPart, string>;

/** The global `AbortSignal`. */
export type WebAbortSignal = "aborted" extends keyof AbortSignal ? AbortSignal : BareSignal;
