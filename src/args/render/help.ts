import { width } from "../../cells/width.js";
import { checkIterable, checkLimit, invalidArgument } from "../../checks/arguments.js";
import { quote, toText } from "../../checks/quote.js";
import { TtykitError } from "../../errors.js";
import { wrap } from "../../layout/wrap.js";
import type { ColorLevel } from "../../termcolor/level.js";
import { rootScope, type Scope } from "../define/scope/scope.js";
import type { Command } from "../define/types/commands.js";
import { type Canvas, createCanvas } from "./canvas.js";
import { describePage, enterLoaded } from "./describe-command.js";
import { drawHeading, drawSections, INDENT } from "./draw-sections.js";
import { renderOption, renderSection } from "./help-parts.js";
import type { Page } from "./plain-data-types.js";
import { shownText, writtenText } from "./plain-text.js";
import { flow, indented, proseLines, unbrokenLines } from "./prose.js";
import { aboutCommand, listSections } from "./sections.js";

/** Options of {@link help}. */
export interface HelpOptions {
  /** The default is 80. */
  readonly columns?: number | undefined;
  /** The default is 0. */
  readonly colorLevel?: ColorLevel | undefined;
  /** The subcommands that lead to the command to describe. */
  readonly path?: readonly string[] | undefined;
  /** Gives the text of `-h`, which leaves out all `details`. */
  readonly short?: boolean | undefined;
  /** Gives only the section with this title, in any letter case. */
  readonly heading?: string | undefined;
  /** Gives only the option with this name, in any letter case, with or without its dashes. */
  readonly option?: string | undefined;
}

/** The words that lead to a command, without the name of a hidden default command, which need not be typed. */
export function visibleWords(scope: Scope): string {
  const { parent, path, words } = scope;
  if (!parent) return words;
  const isUnnamed = parent.defaultCommand?.key === path.at(-1) && parent.defaultCommand?.summary.hidden;
  return isUnnamed ? visibleWords(parent) : `${visibleWords(parent)} ${path.at(-1)}`;
}

export function drawUsage({ usage }: Page, program: string, title: string, canvas: Canvas): string {
  const { columns, colors } = canvas;
  const label = drawHeading(title, canvas);
  const isBeside = width(`${title}:`) < columns / 2;
  const margin = isBeside ? width(label) + 1 : 0;
  const lines = usage.flatMap(({ command, parts }) => {
    const words = [...(command ? [colors.bold.cyan(program)] : []), ...parts.map((part) => colors.cyan(part))].map(
      shownText,
    );
    const whole = flow([], words, columns - margin);
    if (whole.length === 1) return whole;
    // Without an indent, the rest of a line would look like another way to call the command.
    const [first = "", ...rest] = flow([], words, Math.max(1, columns - margin - INDENT));
    return [first, ...indented(rest, INDENT)];
  });
  return [isBeside ? `${label} ${lines.shift()}` : label, ...indented(lines, margin)].join("\n");
}

/** The line that points to the whole help, if there is an option for that. */
export function drawHelpHint({ names, messages }: Scope, words: string, { columns, colors }: Canvas): string {
  const name = [...names.values()].findLast(({ role }) => role === "help");
  return name ? wrap(shownText(messages.moreHelp(colors.bold.cyan(`${words} ${name.text}`))), columns) : "";
}

function drawExamples({ examples }: Page, title: string, canvas: Canvas): string {
  const { columns, colors } = canvas;
  const isSpaced = examples.some(({ description }) => description !== "");
  const blocks = examples.map(({ command, description }) => {
    const [first, ...rest] = unbrokenLines(colors.cyan(toText(command).trim()));
    const about = proseLines(description, Math.max(1, columns - INDENT));
    return indented([...about, `${colors.dim("$")} ${first}`, ...indented(rest, 2)], INDENT).join("\n");
  });
  return blocks.length > 0 ? `${drawHeading(title, canvas)}\n${blocks.join(isSpaced ? "\n\n" : "\n")}` : "";
}

/** The name and version, the author and the text about the command, where each is given. */
function drawIntroduction({ definition }: Scope, words: string, about: string | undefined, canvas: Canvas): string {
  const { version, author } = definition;
  const lines = [version && `${canvas.colors.bold(words)} ${version}`, author, about];
  return proseLines(lines.filter(Boolean).join("\n"), canvas.columns).join("\n");
}

export function renderVersion(scope: Scope, canvas: Canvas): string {
  const versioned = scope.versioned ?? scope;
  const { versionText, description } = versioned.definition;
  const text =
    writtenText(versionText, "versionText", versioned.words) ??
    drawIntroduction(versioned, versioned.words, description, canvas);
  return text.endsWith("\n") ? text : `${text}\n`;
}

/** `isShort` leaves out the details, unless no `--help` could show them. */
export function renderHelp(scope: Scope, canvas: Canvas, isShort = false, words = scope.words): string {
  const { messages, names, prefixes } = scope;
  const page = describePage(scope);
  const fallbacks = scope.defaults.map((below) => describePage(below));
  const sections = listSections(page, fallbacks, messages);
  const hasDetails = page.details !== "" || sections.some(({ rows }) => rows.some(({ details }) => details !== ""));
  const isBrief = isShort && hasDetails && names.get(`${prefixes.long}help`)?.role === "help";
  const blocks = [
    drawIntroduction(scope, words, aboutCommand(isBrief ? { ...page, details: "" } : page, messages), canvas),
    drawUsage(page, words, messages.usage, canvas),
    ...drawSections(sections, canvas, isBrief),
    drawExamples(page, messages.examples, canvas),
    isBrief && drawHelpHint(scope, words, canvas),
    proseLines(page.footer.trimEnd(), canvas.columns).join("\n"),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

/**
 * The help of a command, or of one of its subcommands. It ends with a line break.
 *
 * @example help(git, { columns: 100, path: ["remote", "add"] })
 */
export function help(root: Command, options: HelpOptions = {}): string {
  const { columns = 80, colorLevel = 0, path = [], short, heading, option } = options ?? {};
  checkLimit('The option "columns"', columns, 1);
  checkIterable('The option "path"', "names", path);
  let scope = rootScope(root);
  for (const name of path) {
    const subcommand = scope.subcommandsByName.get(name);
    // A text is read letter by letter, so the missing letter would be a puzzling thing to report.
    if (!subcommand && typeof path === "string") throw invalidArgument('The option "path"', "an array of names", path);
    if (!subcommand) throw new TtykitError("INVALID_ARGUMENT", `${quote(scope.words)} has no command ${quote(name)}`);
    scope = enterLoaded(scope, subcommand);
  }
  const canvas = createCanvas(columns, colorLevel);
  if (option && heading) throw new TtykitError("INVALID_ARGUMENT", 'help takes "heading" or "option", and not both');
  if (option) return renderOption(scope, option, canvas, Boolean(short));
  return heading ? renderSection(scope, heading, canvas, Boolean(short)) : renderHelp(scope, canvas, short);
}
