/** What went wrong, for programs to act on. Codes are stable; messages may be reworded. */
export type TtykitErrorCode =
  | "INVALID_ARGUMENT"
  | "INVALID_FORMAT"
  | "FORMAT_ARGUMENT"
  | "INVALID_ENCODING"
  | "UNSUPPORTED_ENCODING"
  | "LINE_TOO_LONG"
  | "INPUT_TOO_LONG"
  | "READ_FAILED"
  | "WRITE_FAILED"
  | "OUTPUT_CLOSED"
  | "UNSUPPORTED"
  | "INVALID_DEFINITION"
  | "COMMAND_NOT_LOADED"
  | "MISSING_KEY"
  | "WRONG_TYPE"
  | "INVALID_SETTING"
  | "INVALID_DATA"
  | "STORE_REFUSED"
  | "STORE_BUSY"
  | "INVALID_ANSWER"
  | "END_OF_INPUT"
  | "CANCELLED";

const BRAND = /* @__PURE__ */ Symbol.for("ttykit.error");

/** The error that ttykit throws. `instanceof` holds across entry points and module formats. */
export class TtykitError extends Error {
  /** What went wrong. */
  readonly code: TtykitErrorCode;

  constructor(code: TtykitErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
    Object.defineProperty(this, BRAND, { value: true });
  }

  override get name(): string {
    return "TtykitError";
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: naming the class in here would make the bundler rename it
    const { prototype } = this;
    // A user's subclass keeps the ordinary meaning of instanceof.
    if (Object.getPrototypeOf(prototype) !== Error.prototype)
      return Object.prototype.isPrototypeOf.call(prototype, value as object);
    return typeof value === "object" && value !== null && BRAND in value;
  }
}
