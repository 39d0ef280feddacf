// The lists of a command's help, before any drawing. The terminal, man pages and Markdown all show these.
import { sanitize } from "../../checks/sanitize.js";
import { HELP_MESSAGES } from "../define/help-messages.js";
import type { Messages } from "../define/messages.js";
import type { CommandDescription, OptionDescription, Page } from "./plain-data-types.js";
import { commandRow, createRow, operandRow, optionRow, type Row, variableRow } from "./rows.js";
import { visible } from "./usage.js";

export interface Section {
  /** Sections of one kind share a layout. */
  readonly kind: "commands" | "operands" | "options" | "variables";
  readonly title: string;
  readonly rows: readonly Row[];
}

/** One section for each title, in the order in which the titles first appear. */
function grouped(kind: Section["kind"], titled: readonly (readonly [title: string, row: Row])[]): Section[] {
  const sections = new Map<string, Row[]>();
  for (const [title, row] of titled) {
    if (!sections.has(title)) sections.set(title, []);
    sections.get(title)?.push(row);
  }
  return Array.from(sections, ([title, rows]) => ({ kind, title, rows }));
}

function commandSections({ commands, hasHelpCommand }: Page, messages: Required<Messages>): Section[] {
  const headed = visible(commands).filter(({ heading }) => heading !== undefined);
  const others = visible(commands).filter(({ heading }) => heading === undefined);
  const title = headed.length > 0 ? messages.otherCommands : messages.commands;
  const help = createRow(["help"], "", { description: messages.helpCommandDescription }, []);
  return grouped("commands", [
    ...[...headed, ...others].map((command) => [command.heading ?? title, commandRow(command, messages)] as const),
    ...(hasHelpCommand ? [[title, help] as const] : []),
  ]);
}

function operandSections({ positionals, stopAtOperand }: Page, title: string, messages: Required<Messages>): Section[] {
  return grouped(
    "operands",
    visible(positionals).map((operand, index) => [title, operandRow(operand, stopAtOperand && index === 0, messages)]),
  );
}

function optionSections({ options }: Page, fallbacks: readonly Page[], messages: Required<Messages>): Section[] {
  const titled = (title: string | undefined, list: readonly OptionDescription[]): [string, Row][] =>
    list.map((option) => [title ?? option.heading ?? messages.options, optionRow(option, messages)]);
  const declaredIn = (list: readonly OptionDescription[]): OptionDescription[] =>
    visible(list).filter(({ inherited, builtin }) => !inherited && !builtin);
  const unheaded = declaredIn(options).filter(({ heading }) => heading === undefined);
  const headed = declaredIn(options).filter(({ heading }) => heading !== undefined);
  const builtins = visible(options).filter(({ inherited, builtin }) => builtin && !inherited);
  const globals = visible(options).filter(({ inherited }) => inherited);
  const groups = [
    ...titled(undefined, headed),
    ...fallbacks.flatMap((page) =>
      titled(messages.ofDefaultCommand(messages.options, page.name), declaredIn(page.options)),
    ),
  ];
  // A translation that lacks the second title does not get an English one.
  const lacksTitle = messages.otherOptions === HELP_MESSAGES.otherOptions && messages.options !== HELP_MESSAGES.options;
  return grouped("options", [
    ...titled(undefined, unheaded),
    ...groups,
    ...titled(groups.length === 0 || lacksTitle ? messages.options : messages.otherOptions, builtins),
    ...titled(messages.globalOptions, globals),
  ]);
}

/** `fallbacks` are the default command, its own default command and so on. Their words can be typed here too. */
export function listSections(page: Page, fallbacks: readonly Page[], messages: Required<Messages>): Section[] {
  return [
    ...commandSections(page, messages),
    ...operandSections(page, messages.operands, messages),
    ...fallbacks.flatMap((below) =>
      operandSections(below, messages.ofDefaultCommand(messages.operands, below.name), messages),
    ),
    ...optionSections(page, fallbacks, messages),
    ...grouped(
      "variables",
      visible(page.variables).map((variable) => [messages.environment, variableRow(variable, messages)]),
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
  const mark = deprecated === undefined ? "" : `[${sanitize(messages.deprecatedNote(deprecated))}]`;
  return [[description, mark].filter(Boolean).join("\n"), details].filter(Boolean).join("\n\n");
}
