export { sanitize } from "../cells/sanitize.js";
export { stripAnsi, width } from "../cells/width.js";
export { TtykitError, type TtykitErrorCode } from "../errors.js";
