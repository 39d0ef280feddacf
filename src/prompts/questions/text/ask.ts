import { stripAnsi } from "../../../cells/width.js";
import { invalidArgument } from "../../../checks/arguments.js";
import { redact } from "../../../checks/redact.js";
import { sanitize } from "../../../checks/text-argument.js";
import {
  type Conversion,
  toValueType,
  type ValueOf,
  type ValueParser,
  type ValueType,
} from "../../../values/conversion.js";
import type { NoInference } from "../../../values/no-inference.js";
import { asTyped } from "../../../values/readable-value.js";
import { pose, type Question } from "../dialogue.js";
import type { PromptOptions } from "../settings.js";
import { accept, type Checked, converterOf, judging, validatorOf } from "../verdict.js";
import { TextField } from "./text-field.js";

/** Options of {@link ask}. */
export interface AskOptions<Parser extends ValueParser = ValueType<string>>
  extends PromptOptions,
    Checked<NoInference<Awaited<ValueOf<Parser>>>> {
  /** Any value type of args, such as `integer()`, or a function or schema, which can be asynchronous. The default is text. */
  readonly type?: Parser | undefined;
  /** The value of an empty answer. */
  readonly default?: NoInference<ValueOf<Parser> | Awaited<ValueOf<Parser>>> | undefined;
  /** Text that is already typed, ready to be edited. */
  readonly initial?: string | undefined;
}

/** Options of {@link password}. */
export interface PasswordOptions extends PromptOptions, Checked<string> {
  /** Shown for each character, such as `"*"`. By default nothing is shown. */
  readonly mask?: string | undefined;
}

export function checkText(option: string, value: unknown): void {
  if (value !== undefined && typeof value !== "string") throw invalidArgument(`The option "${option}"`, "text", value);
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
  const validate = validatorOf(options as Checked<unknown>);
  const asked: Question<unknown> = {
    text: question,
    hint: preset === undefined ? undefined : asTyped(preset, valueType),
    initial,
    // It could create the file that it is given, or sign in.
    checksOnlyAtEnter: typeof type === "function" && !("~standard" in type),
    fallback:
      preset === undefined ? undefined : () => judging(() => valueType?.["~expand"]?.(preset) ?? preset, validate),
    convert: (line) =>
      judging(
        () => toValue(line),
        (outcome) => ("value" in outcome ? validate(outcome.value) : outcome),
      ),
  };
  return pose(asked, () => new TextField(asked), options) as Promise<ValueOf<Parser>>;
}

const SEVERAL_LINES = { reason: "A secret must be one line, but the paste has several" };

function withoutSecret(outcome: Conversion<string>, secret: string): Conversion<string> {
  if (!("reason" in outcome)) return outcome;
  // A style inside the secret would hide it from the search, and to replace a word could leave a style open.
  const plain = stripAnsi(outcome.reason);
  const reason = redact(plain, [secret]);
  return reason === plain ? outcome : { reason };
}

/**
 * Asks for a line that is never shown.
 *
 * @example await password("Token:", { mask: "*" })
 */
export async function password(question: string, options: PasswordOptions = {}): Promise<string> {
  const { mask = "" } = options;
  if (typeof mask !== "string" || sanitize(mask) !== mask)
    throw invalidArgument('The option "mask"', 'plain text such as "*"', mask);
  const validate = validatorOf(options);
  const asked: Question<string> = {
    text: question,
    isSecret: true,
    // Trying a password at each key could lock its account.
    checksOnlyAtEnter: true,
    fallback: undefined,
    convert: (secret) =>
      secret.includes("\n")
        ? SEVERAL_LINES
        : judging(
            () => validate(secret),
            (outcome) => withoutSecret(outcome, secret),
          ),
  };
  return pose(asked, () => new TextField(asked, mask), options);
}
