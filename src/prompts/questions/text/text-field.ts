import { harmless } from "../../../cells/harmless.js";
import { sanitize } from "../../../checks/text-argument.js";
import type { Controls, Key, Size, View, Widget } from "../../../screen/widget.js";
import { Checker } from "../checker.js";
import { judgeLine, type Question } from "../dialogue.js";
import { LineEditor } from "../line-editor.js";
import { drawPanel, drawRecord } from "../panel.js";
import type { Answer, Verdict } from "../verdict.js";

/** The same for every secret, so that the scrollback does not keep its length. */
const RECORDED_MASKS = 8;

/** The widget of `ask` and `password`. */
export class TextField<Value> implements Widget<Answer<Value>> {
  private readonly line: LineEditor;
  private checker!: Checker<Value>;
  private closed!: AbortSignal;
  /** The Enter that follows a refused paste was meant for that paste, and must not send an empty secret. */
  private hasRefusedPaste = false;

  /** A secret has a mask, which may be empty. */
  constructor(
    private readonly question: Question<Value>,
    private readonly mask?: string,
  ) {
    this.line = new LineEditor(question.initial, question.isSecret);
  }

  open(controls: Controls<Answer<Value>>): void {
    this.checker = new Checker(controls);
    this.closed = controls.closed;
  }

  get isBusy(): boolean {
    return this.checker.isBusy;
  }

  press(key: Key): { result: Answer<Value> | null } | undefined {
    const { line, checker, question } = this;
    if (checker.isBusy || (this.hasRefusedPaste && key.name === "enter")) return undefined;
    this.hasRefusedPaste = false;
    const endsInput = key.name === "end-of-input" && line.isEmpty;
    if (endsInput && !question.fallback) return { result: null };
    const check = (): Verdict<Value> => judgeLine(question, line.text, this.closed);
    // What cannot be seen cannot be mended.
    if (endsInput || key.name === "enter") return checker.submit(check(), () => this.mask === "" && line.clear());
    if (!line.press(key)) return undefined;
    this.hasRefusedPaste = key.name === "paste" && line.text.includes("\n");
    if (this.hasRefusedPaste) return checker.submit(check(), () => line.clear());
    if (question.checksOnlyAtEnter) checker.forget();
    else checker.review(check);
    return undefined;
  }

  view(size: Size): View {
    const { line, mask } = this;
    const { text, hint } = this.question;
    const { reason, isBusy } = this.checker;
    const keys = mask === "" ? ["what you type is hidden"] : [];
    return drawPanel({ text, hint, line, mask, keys, reason, isBusy }, size);
  }

  record(answer: Answer<Value> | null, size: Size): string {
    const { text, hint = "" } = this.question;
    if (!answer) return drawRecord(text, undefined, size);
    if (this.line.isEmpty) return drawRecord(text, harmless(hint), size);
    return drawRecord(text, this.mask?.repeat(RECORDED_MASKS) ?? sanitize(this.line.text), size);
  }
}
