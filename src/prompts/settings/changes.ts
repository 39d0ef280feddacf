// Checks a program's theme and messages, and lays them over those in force. The views trust what passes here.

import { harmless } from "../../cells/harmless.js";
import { stripAnsi, width } from "../../cells/width.js";
import { invalidArgument } from "../../checks/arguments.js";
import { quote } from "../../checks/quote.js";
import { isRecord } from "../../checks/shapes.js";
import { TtykitError } from "../../errors.js";
import { ENGLISH, type PromptMessages, type Words } from "../../screen/messages.js";
import { MARKS, type PromptTheme, STYLES } from "../../screen/theme.js";

/** Gives the value to keep for a member. `path` names it, as in `theme.marks.done`. */
type Check = (value: unknown, path: string, name: string) => unknown;

function refuse(path: string, expected: string, value: unknown): never {
  throw invalidArgument(`The option "${path}"`, expected, value);
}

/** The members of `given`, each as `check` gives it. One that `known` lacks is a typo, which must not pass unseen. */
function checkedMembers(given: unknown, path: string, known: object, check: Check): Record<string, unknown> {
  if (!isRecord(given)) refuse(path, "an object", given);
  const members = Object.entries(given).map(([name, value]) => {
    if (Object.hasOwn(known, name)) return [name, check(value, `${path}.${name}`, name)];
    const problem = `The option "${path}" has no member ${quote(name)}. It has ${Object.keys(known).join(", ")}`;
    throw new TtykitError("INVALID_ARGUMENT", problem);
  });
  return Object.fromEntries(members);
}

function checkedLine(text: unknown, path: string): string {
  // The two differ if anything but a style or a link had to be spelled out.
  if (typeof text === "string" && stripAnsi(harmless(text)) === stripAnsi(text)) return harmless(text);
  refuse(path, "a text of one line", text);
}

function checkedMark(mark: unknown, path: string, name: string): string | undefined {
  if (mark === undefined) return undefined;
  const line = checkedLine(mark, path);
  // A bar repeats these until it is full.
  if ((name === "filled" || name === "unfilled") && width(line) === 0) refuse(path, "a text that is not empty", mark);
  return line;
}

function checkedStyle(style: unknown, path: string): unknown {
  if (style === undefined || (typeof style === "function" && stripAnsi(style("text")) === "text")) return style;
  refuse(path, "a function that gives its text back with a style", style);
}

function checkedFrames(frames: unknown, path: string): string[] {
  if (!Array.isArray(frames) || frames.length === 0) refuse(path, "a list of one or more frames", frames);
  return Array.from(frames, (frame, index) => checkedLine(frame, `${path}[${index}]`));
}

export function changedTheme(current: PromptTheme, given: PromptTheme): PromptTheme {
  const changes = checkedMembers(given, "theme", { marks: 0, styles: 0, spinner: 0 }, (value, path, name) => {
    if (value === undefined) return undefined;
    if (name === "marks") return { ...current.marks, ...checkedMembers(value, path, MARKS, checkedMark) };
    if (name === "styles") return { ...current.styles, ...checkedMembers(value, path, STYLES, checkedStyle) };
    return checkedFrames(value, path);
  });
  return { ...current, ...changes };
}

function checkedMessage(message: unknown, path: string, name: string): unknown {
  const english = ENGLISH[name as keyof Words];
  if (message === undefined) return english;
  if (typeof english === "string") return checkedLine(message, path);
  if (typeof message !== "function") refuse(path, "a function that gives a text", message);
  return (...parts: unknown[]): string => {
    const text: unknown = message(...parts);
    return typeof text === "string" ? harmless(text) : refuse(path, "to give a text", text);
  };
}

export function changedWords(current: Words, given: PromptMessages): Words {
  const changed = { ...current, ...checkedMembers(given, "messages", ENGLISH, checkedMessage) };
  const [yes, no] = [changed.yes, changed.no].map((word) => stripAnsi(word).trim().toLowerCase());
  if (yes === "") refuse("messages.yes", "a word", changed.yes);
  if (no === "" || no === yes) refuse("messages.no", 'a word that differs from "messages.yes"', changed.no);
  return changed;
}
