export { TtykitError, type TtykitErrorCode } from "../errors.js";
export type { OutputStream } from "../host/process/session.js";
export type { StyleName } from "./codes.js";
export { type Colors, colors, createColors, header, stderrColors, tail } from "./colors.js";
export { type ColorLevel, colorLevel, setColorLevel } from "./level.js";
export { type LinkOptions, link, supportsLinks } from "./link.js";
export * from "./named.js";
export type { Style } from "./style.js";
export { enableVirtualTerminal } from "./virtual-terminal.js";
