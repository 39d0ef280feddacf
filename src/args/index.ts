export { TtykitError, type TtykitErrorCode } from "../errors.js";
export {
  bigint,
  boolean,
  choice,
  float,
  integer,
  keyValue,
  type NumberConstraints,
  type StringConstraints,
  string,
} from "../values/built-in-types.js";
export type { ValueOf, ValueParser, ValueType } from "../values/conversion.js";
export { command, lazy, loadAll } from "./command.js";
export { completionCommand, completionScript, type Shell } from "./completion/index.js";
export type { Command, Invocation, LazyCommand, RunContext, Source } from "./definition.js";
export { describeCommand } from "./describe.js";
export type { CommandDescription, FieldDescription, OptionDescription } from "./description.js";
export type { UsageError, UsageErrorCode } from "./errors.js";
export { count, type Field, flag, option, positional, presence, variable } from "./fields.js";
export { type HelpOptions, help } from "./help.js";
export { type LooseArguments, type LooseOptions, type LooseType, parseLoose } from "./loose.js";
export { type ManPageOptions, manPage } from "./man-page.js";
export { markdownHelp } from "./markdown.js";
export type { Messages } from "./messages.js";
export { type ParseOptions, type ParseResult, parse, parseAsync } from "./parse.js";
export { type RunOptions, run } from "./run.js";
