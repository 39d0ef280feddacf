export { stripAnsi, width } from "../cells/width.js";
export { sanitize } from "../checks/sanitize.js";
export { TtykitError, type TtykitErrorCode } from "../errors.js";
export { type Alignment, pad, slice, type TruncateOptions, truncate } from "./cut.js";
export { type TableOptions, table } from "./table.js";
export { type WrapOptions, wrap } from "./wrap.js";
