import { width } from "../../cells/width.js";
import { quote } from "../../checks/quote.js";
import { TtykitError } from "../../errors.js";
import { padLine } from "../../layout/cut.js";
import { wrap, wrapLines } from "../../layout/wrap.js";
import { type Colors, createColors } from "../../termcolor/colors.js";
import type { ColorLevel } from "../../termcolor/level.js";
import { rootScope } from "../define/command-builders.js";
import type { Command } from "../define/command-types.js";
import type { Scope } from "../define/scope.js";
import { describeShallowly, enterLoaded } from "./describe-command.js";
import type { CommandDescription } from "./plain-data-types.js";
import { listSections, type Row, type Section } from "./sections.js";

/** Options of {@link help}. */
export interface HelpOptions {
  /** The default is 80. */
  readonly columns?: number | undefined;
  /** The default is 0. */
  readonly colorLevel?: ColorLevel | undefined;
  /** The subcommands that lead to the command to describe. */
  readonly path?: readonly string[] | undefined;
}

/** Where text is drawn. */
export interface Canvas {
  readonly columns: number;
  readonly colors: Colors;
}

const INDENT = 2;
const GAP = 2;
/** The room for `-p, `. */
const SHORT_NAME = "    ";
/** With less room than this beside the labels, descriptions go under them. */
const NARROWEST_DESCRIPTION = 24;
const WIDEST_LABEL = 36;

/** Joins parts with spaces, and breaks inside a part only if it is wider than a line. */
function flow(start: string[], parts: readonly string[], columns: number): string[] {
  const lines = [...start];
  for (const part of parts) {
    const last = lines.at(-1);
    if (last !== undefined && width(last) + 1 + width(part) <= columns) lines[lines.length - 1] = `${last} ${part}`;
    else lines.push(...wrapLines(part, columns));
  }
  return lines;
}

function indented(lines: readonly string[], spaces: number): string[] {
  return lines.map((line) => (line === "" ? line : " ".repeat(spaces) + line));
}

function heading(title: string, { colors }: Canvas): string {
  return colors.bold.green(`${title}:`);
}

function drawSection({ title, rows }: Section, canvas: Canvas): string {
  const { columns, colors } = canvas;
  const alignsLongNames = rows.some(({ lacksShortName }) => !lacksShortName);
  const labelOf = (row: Row): string =>
    (row.lacksShortName && alignsLongNames ? SHORT_NAME : "") +
    row.names.map(colors.bold.cyan).join(", ") +
    colors.cyan(row.suffix);
  const labels = rows.map(labelOf);
  const labelLimit = Math.min(WIDEST_LABEL, columns - INDENT - GAP - Math.max(NARROWEST_DESCRIPTION, columns >> 1));
  const fitting = labels.map(width).filter((labelWidth) => labelWidth <= labelLimit);
  // A few long labels can stand above their descriptions. If most do, all do.
  const isStacked = fitting.length * 2 < labels.length;
  const margin = isStacked ? Math.min(10, columns >> 2) : INDENT + Math.max(...fitting) + GAP;

  const lines = rows.flatMap((row, index) => {
    const label = labels[index] as string;
    const room = Math.max(1, columns - margin);
    const notes = row.notes.map((note) => colors.dim(`[${note}]`));
    const text = flow(row.description ? wrapLines(row.description, room) : [], notes, room);
    const isBeside = !isStacked && text.length > 0 && width(label) <= labelLimit;
    const top = isBeside
      ? [padLine(" ".repeat(INDENT) + label, margin, "left") + text.shift()]
      : wrapLines(label, columns, { indent: INDENT, hangingIndent: SHORT_NAME.length });
    return [...(row.separator && index > 0 ? [""] : []), ...top, ...indented(text, margin)];
  });
  return [wrap(heading(title, canvas), columns), ...lines].join("\n");
}

export function drawUsage({ usage }: CommandDescription, title: string, canvas: Canvas): string {
  const { columns, colors } = canvas;
  const label = heading(title, canvas);
  const isBeside = width(label) < columns / 2;
  const margin = isBeside ? width(label) + 1 : 0;
  const lines = usage.flatMap(({ command, parts }) =>
    flow([], [colors.bold.cyan(command), ...parts.map(colors.cyan)], columns - margin),
  );
  return [isBeside ? `${label} ${lines.shift()}` : wrap(label, columns), ...indented(lines, margin)].join("\n");
}

function drawExamples({ examples }: CommandDescription, title: string, canvas: Canvas): string {
  const { columns, colors } = canvas;
  const lines = examples.flatMap(({ command, description }) => [
    ...(description ? [wrap(description, columns, { indent: INDENT })] : []),
    wrap(`${colors.dim("$")} ${colors.cyan(command)}`, columns, { indent: INDENT, hangingIndent: 4 }),
  ]);
  return lines.length > 0 ? [wrap(heading(title, canvas), columns), ...lines].join("\n") : "";
}

/** The name and version, the author and the description, where each is given. */
function drawIntroduction({ words, definition }: Scope, { columns, colors }: Canvas): string {
  const { version, author, description } = definition;
  return wrap([version && `${colors.bold(words)} ${version}`, author, description].filter(Boolean).join("\n"), columns);
}

export function renderVersion(scope: Scope, canvas: Canvas): string {
  return `${drawIntroduction(scope.versioned ?? scope, canvas)}\n`;
}

export function renderHelp(scope: Scope, canvas: Canvas): string {
  const command = describeShallowly(scope);
  const blocks = [
    drawIntroduction(scope, canvas),
    drawUsage(command, scope.messages.usage, canvas),
    ...listSections(command, scope.messages).map((section) => drawSection(section, canvas)),
    drawExamples(command, scope.messages.examples, canvas),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

/**
 * The help of a command, or of one of its subcommands. It ends with a line break.
 *
 * @example help(git, { columns: 100, path: ["remote", "add"] })
 */
export function help(root: Command, { columns = 80, colorLevel = 0, path = [] }: HelpOptions = {}): string {
  let scope = rootScope(root);
  for (const name of path) {
    const subcommand = scope.subcommandsByName.get(name);
    if (!subcommand) throw new TtykitError("INVALID_ARGUMENT", `${quote(scope.words)} has no command ${quote(name)}`);
    scope = enterLoaded(scope, subcommand);
  }
  return renderHelp(scope, { columns, colors: createColors({ level: colorLevel }) });
}
