import { harmless } from "../../../cells/harmless.js";
import { sanitize } from "../../../checks/text-argument.js";
import type { Controls, Ending, Key, Size, View, Widget } from "../../../screen/widget.js";
import { LineEditor } from "../line-editor.js";
import { drawPanel, drawRecord } from "../panel.js";
import { judgeAnswer, type Question } from "../question.js";
import type { Answer, Verdict } from "../verdict.js";
import { Checker } from "./checker.js";

/** The scrollback would keep the length of a secret, so every answered one shows this many masks. */
const RECORDED_MASKS = 8;

/** The widget of `ask` and `password`. */
export class TextField<Value> implements Widget<Answer<Value>> {
  readonly #question: Question<Value>;
  readonly #mask: string | undefined;
  readonly #line: LineEditor;
  #checker!: Checker<Value>;
  #closed!: AbortSignal;
  /** The Enter that follows a refused paste was meant for that paste, and must not send an empty secret. */
  #hasRefusedPaste = false;

  /** Only a secret has a `mask`. An empty one shows nothing of what is typed. */
  constructor(question: Question<Value>, mask?: string) {
    this.#question = question;
    this.#mask = mask;
    this.#line = new LineEditor(question.initial, question.isSecret);
  }

  open(controls: Controls<Answer<Value>>): void {
    this.#checker = new Checker(controls);
    this.#closed = controls.closed;
  }

  get isBusy(): boolean {
    return this.#checker.isBusy;
  }

  press(key: Key): Ending<Answer<Value>> | undefined {
    const line = this.#line;
    const checker = this.#checker;
    if (checker.isBusy || (this.#hasRefusedPaste && key.name === "enter")) return undefined;
    this.#hasRefusedPaste = false;
    const endsInput = key.name === "end-of-input" && line.isEmpty;
    if (endsInput && !this.#question.fallback) return { result: null };
    const check = (): Verdict<Value> => judgeAnswer(this.#question, line.text, this.#closed);
    // A refused secret that is not shown at all cannot be corrected, so it is cleared.
    if (endsInput || key.name === "enter") return checker.submit(check(), () => this.#mask === "" && line.clear());
    if (!line.press(key)) return undefined;
    this.#hasRefusedPaste = key.name === "paste" && line.text.includes("\n");
    if (this.#hasRefusedPaste) return checker.submit(check(), () => line.clear());
    if (this.#question.checksOnlyAtEnter) checker.reset();
    else checker.recheck(check);
    return undefined;
  }

  view(size: Size): View {
    const { text, hint } = this.#question;
    const { reason, isBusy } = this.#checker;
    const keys = this.#mask === "" ? ["what you type is hidden"] : [];
    return drawPanel({ text, hint, line: this.#line, mask: this.#mask, keys, reason, isBusy }, size);
  }

  record(answer: Answer<Value> | null, size: Size): string {
    const { text, hint = "" } = this.#question;
    if (!answer) return drawRecord(text, undefined, size);
    if (this.#line.isEmpty) return drawRecord(text, harmless(hint), size);
    return drawRecord(text, this.#mask?.repeat(RECORDED_MASKS) ?? sanitize(this.#line.text), size);
  }
}
