import { stripAnsi } from "../../../cells/width.js";
import { invalidArgument } from "../../../checks/arguments.js";
import { redact } from "../../../checks/redact.js";
import { sanitize } from "../../../checks/text-argument.js";
import { runWidget } from "../../../screen/asking/run-widget.js";
import { words } from "../../../screen/messages.js";
import type { Widget } from "../../../screen/widget.js";
import type { Conversion } from "../../../values/conversion.js";
import type { PromptOptions } from "../../settings/settings.js";
import { askQuestion } from "../ask-question.js";
import { LineEditor } from "../line-editor.js";
import type { Question } from "../question.js";
import { judgeCall } from "../verdict.js";
import { TextField } from "./text-field.js";
import { type Checked, validatorOf } from "./text-options.js";

/** Options of {@link password}. */
export interface PasswordOptions extends PromptOptions, Checked<string> {
  /** Shown for each character, such as `"*"`. By default nothing is shown. */
  readonly mask?: string | undefined;
}

/** Reads a line with no echo, where nothing can be drawn. */
function hiddenLine(prompt: string): Widget<string> {
  const line = new LineEditor("", true);
  return {
    press(key) {
      if (key.name === "enter") return { result: line.text };
      if (key.name === "end-of-input" && line.isEmpty) return { result: null };
      line.press(key);
      return undefined;
    },
    view: () => ({ lines: [prompt] }),
    record: () => prompt,
  };
}

/** A check's reason may quote the secret, which must not reach the screen. */
function withoutSecret(outcome: Conversion<string>, secret: string): Conversion<string> {
  if (!("reason" in outcome)) return outcome;
  // A style inside the secret would hide it from the search, and replacing a word could leave a style open. So a reason
  // that quotes the secret loses its styles.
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
    readLine: (prompt, asking) => runWidget(hiddenLine(prompt), asking),
    fallback: undefined,
    convert: (secret) =>
      secret.includes("\n")
        ? { reason: words().secretOfSeveralLines }
        : judgeCall(
            () => validate(secret),
            (outcome) => withoutSecret(outcome, secret),
          ),
  };
  return askQuestion(asked, () => new TextField(asked, { mask }), options);
}
