import { harmless } from "../../../cells/harmless.js";
import { sanitize } from "../../../checks/text-argument.js";
import { words } from "../../../screen/messages.js";
import type { Controls, Ending, Key, Size, View, Widget } from "../../../screen/widget.js";
import { LineEditor } from "../line-editor.js";
import { drawPanel, drawRecord } from "../panel.js";
import { judgeAnswer, type Question } from "../question.js";
import type { Answer, Verdict } from "../verdict.js";
import { Checker } from "./checker.js";
import type { Completer } from "./completers.js";
import { Completion } from "./completion.js";

/** The scrollback would keep the length of a secret, so every answered one shows this many masks. */
const RECORDED_MASKS = 8;

interface FieldOptions {
  /** Only a secret has one. An empty one shows nothing of what is typed. */
  readonly mask?: string;
  /** With none, Tab is typed. */
  readonly completer?: Completer | undefined;
}

/** The widget of `ask` and `password`. */
export class TextField<Value> implements Widget<Answer<Value>> {
  readonly #question: Question<Value>;
  readonly #mask: string | undefined;
  readonly #completer: Completer | undefined;
  readonly #line: LineEditor;
  #checker!: Checker<Value>;
  #completion: Completion | undefined;
  #controls!: Controls<Answer<Value>>;
  /** The Enter that follows a refused paste was meant for that paste, and must not send an empty secret. */
  #hasRefusedPaste = false;

  constructor(question: Question<Value>, { mask, completer }: FieldOptions) {
    this.#question = question;
    this.#mask = mask;
    this.#completer = completer;
    this.#line = new LineEditor(question.initial, question.isSecret);
  }

  open(controls: Controls<Answer<Value>>): void {
    this.#checker = new Checker(controls);
    this.#controls = controls;
    this.#completion = this.#completer && new Completion(this.#completer, this.#line, controls, () => this.#noteEdit());
  }

  get isBusy(): boolean {
    return this.#checker.isBusy;
  }

  press(key: Key): Ending<Answer<Value>> | undefined {
    const line = this.#line;
    const checker = this.#checker;
    if (checker.isBusy || (this.#hasRefusedPaste && key.name === "enter")) return undefined;
    this.#hasRefusedPaste = false;
    if (key.name === "tab" && this.#completion) return void this.#completion.start();
    if (key.name === "enter" && this.#completion?.isSearching)
      return void this.#completion.afterSearch(() => this.#pressLater(key));
    this.#completion?.dismiss();
    const endsInput = key.name === "end-of-input" && line.isEmpty;
    if (endsInput && !this.#question.fallback) return { result: null };
    // A refused secret that is not shown at all cannot be corrected, so it is cleared.
    if (endsInput || key.name === "enter")
      return checker.submit(this.#check(), () => this.#mask === "" && line.clear());
    if (!line.press(key)) return undefined;
    this.#hasRefusedPaste = key.name === "paste" && line.text.includes("\n");
    if (this.#hasRefusedPaste) return checker.submit(this.#check(), () => line.clear());
    this.#noteEdit();
    return undefined;
  }

  #pressLater(key: Key): void {
    const ending = this.press(key);
    if (ending) this.#controls.finish(ending.result);
  }

  #check(): Verdict<Value> {
    return judgeAnswer(this.#question, this.#line.text, this.#controls.closed);
  }

  #noteEdit(): void {
    if (this.#question.checksOnlyAtEnter) this.#checker.reset();
    else this.#checker.recheck(() => this.#check());
  }

  view(size: Size): View {
    const { text, hint } = this.#question;
    const completion = this.#completion;
    const keys = completion ? [words().completeHint] : this.#mask === "" ? [words().hiddenHint] : [];
    const body = completion && ((room: Size) => completion.draw(room));
    const reason = completion?.reason ?? this.#checker.reason;
    const isBusy = this.isBusy || completion?.isSearching === true;
    return drawPanel({ text, hint, line: this.#line, mask: this.#mask, body, keys, reason, isBusy }, size);
  }

  record(answer: Answer<Value> | null, size: Size): string {
    const { text, hint = "" } = this.#question;
    if (!answer) return drawRecord(text, undefined, size);
    if (this.#line.isEmpty) return drawRecord(text, harmless(hint), size);
    return drawRecord(text, this.#mask?.repeat(RECORDED_MASKS) ?? sanitize(this.#line.text), size);
  }
}
