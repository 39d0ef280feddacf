export { TtykitError, type TtykitErrorCode } from "../errors.js";
export {
  boolean,
  keyValue,
  type StringConstraints,
  string,
} from "../values/built-in-types.js";
export type { Candidate } from "../values/candidates.js";
export { choice } from "../values/choice.js";
export type { ChoiceWord, ValueOf, ValueParser, ValueType } from "../values/conversion.js";
export { type FilePathConstraints, filePath, type UrlConstraints, url } from "../values/locations.js";
export { bigint, float, type IntegerConstraints, integer, type NumberConstraints } from "../values/numbers.js";
export { byteSize, duration } from "../values/quantities.js";
export { splitCommandLine } from "../values/split-command-line.js";
export { completionCommand, completionScript, type Shell } from "./completion/index.js";
export { command } from "./define/command.js";
export { count, type Field, flag, option, positional, presence, variable } from "./define/fields/builders.js";
export { lazy, loadAll } from "./define/lazy.js";
export type { Messages } from "./define/messages/messages.js";
export type {
  Command,
  Invocation,
  LazyCommand,
  RunContext,
  Source,
  UnknownCommandContext,
} from "./define/types/commands.js";
export type { ValuesOf } from "./define/types/invocations.js";
export type { PrintContext } from "./define/types/settings.js";
export { isMain } from "./is-main.js";
export { type Occurrence, occurrences } from "./parse/occurrences.js";
export type { UsageError, UsageErrorCode } from "./parse/usage-error.js";
export { type ParseOptions, type ParseResult, parse, parseAsync } from "./parse.js";
export { type LooseArguments, type LooseOptions, type LooseType, parseLoose } from "./parse-loose.js";
export { describeCommand } from "./render/describe-command.js";
export { type HelpOptions, help } from "./render/help.js";
export { type ManPageOptions, manPage } from "./render/man-page.js";
export { markdownHelp } from "./render/markdown.js";
export type { CommandDescription, FieldDescription, OptionDescription } from "./render/plain-data-types.js";
export { expandResponseFiles, type ResponseFileOptions } from "./response-files.js";
export { type RunOptions, run } from "./run.js";
