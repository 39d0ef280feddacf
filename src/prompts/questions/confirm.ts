import { fitLine } from "../../screen/fit.js";
import { glyph, mark } from "../../screen/marks.js";
import type { Ending, Key, Size, View, Widget } from "../../screen/widget.js";
import { stderrColors } from "../../termcolor/colors.js";
import { toBoolean } from "../../values/conversion.js";
import { askQuestion } from "./ask-question.js";
import { LineEditor } from "./line-editor.js";
import { drawPanel, drawRecord } from "./panel.js";
import type { PromptOptions } from "./settings.js";
import { type Answer, accept, atEndOfInput, reasonFor } from "./verdict.js";

/** Options of {@link confirm}. */
export interface ConfirmOptions extends PromptOptions {
  /** The value of an empty answer. */
  readonly default?: boolean | undefined;
}

const REFUSAL = { expected: "yes or no" };

function meaningOf(text: string): boolean | undefined {
  const word = text.trim().toLowerCase();
  return word === "y" || word === "n" ? word === "y" : toBoolean(word);
}

/**
 * The widget of `confirm`. People type Enter after `y`, which would answer the next question, so a letter alone does
 * not answer.
 */
class YesOrNo implements Widget<Answer<boolean>> {
  readonly #text: string;
  readonly #preset: boolean | undefined;
  readonly #line = new LineEditor();
  /** The answer that is marked while nothing is typed. */
  #picked: boolean | undefined;
  #wasRefused = false;

  constructor(text: string, preset: boolean | undefined) {
    this.#text = text;
    this.#preset = preset;
    this.#picked = preset;
  }

  get #value(): boolean | undefined {
    return this.#line.isEmpty ? this.#picked : meaningOf(this.#line.text);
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
        // "y" and then "n" is a change of mind, so it replaces the answer. "o" and then "n" is the word "on".
        if (/[yn]/i.test(text) && this.#value !== undefined) line.clear();
        line.press({ name: "text", text });
      }
    } else line.press(key);
    this.#wasRefused &&= this.#value === undefined;
    return undefined;
  }

  view(size: Size): View {
    const value = this.#value;
    const option = (label: string, isChosen: boolean): string =>
      isChosen ? `${mark("chosen")} ${stderrColors.cyan.bold(label)}` : `${mark("unchosen")} ${label}`;
    const [yes, no] = [option("Yes", value === true), option("No", value === false)];
    const body = ({ columns }: Size): string[] => [fitLine(`${yes}   ${no}`, columns)];
    const keys = [`y/n or ${glyph("leftRightKeys")} choose`, "enter confirm"];
    const reason = this.#wasRefused ? reasonFor(REFUSAL) : undefined;
    return drawPanel({ text: this.#text, line: this.#line, body, keys, reason }, size);
  }

  record(answer: Answer<boolean> | null, size: Size): string {
    return drawRecord(this.#text, answer ? (answer.value ? "Yes" : "No") : undefined, size);
  }
}

/**
 * Asks for yes or no.
 *
 * @example await confirm("Delete 3 files?", { default: false })
 */
export async function confirm(question: string, options: ConfirmOptions = {}): Promise<boolean> {
  const { default: preset } = options;
  return askQuestion<boolean>(
    {
      text: question,
      hint: preset === undefined ? "y/n" : preset ? "Y/n" : "y/N",
      fallback: preset === undefined ? undefined : () => accept(preset),
      convert(line) {
        const value = meaningOf(line);
        return value === undefined ? REFUSAL : accept(value);
      },
    },
    () => new YesOrNo(question, preset === undefined ? undefined : Boolean(preset)),
    options,
  );
}
