export { stripAnsi, width } from "../cells/width.js";
export { configureWidth, type WidthOptions } from "../cells/width-settings.js";
export { sanitize } from "../checks/text-argument.js";
export { TtykitError, type TtykitErrorCode } from "../errors.js";
export { type Alignment, pad, slice, type TruncateOptions, truncate } from "./cut.js";
export type { BorderCharacters } from "./table/border.js";
export { type BoxOptions, box } from "./table/box.js";
export { type ColumnOptions, type TableOptions, table } from "./table/table.js";
export { type WrapOptions, wrap } from "./wrap.js";
