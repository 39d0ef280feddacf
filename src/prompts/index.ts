export { TtykitError, type TtykitErrorCode } from "../errors.js";
export { type Progress, type ProgressOptions, progress } from "./progress/progress.js";
export type { PromptOptions } from "./questions/dialogue.js";
export { type Choice, type SelectOptions, select } from "./questions/select.js";
export { type AskOptions, ask, type ConfirmOptions, confirm, password } from "./questions/text-questions.js";
