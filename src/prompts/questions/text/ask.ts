import { invalidArgument } from "../../../checks/arguments.js";
import { words } from "../../../screen/messages.js";
import { convert, toValueType, type ValueOf, type ValueParser, type ValueType } from "../../../values/conversion.js";
import type { NoInference } from "../../../values/no-inference.js";
import { asTyped } from "../../../values/readable-value.js";
import type { PromptOptions } from "../../settings/settings.js";
import { askQuestion } from "../ask-question.js";
import type { Question } from "../question.js";
import { callForQuestion } from "../turns.js";
import { accept, judgeCall, type Verdict } from "../verdict.js";
import { type Complete, completerOf } from "./completers.js";
import { TextField } from "./text-field.js";
import { type Checked, checkText, validatorOf } from "./text-options.js";

/** Options of {@link ask}. */
export interface AskOptions<Parser extends ValueParser = ValueType<string>>
  extends PromptOptions,
    Checked<NoInference<Awaited<ValueOf<Parser>>>> {
  /**
   * Any value type of args, such as `integer()`, or a function or schema, which can be asynchronous. The default is
   * text.
   */
  readonly type?: Parser | undefined;
  /** The value of an empty answer. */
  readonly default?: NoInference<ValueOf<Parser> | Awaited<ValueOf<Parser>>> | undefined;
  /** Text that is already typed, ready to be edited. */
  readonly initial?: string | undefined;
  /** What Tab offers: paths, or the candidates that a function gives. The default is paths for a `filePath()`. */
  readonly complete?: Complete | undefined;
}

/** A line without the spaces around it, unless they can be part of a value of this type. */
export function trimmedFor({ kind }: ValueType<unknown>, line: string): string {
  return kind === "string" || kind === "value" ? line : line.trim();
}

/** The option `type` as a function that gives a verdict. */
function converterOf(parser: ValueParser): (text: string) => Verdict<unknown> {
  const type = toValueType(parser);
  if (!type)
    throw invalidArgument('The option "type"', "a value type such as integer(), a function or a schema", parser);
  if ("~convert" in parser) return (text) => convert(type, trimmedFor(type, text), words());
  if (!("~standard" in parser)) return (text) => judgeCall(() => callForQuestion(() => parser(text)), accept);
  // A value type cannot wait for a schema, so the result is awaited here and handed to a schema that gives it at once.
  const typeGiving = (result: unknown) =>
    toValueType({ "~standard": { validate: () => result } }) as ValueType<unknown>;
  return (text) =>
    judgeCall(
      () => callForQuestion(() => parser["~standard"].validate(text)),
      (result) => convert(typeGiving(result), text, words()),
    );
}

/**
 * Asks for a line of text, or for a value of a type.
 *
 * @example await ask("Port?", { type: integer(), default: 8080 })
 */
export async function ask<Parser extends ValueParser = ValueType<string>>(
  question: string,
  options: AskOptions<Parser> = {},
): Promise<ValueOf<Parser>> {
  const { type, default: preset, initial } = options;
  checkText("initial", initial);
  const toValue = type === undefined || type === null ? accept<unknown> : converterOf(type);
  const valueType = type && toValueType(type);
  const completer = completerOf(options.complete, valueType);
  const validate = validatorOf(options as Checked<unknown>);
  const asked: Question<unknown> = {
    text: question,
    hint: preset === undefined ? undefined : asTyped(preset, valueType),
    initial,
    // A plain function may have an effect, such as creating the file that is named, which must not happen at each key.
    checksOnlyAtEnter: typeof type === "function" && !("~standard" in type),
    fallback:
      preset === undefined ? undefined : () => judgeCall(() => valueType?.["~expand"]?.(preset) ?? preset, validate),
    convert: (line) =>
      judgeCall(
        () => toValue(line),
        (outcome) => ("value" in outcome ? validate(outcome.value) : outcome),
      ),
  };
  return askQuestion(asked, () => new TextField(asked, { completer }), options) as Promise<ValueOf<Parser>>;
}
