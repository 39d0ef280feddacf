import { sanitize } from "../../../checks/text-argument.js";
import { createLineReader } from "../../../csconsole/read/create-line-reader.js";
import { createDraft, type Draft, editorCommand, runEditor } from "../../../host/process/text-editor.js";
import { lendTerminal } from "../../../screen/asking/lend-terminal.js";
import { moreLine } from "../../../screen/fit.js";
import type { Controls, Key, Size, View, Widget } from "../../../screen/widget.js";
import { stderrColors } from "../../../termcolor/colors.js";
import type { Conversion } from "../../../values/conversion.js";
import { Checker } from "../checker.js";
import { judgeLine, type Question } from "../dialogue.js";
import { cut, drawPanel, drawRecord, firstLineOf } from "../panel.js";
import type { PromptOptions } from "../settings.js";
import { type Answer, refusalOf } from "../verdict.js";

const PREVIEW_ROWS = 4;

function drawPreview(text: string, { columns, rows }: Size): string[] {
  const lines = text === "" ? [] : text.split("\n");
  const room = Math.min(PREVIEW_ROWS, rows);
  const shown = lines
    .slice(0, lines.length > room ? room - 1 : room)
    .map((line) => stderrColors.dim(sanitize(line.replaceAll("\t", "  "))));
  if (shown.length < lines.length) shown.push(moreLine(lines.length - shown.length));
  return shown.map((line) => cut(line, columns));
}

/** The widget of `editor`. One file serves every attempt, so a refused text is there to be mended. */
export class EditorLauncher implements Widget<Answer<string>> {
  private readonly command = editorCommand();
  private controls!: Controls<Answer<string>>;
  private checker!: Checker<string>;
  private draft: Draft | undefined;
  private text: string;

  constructor(
    private readonly question: Question<string>,
    private readonly file: { readonly name: string; readonly initial: string },
    private readonly options: PromptOptions,
  ) {
    this.text = question.initial ?? "";
  }

  open(controls: Controls<Answer<string>>): void {
    this.controls = controls;
    this.checker = new Checker(controls);
    controls.closed.addEventListener("abort", () => this.draft?.remove());
  }

  get isBusy(): boolean {
    return this.checker.isBusy;
  }

  press({ name }: Key): { result: Answer<string> | null } | undefined {
    const { checker, question } = this;
    if (checker.isBusy) return undefined;
    if (name === "end-of-input" && !question.fallback) return { result: null };
    // A text that is shown would not be the answer.
    if (name === "end-of-input" && this.text === "")
      return checker.submit(judgeLine(question, "", this.controls.closed));
    return name === "enter" ? checker.submit(this.edit().catch(refusalOf)) : undefined;
  }

  private async edit(): Promise<Conversion<string>> {
    const { command, options, file } = this;
    const { closed } = this.controls;
    this.draft ??= createDraft(file.name, file.initial);
    const { path } = this.draft;
    const notice = "Waiting for the editor to close... ";
    const failure = await lendTerminal((stdio) => runEditor(command, path, stdio, closed), { ...options, notice });
    if (failure !== undefined) return { reason: sanitize(`${command} ${failure}`) };
    // The line reader undoes whatever line ends and byte-order mark the editor has saved with.
    this.text = [...createLineReader(path).lines()].join("\n");
    return judgeLine(this.question, this.text, closed);
  }

  view(size: Size): View {
    const { text, hint } = this.question;
    const { reason, isBusy } = this.checker;
    const body = (room: Size): string[] => drawPreview(this.text.trim(), room);
    const keys = [`enter open ${sanitize(this.command)}`, "save and close it to answer"];
    const advice = reason && `${reason}\nPress enter to edit again`;
    return drawPanel({ text, hint, body, keys, reason: advice, isBusy }, size);
  }

  record(answer: Answer<string> | null, size: Size): string {
    return drawRecord(this.question.text, answer ? sanitize(firstLineOf(answer.value)) : undefined, size);
  }
}
