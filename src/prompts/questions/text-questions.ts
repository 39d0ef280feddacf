import { invalidArgument } from "../../checks/arguments.js";
import { toText } from "../../checks/quote.js";
import {
  convert,
  toBoolean,
  toValueType,
  VALUE_MESSAGES,
  type ValueOf,
  type ValueParser,
  type ValueType,
} from "../../values/conversion.js";
import { converse, inTurn, type PromptOptions } from "./dialogue.js";

/** Options of {@link ask}. */
export interface AskOptions<Parser extends ValueParser = ValueType<string>> extends PromptOptions {
  /** Any value type of args, such as `integer()`, a function or a schema. The default is text. */
  readonly type?: Parser | undefined;
  /** The value of an empty answer. */
  readonly default?: NoInfer<ValueOf<Parser>> | undefined;
}

/** Options of {@link confirm}. */
export interface ConfirmOptions extends PromptOptions {
  /** The value of an empty answer. */
  readonly default?: boolean | undefined;
}

function fallbackOf<Value>(value: Value | undefined): { value: Value } | undefined {
  return value === undefined ? undefined : { value };
}

/**
 * Asks for a line of text, or for a value of a type.
 *
 * @example await ask("Port?", { type: integer(), default: 8080 })
 */
export async function ask<Parser extends ValueParser = ValueType<string>>(
  question: string,
  { type: parser, default: preset, signal }: AskOptions<Parser> = {},
): Promise<ValueOf<Parser>> {
  const type = toValueType(parser ?? String) as ValueType<ValueOf<Parser>> | undefined;
  if (!type)
    throw invalidArgument('The option "type"', "a value type such as integer(), a function or a schema", parser);
  return inTurn(() =>
    converse({
      text: question,
      hint: preset === undefined ? undefined : toText(preset),
      signal,
      fallback: fallbackOf(preset),
      convert: (answer) =>
        convert(type, type.kind === "string" || type.kind === "value" ? answer : answer.trim(), VALUE_MESSAGES),
    }),
  );
}

/**
 * Asks for yes or no.
 *
 * @example await confirm("Delete 3 files?", { default: false })
 */
export async function confirm(question: string, { default: preset, signal }: ConfirmOptions = {}): Promise<boolean> {
  return inTurn(() =>
    converse<boolean>({
      text: question,
      hint: preset === undefined ? "y/n" : preset ? "Y/n" : "y/N",
      signal,
      fallback: fallbackOf(preset),
      convert(answer) {
        const word = answer.trim().toLowerCase();
        return fallbackOf(word === "y" || word === "n" ? word === "y" : toBoolean(word)) ?? { expected: "yes or no" };
      },
    }),
  );
}

/** Asks for a line that is never shown. */
export async function password(question: string, { signal }: PromptOptions = {}): Promise<string> {
  return inTurn(() =>
    converse({ text: question, isSecret: true, signal, fallback: undefined, convert: (value) => ({ value }) }),
  );
}
