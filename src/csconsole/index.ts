export { TtykitError, type TtykitErrorCode } from "../errors.js";
export type { OutputStream } from "../host/session.js";
export { type AsyncLineReader, createLineReader, type LineReader } from "./create-line-reader.js";
export { configureOutput, type OutputOptions, redirectOutput } from "./emit.js";
export type { InputOptions } from "./input-options.js";
export type { Lines, ReadOptions } from "./reader.js";
export { configureInput, lines, readLine, readLineAsync } from "./stdin.js";
export { eformat, eformatLine, ewrite, ewriteLine, format, formatLine, write, writeLine } from "./write.js";
export { writeLines } from "./write-lines.js";
