import { stripAnsi, width } from "../../cells/width.js";
import { fitLine, inColumn } from "../../screen/fit.js";
import { words } from "../../screen/messages.js";
import { columnFor, mark, styled } from "../../screen/theme.js";
import type { Ending, Key, Size, View, Widget } from "../../screen/widget.js";
import { supportsUnicode } from "../../termcolor/unicode.js";
import type { Refusal } from "../../values/conversion.js";
import type { PromptOptions } from "../settings/settings.js";
import { askQuestion } from "./ask-question.js";
import { LineEditor } from "./line-editor.js";
import { drawPanel, drawRecord } from "./panel.js";
import { type Answer, accept, atEndOfInput, reasonFor } from "./verdict.js";
import { YesAndNo } from "./yes-and-no.js";

/** Options of {@link confirm}. */
export interface ConfirmOptions extends PromptOptions {
  /** The value of an empty answer. */
  readonly default?: boolean | undefined;
}

function refusal(): Refusal {
  const { yesOrNo, yes, no } = words();
  return { expected: yesOrNo(stripAnsi(yes), stripAnsi(no)) };
}

/**
 * The widget of `confirm`. People type Enter after `y`, which would answer the next question, so a letter alone does
 * not answer.
 */
class YesOrNo implements Widget<Answer<boolean>> {
  readonly #text: string;
  readonly #preset: boolean | undefined;
  readonly #answers: YesAndNo;
  readonly #line = new LineEditor();
  /** The answer that is marked while nothing is typed. */
  #picked: boolean | undefined;
  #wasRefused = false;

  constructor(text: string, answers: YesAndNo, preset: boolean | undefined) {
    this.#text = text;
    this.#answers = answers;
    this.#preset = preset;
    this.#picked = preset;
  }

  get #value(): boolean | undefined {
    return this.#line.isEmpty ? this.#picked : this.#answers.meaningOf(this.#line.text);
  }

  press(key: Key): Ending<Answer<boolean>> | undefined {
    const line = this.#line;
    const value = this.#value;
    if (key.name === "end-of-input" && line.isEmpty) return atEndOfInput(this.#preset, value === this.#preset);
    if (key.name === "enter") {
      if (value !== undefined) return { result: accept(value) };
      this.#wasRefused = true;
    } else if (["left", "right", "up", "down", "tab", "back-tab"].includes(key.name)) {
      this.#picked = value === undefined ? key.name !== "right" && key.name !== "down" : !value;
      line.clear();
    } else if (key.name === "text") {
      for (const text of key.text) {
        if (this.#answers.startsOver(line.text, text)) line.clear();
        line.press({ name: "text", text });
      }
    } else line.press(key);
    this.#wasRefused &&= this.#value === undefined;
    return undefined;
  }

  view(size: Size): View {
    const value = this.#value;
    const { yes, no, chooseHint, confirmHint, leftRightKeys } = words();
    const markColumns = columnFor("chosen", "unchosen");
    const option = (label: string, isChosen: boolean): string =>
      inColumn(mark(isChosen ? "chosen" : "unchosen"), markColumns) + (isChosen ? styled("highlight", label) : label);
    const options = [option(yes, value === true), option(no, value === false)];
    const row = options.join("   ");
    // Long words would push the second answer out of sight, so they get a row each.
    const body = ({ columns, rows }: Size): string[] =>
      (width(row) > columns && rows > 1 ? options : [row]).map((line) => fitLine(line, columns));
    const keys = [chooseHint(this.#answers.hint(), supportsUnicode() ? "←→" : leftRightKeys), confirmHint];
    const reason = this.#wasRefused ? reasonFor(refusal()) : undefined;
    return drawPanel({ text: this.#text, line: this.#line, body, keys, reason }, size);
  }

  record(answer: Answer<boolean> | null, size: Size): string {
    return drawRecord(this.#text, answer ? words()[answer.value ? "yes" : "no"] : undefined, size);
  }
}

/**
 * Asks for yes or no.
 *
 * @example await confirm("Delete 3 files?", { default: false })
 */
export async function confirm(question: string, options: ConfirmOptions = {}): Promise<boolean> {
  const { default: preset } = options;
  const isYes = preset === undefined ? undefined : Boolean(preset);
  const answers = new YesAndNo(words().yes, words().no);
  return askQuestion<boolean>(
    {
      text: question,
      hint: answers.hint(isYes),
      fallback: preset === undefined ? undefined : () => accept(preset),
      convert(line) {
        const value = answers.meaningOf(line);
        return value === undefined ? refusal() : accept(value);
      },
    },
    () => new YesOrNo(question, answers, isYes),
    options,
  );
}
