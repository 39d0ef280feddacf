export { TtykitError, type TtykitErrorCode } from "../errors.js";
export type { PromptOptions } from "./dialogue.js";
export { type Progress, type ProgressOptions, progress } from "./progress.js";
export { type AskOptions, ask, type ConfirmOptions, confirm, password } from "./questions.js";
export { type Choice, type SelectOptions, select } from "./select.js";
