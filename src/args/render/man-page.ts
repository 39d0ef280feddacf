import { invalidArgument } from "../../checks/arguments.js";
import { variable } from "../../host/process/environment.js";
import type { Messages } from "../define/messages/messages.js";
import { rootScope, type Scope } from "../define/scope/scope.js";
import type { Command } from "../define/types/commands.js";
import { describeTree } from "./describe-command.js";
import type { CommandDescription } from "./plain-data-types.js";
import { firstLine, plainLine, plainLines } from "./plain-text.js";
import { isCommandLine, leadOf } from "./prose.js";
import type { Row } from "./rows.js";
import { aboutCommand, ownSections, visibleTree } from "./sections.js";

/** Options of {@link manPage}. */
export interface ManPageOptions {
  /** The date in the footer. The default is `SOURCE_DATE_EPOCH`, or else today. */
  readonly date?: Date | undefined;
}

/** Characters that roff would act on, or print as something that a shell does not take. */
const ROFF_NAMES: Readonly<Record<string, string>> = {
  "\\": "\\e",
  "-": "\\-",
  '"': "\\(dq",
  "'": "\\(aq",
  "`": "\\(ga",
  "^": "\\(ha",
  "~": "\\(ti",
};
/** mandoc asks for source lines of at most 80 bytes. */
const SOURCE_LINE = /\S.{0,77}(?= |$)|\S+/g;
const DEEPEST_INDENT = 32;

