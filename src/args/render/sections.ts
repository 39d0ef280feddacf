// The lists of a command's help, before any drawing. The terminal, man pages and Markdown all show these.

import { HELP_MESSAGES } from "../define/messages/help-messages.js";
import type { Messages } from "../define/messages/messages.js";
import type { CommandDescription, OptionDescription, Page } from "./plain-data-types.js";
import { commandRow, createRow, operandRow, optionRow, type Row, variableRow } from "./rows.js";
import { isDeclared, shownOperands, visible } from "./usage.js";

export interface Section {
  /** Sections of one kind share a layout. */
  readonly kind: "commands" | "operands" | "options" | "variables";
  readonly title: string;
  readonly rows: readonly Row[];
}

type Titled = readonly [title: string, row: Row];

/** One section for each title, in the order in which the titles first appear. */
function grouped(kind: Section["kind"], titled: readonly Titled[]): Section[] {
  const sections = new Map<string, Row[]>();
  for (const [title, row] of titled) {
    if (!sections.has(title)) sections.set(title, []);
    sections.get(title)?.push(row);
  }
  return Array.from(sections, ([title, rows]) => ({ kind, title, rows }));
}

/** The title of what is left beside an author's headings. A translation that lacks it does not get an English one. */
function otherTitle(first: "commands" | "options", messages: Required<Messages>): string {
  const other = first === "commands" ? "otherCommands" : "otherOptions";
  const isLacking = messages[other] === HELP_MESSAGES[other] && messages[first] !== HELP_MESSAGES[first];
  return messages[isLacking ? first : other];
}

/** The title of a default command's list, in the help of its parent. */
export function titleIn({ name, hidden }: Page, title: string): string {
  return hidden ? title : `${title} (${name})`;
}

/** Those with a heading, and those without. */
function byHeading<Item extends { readonly heading: string | undefined }>(items: readonly Item[]): [Item[], Item[]] {
  return [items.filter(({ heading }) => heading !== undefined), items.filter(({ heading }) => heading === undefined)];
}

function commandSections(page: Page, fallbacks: readonly Page[], messages: Required<Messages>): Section[] {
  const [headed, others] = byHeading(visible(page.commands));
  const title = headed.length > 0 ? otherTitle("commands", messages) : messages.commands;
  const help = createRow(["help"], "", { description: messages.helpCommandDescription }, []);
  return grouped("commands", [
    ...[...headed, ...others].map((command): Titled => [command.heading ?? title, commandRow(command, messages)]),
    ...(page.hasHelpCommand ? [[title, help] as const] : []),
    ...fallbacks.flatMap((below) =>
      visible(below.commands).map(
        (command): Titled => [titleIn(below, command.heading ?? messages.commands), commandRow(command, messages)],
      ),
    ),
  ]);
}

function operandSections(page: Page, fallbacks: readonly Page[], messages: Required<Messages>): Section[] {
  const titled = (title: string, { positionals, stopAtOperand }: Page): Titled[] =>
    shownOperands(positionals).map((operand, index) => [
      title,
      operandRow(operand, stopAtOperand && index === 0, messages),
    ]);
  return grouped("operands", [
    ...titled(messages.operands, page),
    ...fallbacks.flatMap((below) => titled(titleIn(below, messages.operands), below)),
  ]);
}

function optionSections({ options }: Page, fallbacks: readonly Page[], messages: Required<Messages>): Section[] {
  const titled = (title: string, list: readonly OptionDescription[]): Titled[] =>
    list.map((option) => [title, optionRow(option, messages)]);
  const declaredIn = (list: readonly OptionDescription[]): Titled[] => {
    const [headed, others] = byHeading(visible(list).filter(isDeclared));
    return [...others, ...headed].map((option) => [option.heading ?? messages.options, optionRow(option, messages)]);
  };
  const declared = [
    ...declaredIn(options),
    ...fallbacks.flatMap((below) =>
      declaredIn(below.options).map(([title, row]): Titled => [titleIn(below, title), row]),
    ),
  ];
  const hasGroups = declared.some(([title]) => title !== messages.options);
  const builtins = visible(options).filter(({ inherited, builtin }) => builtin && !inherited);
  const globals = visible(options).filter(({ inherited }) => inherited);
  return grouped("options", [
    ...declared,
    ...titled(hasGroups ? otherTitle("options", messages) : messages.options, builtins),
    ...titled(messages.globalOptions, globals),
  ]);
}

/** `fallbacks` are the default command, its own default command and so on. Their words can be typed here too. */
export function listSections(page: Page, fallbacks: readonly Page[], messages: Required<Messages>): Section[] {
  // A command has the variables of all those above it.
  const { variables } = fallbacks.at(-1) ?? page;
  return [
    ...commandSections(page, fallbacks, messages),
    ...operandSections(page, fallbacks, messages),
    ...optionSections(page, fallbacks, messages),
    ...grouped(
      "variables",
      visible(variables).map((variable) => [messages.environment, variableRow(variable, messages)]),
    ),
  ];
}

/** A command and every visible command below it, parents first. */
export function visibleTree(command: CommandDescription): CommandDescription[] {
  return [command, ...visible(command.commands).flatMap(visibleTree)];
}

/** The sections of a command in a document, where its parents and its default command have lists of their own. */
export function ownSections(page: Page, messages: Required<Messages>): Section[] {
  return listSections({ ...page, options: page.options.filter(({ inherited }) => !inherited) }, [], messages);
}

/** The paragraphs that introduce a command: its description, whether it is deprecated, and its details. */
export function aboutCommand({ description, deprecated, details }: Page, messages: Required<Messages>): string {
  const mark = deprecated === undefined ? "" : `[${messages.deprecatedNote(deprecated)}]`;
  return [[description, mark].filter(Boolean).join("\n"), details].filter(Boolean).join("\n\n");
}
