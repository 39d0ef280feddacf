export { TtykitError, type TtykitErrorCode } from "../errors.js";
export type { OutputStream } from "../host/process/session.js";
export type { StyleName } from "./codes.js";
export { type Colors, colors, createColors, header, link, stderrColors, tail } from "./colors.js";
export { type ColorLevel, colorLevel, setColorLevel } from "./level.js";
export * from "./named.js";
export type { Style } from "./style.js";
export { enableVirtualTerminal } from "./virtual-terminal.js";
