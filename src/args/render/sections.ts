// The lists of a command's help, before any drawing. The terminal, man pages and Markdown all show these.
import { removeEscapes } from "../../cells/escapes.js";
import { sanitize } from "../../checks/sanitize.js";
import type { Messages } from "../define/messages.js";
import { operandLabel, valueSuffix } from "./describe-command.js";
import type { CommandDescription, FieldDescription, OptionDescription } from "./plain-data-types.js";

export interface Row {
  /** What a user types literally, such as `-p` and `--port`. */
  readonly names: readonly string[];
  /** What follows the names, such as ` <integer>`. */
  readonly suffix: string;
  /** Whether to line it up with the long names of options that also have a short one. */
  readonly lacksShortName: boolean;
  readonly description: string;
  readonly notes: readonly string[];
  readonly separator: boolean;
}

export interface Section {
  readonly title: string;
  readonly rows: readonly Row[];
}

function createRow(names: string[], suffix: string, description: string, notes: unknown[]): Row {
  const shown = notes.filter((note) => typeof note === "string").map(sanitize);
  return { names, suffix, description, notes: shown, lacksShortName: false, separator: false };
}

function typeNote(
  { type, valueName, choices, min, max }: FieldDescription,
  isLabelled: boolean,
  messages: Messages,
): string | undefined {
  if (choices.length > 0) return messages.choicesNote(choices);
  const name = messages.placeholder(type);
  if (min !== undefined || max !== undefined) return messages.inRange(name, min, max);
  const isEvident = valueName === "" || type === "string" || type === "value" || (isLabelled && valueName === name);
  return isEvident ? undefined : name;
}

function valueNotes(field: FieldDescription, isLabelled: boolean, messages: Messages): unknown[] {
  return [typeNote(field, isLabelled, messages), field.default !== undefined && messages.defaultNote(field.default)];
}

function optionRow(option: OptionDescription, messages: Messages): Row {
  const [main, ...aliases] = option.long;
  const isFlag = option.arity === 0;
  const negation = option.negation === undefined ? [] : [option.negation];
  const alternatives = isFlag ? aliases : [...aliases, ...negation];
  const long = main === undefined ? [] : [isFlag && option.negation ? option.negation.replace("no-", "[no-]") : main];
  const notes = [
    option.required && messages.requiredNote,
    ...valueNotes(option, true, messages),
    option.repeat && messages.repeatNote,
    option.env && messages.envNote(option.env),
    alternatives.length > 0 && messages.aliasesNote(alternatives),
    option.conflicts.length > 0 && messages.conflictsNote(option.conflicts),
    option.requires.length > 0 && messages.requiresNote(option.requires),
    option.example && messages.exampleNote(option.example),
  ];
  const row = createRow([...option.short, ...long], valueSuffix(option), option.description, notes);
  return { ...row, lacksShortName: option.short.length === 0, separator: option.separator };
}

export function firstLine(text: string): string {
  return text.split(/[\r\n]/, 1)[0] as string;
}

function commandRows({ commands, hasHelpCommand }: CommandDescription, messages: Messages): Row[] {
  const rows = visible(commands).map(({ name, aliases, description, isDefault }) =>
    createRow([name, ...aliases], "", firstLine(description), [isDefault && messages.defaultCommandNote]),
  );
  return hasHelpCommand ? [...rows, createRow(["help"], "", messages.helpCommandDescription, [])] : rows;
}

export function visible<Item extends { readonly hidden: boolean }>(items: readonly Item[]): Item[] {
  return items.filter(({ hidden }) => !hidden);
}

export function listSections(command: CommandDescription, messages: Messages): Section[] {
  const optionRows = new Map<string, Row[]>([[messages.options, []]]);
  for (const option of visible(command.options)) {
    const title = option.inherited ? messages.globalOptions : (option.heading ?? messages.options);
    optionRows.set(title, [...(optionRows.get(title) ?? []), optionRow(option, messages)]);
  }
  const operandRow = (operand: FieldDescription): Row =>
    createRow([], operandLabel(operand), operand.description, valueNotes(operand, false, messages));
  const variableRow = (variable: FieldDescription): Row =>
    createRow([variable.env as string], "", variable.description, [
      variable.required && messages.requiredNote,
      ...valueNotes(variable, false, messages),
    ]);
  return [
    { title: messages.commands, rows: commandRows(command, messages) },
    { title: messages.operands, rows: visible(command.positionals).map(operandRow) },
    ...Array.from(optionRows, ([title, rows]) => ({ title, rows })),
    { title: messages.environment, rows: visible(command.variables).map(variableRow) },
  ].filter(({ rows }) => rows.length > 0);
}

/** A command and every visible command below it, parents first. */
export function visibleTree(command: CommandDescription): CommandDescription[] {
  return [command, ...visible(command.commands).flatMap(visibleTree)];
}

/** The sections of a command in a document that has its parents too, and so has listed its global options. */
export function ownSections(command: CommandDescription, messages: Messages): Section[] {
  return listSections({ ...command, options: command.options.filter(({ inherited }) => !inherited) }, messages);
}

/** The lines of a text for a document: without styles, and with control characters made visible. */
export function plainLines(text: string): string[] {
  return removeEscapes(text)
    .replaceAll("\t", " ")
    .split(/\r\n?|\n/)
    .map(sanitize);
}

/** The words that call a command. */
export function wordsOf({ usage }: CommandDescription): string {
  return usage[0]?.command ?? "";
}
