// `URL` and `AbortSignal` exist on every runtime, but are declared only by the types of Node, Bun, Deno or the DOM. A
// public type takes them from here, so that it also compiles in a project that has none of those.

/** The instances of a global class, or `Otherwise` where that class is not declared. */
type Global<Name extends string, Otherwise> =
  typeof globalThis extends Record<Name, { prototype: infer Instance }> ? Instance : Otherwise;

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

/** The global `URL`. */
export type WebUrl = Global<"URL", Record<UrlPart, string>>;

/** The global `AbortSignal`. */
export type WebAbortSignal = Global<
  "AbortSignal",
  {
    readonly aborted: boolean;
    readonly reason: unknown;
    throwIfAborted(): void;
    addEventListener(type: "abort", listener: () => void): void;
    removeEventListener(type: "abort", listener: () => void): void;
  }
>;
