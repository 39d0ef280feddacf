import { glyph, mark } from "../../screen/marks.js";
import type { Key, Size, View, Widget } from "../../screen/widget.js";
import { stderrColors } from "../../termcolor/colors.js";
import { toBoolean } from "../../values/conversion.js";
import { pose } from "./dialogue.js";
import { LineEditor } from "./line-editor.js";
import { cut, drawPanel, drawRecord } from "./panel.js";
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

/** A letter alone does not answer: the Enter that people type after it would answer the next question. */
class YesOrNo implements Widget<Answer<boolean>> {
  private readonly line = new LineEditor();
  private picked: boolean | undefined;
  private wasRefused = false;

  constructor(
    private readonly text: string,
    private readonly preset: boolean | undefined,
  ) {
    this.picked = preset;
  }

  private get value(): boolean | undefined {
    return this.line.isEmpty ? this.picked : meaningOf(this.line.text);
  }

  press(key: Key): { result: Answer<boolean> | null } | undefined {
    const { line, value, preset } = this;
    if (key.name === "end-of-input" && line.isEmpty) return atEndOfInput(preset, value === preset);
    if (key.name === "enter") {
      if (value !== undefined) return { result: accept(value) };
      this.wasRefused = true;
    } else if (["left", "right", "up", "down", "tab", "back-tab"].includes(key.name)) {
      this.picked = value === undefined ? key.name !== "right" && key.name !== "down" : !value;
      line.clear();
    } else if (key.name === "text") {
      for (const text of key.text) {
        // "y" and then "n" is a change of mind, while "o" and then "n" is a word.
        if (/[yn]/i.test(text) && this.value !== undefined) line.clear();
        line.press({ name: "text", text });
      }
    } else line.press(key);
    this.wasRefused &&= this.value === undefined;
    return undefined;
  }

  view(size: Size): View {
    const { text, line, value } = this;
    const option = (label: string, isChosen: boolean): string =>
      isChosen ? `${mark("chosen")} ${stderrColors.cyan.bold(label)}` : `${mark("unchosen")} ${label}`;
    const [yes, no] = [option("Yes", value === true), option("No", value === false)];
    const body = ({ columns }: Size): string[] => [cut(`${yes}   ${no}`, columns)];
    const keys = [`y/n or ${glyph("sideways")} choose`, "enter confirm"];
    return drawPanel({ text, line, body, keys, reason: this.wasRefused ? reasonFor(REFUSAL) : undefined }, size);
  }

  record(answer: Answer<boolean> | null, size: Size): string {
    return drawRecord(this.text, answer ? (answer.value ? "Yes" : "No") : undefined, size);
  }
}

/**
 * Asks for yes or no.
 *
 * @example await confirm("Delete 3 files?", { default: false })
 */
export async function confirm(question: string, options: ConfirmOptions = {}): Promise<boolean> {
  const { default: preset } = options;
  return pose<boolean>(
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