function roff(text: string): string {
  const spell = (character: string): string =>
    ROFF_NAMES[character] ?? `\\[u${(character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0")}]`;
  return plainLine(text).replace(/[-\\"'`^~]|[^ -~]/gu, spell);
}

function bold(text: string): string {
  return `\\fB${roff(text)}\\fR`;
}

function italic(text: string): string {
  return text === "" ? "" : `\\fI${roff(text)}\\fR`;
}

/** A line that starts with a dot would be a request. */
function guard(line: string): string {
  return line.startsWith(".") ? `\\&${line}` : line;
}

function filled(source: string): string[] {
  return (source.match(SOURCE_LINE) ?? []).map((line) => guard(line.trimEnd()));
}

/** A line that is to be copied, so it is never broken. */
function unfilled(line: string): string[] {
  return [".nf", `\\&${roff(line)}`, ".fi"];
}

/** An indented line or a list item hangs under its own text, as in the help. */
function proseLine(line: string): string[] {
  if (isCommandLine(line)) return unfilled(line);
  const text = filled(roff(line.trimStart()));
  const lead = leadOf(line);
  if (lead === 0 || lead > DEEPEST_INDENT) return text;
  const marker = line.slice(0, lead).trimStart().length;
  return [`.in +${lead}n`, ...(marker > 0 ? [`.ti -${marker}n`] : []), ...text, `.in -${lead}n`];
}

function prose(text: string, paragraphBreak: string): string[] {
  const source: string[] = [];
  let isParagraphEnd = false;
  for (const line of plainLines(text)) {
    const lines = line.trim() === "" ? [] : proseLine(line.trimEnd());
    const last = source.at(-1);
    if (last !== undefined && lines.length > 0) {
      // Each of these requests breaks the line by itself.
      const isBroken = last.startsWith(".") || lines[0]?.startsWith(".");
      if (isParagraphEnd || !isBroken) source.push(isParagraphEnd ? paragraphBreak : ".br");
    }
    isParagraphEnd = lines.length === 0;
    source.push(...lines);
  }
  return source;
}

function entry({ names, suffix, description, details, choices, notes, example: copied }: Row): string[] {
  const gap = suffix.startsWith(" ") ? " " : "";
  const tag = names.map(bold).join(", ") + gap + italic(suffix.trimStart());
  // A tag is one line of source, which a backslash at the end continues.
  const source = filled(tag).join(" \\\n");
  const noted = notes.flatMap((note) => (note === copied ? unfilled(`[${note}]`) : filled(roff(`[${note}]`))));
  const listed = choices.flatMap((choice) => proseLine(`- ${choice}`));
  const summary = [...prose(description, ".IP"), ...noted, ...listed];
  const more = prose(details, ".IP");
  return [".TP", source, ...summary, ...(summary.length > 0 && more.length > 0 ? [".IP"] : []), ...more];
}

/** The command is not filled, so its lines and spaces stay as they are. */
function example({ command, description }: CommandDescription["examples"][number], index: number): string[] {
  const lines = plainLines(command.trim()).map((line, row) =>
    line.trim() === "" ? "\\&" : `${row === 0 ? "$" : "\\& "} ${bold(line.trimEnd())}`,
  );
  return [...(index > 0 ? [".PP"] : []), ...prose(description, ".PP"), ".RS 4", ".nf", ...lines, ".fi", ".RE"];
}

function synopsis({ usage }: CommandDescription): string[] {
  return usage.flatMap(({ command, parts }, index) => [
    ...(index > 0 ? [".br"] : []),
    ...filled(`${command && bold(command)} ${roff(parts.join(" "))}`),
  ]);
}

/** The titled blocks of a command that follow its description. */
function blocksOf(command: CommandDescription, messages: Required<Messages>): [title: string, lines: string[]][] {
  return [
    ...ownSections(command, messages).map(({ title, rows }): [string, string[]] => [title, rows.flatMap(entry)]),
    [messages.examples, command.examples.flatMap(example)],
    [messages.notes, prose(command.footer, ".PP")],
  ];
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [`.SH "${roff(title.toUpperCase())}"`, ...lines];
}

function subcommandSection(command: CommandDescription, { words, messages }: Scope): string[] {
  const description = prose(aboutCommand(command, messages), ".PP");
  const blocks = blocksOf(command, messages).flatMap(([title, lines]) =>
    lines.length > 0 ? [`.SS "${roff(title)}"`, ...lines] : [],
  );
  return section([words, ...command.path].join(" "), [
    ...synopsis(command),
    ...(description.length > 0 ? [".PP", ...description] : []),
    ...blocks,
  ]);
}

function defaultDate(): Date {
  const epoch = variable("SOURCE_DATE_EPOCH") ?? "";
  return /^\d{1,11}$/.test(epoch) ? new Date(Number(epoch) * 1000) : new Date();
}

/**
 * A man(7) page for section 1, with all subcommands. Lazy ones must be loaded first, with `loadAll`.
 *
 * @example writeFileSync("serve.1", manPage(serve))
 */
export function manPage(root: Command, options: ManPageOptions = {}): string {
  const { date = defaultDate() } = options ?? {};
  if (!(date instanceof Date) || Number.isNaN(date.getTime()))
    throw invalidArgument('The option "date"', "a valid Date", date);
  const scope = rootScope(root);
  const { messages } = scope;
  const headings = messages.manHeadings;
  const command = describeTree(scope);
  const { name, version = "", author = "", description } = command;
  const lines = [
    `.TH "${roff(name.toUpperCase())}" 1 ${date.toISOString().slice(0, 10)} "${roff(`${name} ${version}`.trim())}"`,
    // An option broken by a hyphen, or stretched, is hard to copy.
    ".nh",
    ".ad l",
    ...section(headings.name, filled(`${roff(name)} \\- ${roff(firstLine(description.trim()) || name)}`)),
    ...section(headings.synopsis, synopsis(command)),
    ...section(headings.description, prose(aboutCommand(command, messages), ".PP")),
    ...blocksOf(command, messages).flatMap(([title, block]) => section(title, block)),
    ...visibleTree(command)
      .slice(1)
      .flatMap((subcommand) => subcommandSection(subcommand, scope)),
    ...section(headings.authors, prose(author, ".PP")),
  ];
  return `${lines.join("\n")}\n`;
}
