import { sanitize } from "../../../checks/text-argument.js";
import { createLineReader } from "../../../csconsole/read/create-line-reader.js";
import { editorCommand } from "../../../host/process/editor-command.js";
import { createDraft, type Draft, type EditorFailure, runEditor } from "../../../host/process/text-editor.js";
import { lendTerminal } from "../../../screen/asking/lend-terminal.js";
import { fitLine, moreLine } from "../../../screen/fit.js";
import { words } from "../../../screen/messages.js";
import { styled } from "../../../screen/theme.js";
import type { Controls, Ending, Key, Size, View, Widget } from "../../../screen/widget.js";
import type { Conversion } from "../../../values/conversion.js";
import type { PromptOptions } from "../../settings/settings.js";
import { drawPanel, drawRecord, firstLineOf } from "../panel.js";
import { judgeAnswer, type Question } from "../question.js";
import { type Answer, refusalOf } from "../verdict.js";
import { Checker } from "./checker.js";

const PREVIEW_ROWS = 4;

interface DraftOptions {
  readonly name: string;
  readonly initial: string;
  readonly requireSave: boolean;
}

function explain(editor: string, failure: EditorFailure): string {
  switch (failure.kind) {
    case "not-found":
      return words().editorNotFound(editor);
    case "not-started":
      return words().editorDidNotStart(editor, sanitize(failure.reason));
    case "killed":
      return words().editorKilled(editor, failure.signal);
    case "failed":
      return words().editorFailed(editor, failure.status);
  }
}

function drawPreview(text: string, { columns, rows }: Size): string[] {
  const lines = text === "" ? [] : text.split("\n");
  const room = Math.min(PREVIEW_ROWS, rows);
  const shown = lines
    .slice(0, lines.length > room ? room - 1 : room)
    .map((line) => styled("muted", sanitize(line.replaceAll("\t", "  "))));
  if (shown.length < lines.length) shown.push(moreLine(lines.length - shown.length));
  return shown.map((line) => fitLine(line, columns));
}

/** The widget of `editor`. One file serves every attempt, so a refused text is still there to be corrected. */
export class EditorLauncher implements Widget<Answer<string>> {
  readonly #question: Question<string>;
  readonly #file: DraftOptions;
  readonly #options: PromptOptions;
  readonly #command = editorCommand();
  #controls!: Controls<Answer<string>>;
  #checker!: Checker<string>;
  #draft: Draft | undefined;
  #text: string;

  constructor(question: Question<string>, file: DraftOptions, options: PromptOptions) {
    this.#question = question;
    this.#file = file;
    this.#options = options;
    this.#text = question.initial ?? "";
  }

  open(controls: Controls<Answer<string>>): void {
    this.#controls = controls;
    this.#checker = new Checker(controls);
    controls.closed.addEventListener("abort", () => this.#draft?.remove());
  }

  get isBusy(): boolean {
    return this.#checker.isBusy;
  }

  press({ name }: Key): Ending<Answer<string>> | undefined {
    const checker = this.#checker;
    if (checker.isBusy) return undefined;
    if (name === "end-of-input" && !this.#question.fallback) return { result: null };
    // While a text is shown, the default would be a surprise, so Ctrl+D then does nothing.
    if (name === "end-of-input" && this.#text === "")
      return checker.submit(judgeAnswer(this.#question, "", this.#controls.closed));
    return name === "enter" ? checker.submit(this.#edit().catch(refusalOf)) : undefined;
  }

  async #edit(): Promise<Conversion<string>> {
    const { closed } = this.#controls;
    this.#draft ??= createDraft(this.#file.name, this.#file.initial);
    const { path } = this.#draft;
    const wasSaved = this.#file.requireSave ? this.#draft.watch() : undefined;
    const notice = `${words().waitingForEditor} `;
    const failure = await lendTerminal((stdio) => runEditor(this.#command, path, stdio, closed), {
      ...this.#options,
      notice,
    });
    if (failure !== undefined) return { reason: explain(sanitize(this.#command), failure) };
    if (wasSaved && !wasSaved()) return { reason: words().notSaved };
    // Editors save with various line ends and byte-order marks, which the line reader takes away.
    this.#text = [...createLineReader(path).lines()].join("\n");
    return judgeAnswer(this.#question, this.#text, closed);
  }

  view(size: Size): View {
    const { text, hint } = this.#question;
    const { reason, isBusy } = this.#checker;
    const body = (room: Size): string[] => drawPreview(this.#text.trim(), room);
    const keys = [words().openEditorHint(sanitize(this.#command)), words().saveHint];
    const advice = reason && `${reason}\n${words().editAgain}`;
    return drawPanel({ text, hint, body, keys, reason: advice, isBusy }, size);
  }

  record(answer: Answer<string> | null, size: Size): string {
    return drawRecord(this.#question.text, answer ? sanitize(firstLineOf(answer.value)) : undefined, size);
  }
}
