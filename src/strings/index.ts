export { TtykitError, type TtykitErrorCode } from "../errors.js";
export { lower, upper } from "./case.js";
export type { FormatArguments } from "./format-types.js";
export { join, lazySplit, replace, split } from "./pieces.js";
export { printf, sprintf, vprintf } from "./printf.js";
export { lstrip, ltrim, rstrip, rtrim, strip, trim } from "./strip.js";
export { type DecodeOptions, decodeUtf8, encodeUtf8 } from "./utf8.js";
