import { checkOptions, checkSwitch, invalidArgument } from "../../../checks/arguments.js";
import type { PromptOptions } from "../../settings/settings.js";
import { askQuestion } from "../ask-question.js";
import { firstLineOf } from "../panel.js";
import type { Question } from "../question.js";
import { EditorLauncher } from "./editor-launcher.js";
import { type Checked, checkText, validatorOf } from "./text-options.js";

/** Options of {@link editor}. */
export interface EditorOptions extends PromptOptions, Checked<string> {
  /** The text that the file starts with. */
  readonly initial?: string | undefined;
  /** The value of an empty answer. */
  readonly default?: string | undefined;
  /** Ends the file's name, so that the editor knows its syntax. The default is `".txt"`. */
  readonly extension?: string | undefined;
  /** Refuses to take the text if the editor was left without saving, as by `:q!`. */
  readonly requireSave?: boolean | undefined;
}

/**
 * Asks for a text in the editor that `VISUAL` or `EDITOR` names. Off a terminal, the answer is one line.
 *
 * @example await editor("Release notes", { initial: "# Changes\n", extension: ".md" })
 */
export async function editor(question: string, options: EditorOptions = {}): Promise<string> {
  checkOptions("editor", options);
  const { initial = "", default: preset, extension = ".txt", requireSave = false } = options;
  checkSwitch('The option "requireSave"', requireSave);
  checkText("initial", initial);
  checkText("default", preset);
  if (typeof extension !== "string" || !/^[\w.+-]{0,32}$/.test(extension))
    throw invalidArgument('The option "extension"', 'an ending such as ".md"', extension);
  const validate = validatorOf(options);
  // An empty line in a pipe must give the same text as saving the file unchanged.
  const untouched = initial.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const asked: Question<string> = {
    text: question,
    hint: firstLineOf(preset ?? ""),
    initial: untouched,
    fallback: preset === undefined ? undefined : () => validate(preset),
    convert: validate,
  };
  const name = `answer${/^\w/.test(extension) ? "." : ""}${extension}`;
  return askQuestion(asked, (settings) => new EditorLauncher(asked, { name, initial, requireSave }, settings), options);
}
