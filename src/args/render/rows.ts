// One line of a list in help, before any drawing: its label, its texts and its notes.
import { sanitize } from "../../checks/text-argument.js";
import type { Messages } from "../define/messages/messages.js";
import { MOST_NAMES_IN_NOTE } from "./describe-relations.js";
import type { FieldDescription, ListedCommand, OptionDescription } from "./plain-data-types.js";
import { firstLine, plainLine } from "./plain-text.js";
import { operandLabel, valueSuffix } from "./usage.js";

type Note = string | false | undefined;

export interface Row {
  /** What a user types literally, such as `-p` and `--port`. */
  readonly names: readonly string[];
  /** What follows the names, such as ` <integer>`. */
  readonly suffix: string;
  /** Whether to line it up with the long names of options that also have a short one. */
  readonly lacksShortName: boolean;
  readonly description: string;
  readonly details: string;
  /** A line for each choice, where they have descriptions. */
  readonly choices: readonly string[];
  readonly notes: readonly string[];
  /** The last of the notes, if that is an example. It is never broken, so that it can be copied. */
  readonly example: string | undefined;
  readonly separator: boolean;
}

type Described = Pick<FieldDescription, "description" | "choiceDetails"> & { readonly details?: string };

function choiceLabel({ value, aliases }: { readonly value: string; readonly aliases: readonly string[] }): string {
  return aliases.length > 0 ? `${value} (${aliases.join(", ")})` : value;
}

/** Empty if no choice has a description. A note then names them all. */
function choiceLines({ choiceDetails = [] }: Described): string[] {
  if (choiceDetails.every(({ description }) => description === "")) return [];
  return choiceDetails.map((choice) =>
    [sanitize(choiceLabel(choice)), plainLine(choice.description).trim()].filter(Boolean).join(": "),
  );
}

export function createRow(names: readonly string[], suffix: string, described: Described, notes: readonly Note[]): Row {
  const { description, details = "" } = described;
  const shown = notes.flatMap((note) => (note ? sanitize(note) : []));
  const layout = { lacksShortName: false, separator: false, example: undefined };
  return { names, suffix, description, details, choices: choiceLines(described), notes: shown, ...layout };
}

function namesNote(note: (names: readonly string[]) => string, names: readonly string[]): Note {
  if (names.length <= MOST_NAMES_IN_NOTE) return names.length > 0 && note(names);
  return note([...names.slice(0, MOST_NAMES_IN_NOTE - 1), "..."]);
}

function deprecatedNote({ deprecated }: FieldDescription | ListedCommand, messages: Required<Messages>): Note {
  return deprecated !== undefined && messages.deprecatedNote(deprecated);
}

function typeNote(field: FieldDescription, isLabelled: boolean, messages: Required<Messages>): Note {
  const { type, valueName, choices, radix = 10, min, max } = field;
  if (choices.length > 0)
    return choiceLines(field).length === 0 && messages.choicesNote(field.choiceDetails?.map(choiceLabel) ?? choices);
  const name = radix === 10 ? messages.placeholder(type) : messages.wholeNumberInRadix(radix);
  if (min !== undefined || max !== undefined) return messages.inRange(name, min, max);
  const isPlain = ["string", "value", "choice", "path"].includes(type);
  return valueName !== "" && !isPlain && !(isLabelled && valueName === name) && name;
}

function valueNotes(field: FieldDescription, isLabelled: boolean, messages: Required<Messages>): Note[] {
  return [
    typeNote(field, isLabelled, messages),
    field.delimiter !== undefined && messages.delimiterNote(field.delimiter),
    field.default !== undefined && messages.defaultNote(field.default),
  ];
}

function listEndNote({ terminator, arity, hyphenValues }: OptionDescription, messages: Required<Messages>): Note {
  if (terminator !== undefined) return messages.terminatorNote(terminator);
  return arity === "many" && hyphenValues && messages.takesRestNote;
}

export function optionRow(option: OptionDescription, messages: Required<Messages>): Row {
  const [main, ...aliases] = option.long;
  const isFlag = option.arity === 0;
  const negation = option.negation === undefined ? [] : [option.negation];
  const dotted = option.dotted && main ? [`${main}.<${messages.placeholder("keyValue").replace("=", ">=<")}>`] : [];
  const alternatives = isFlag ? aliases : [...aliases, ...negation, ...dotted];
  const long = main === undefined ? [] : [isFlag && option.negation ? option.negation.replace("no-", "[no-]") : main];
  const row = createRow([...option.short, ...long], valueSuffix(option), option, [
    deprecatedNote(option, messages),
    option.required && messages.requiredNote,
    ...valueNotes(option, true, messages),
    listEndNote(option, messages),
    option.repeat && messages.repeatNote,
    option.env && messages.envNote(option.env),
    alternatives.length > 0 && messages.aliasesNote(alternatives),
    namesNote(messages.conflictsNote, option.conflicts),
    option.requires.length > 0 && messages.requiresNote(option.requires),
    option.implies.length > 0 && messages.impliesNote(option.implies),
    namesNote(messages.overridesNote, option.overrides),
    option.example && messages.exampleNote(option.example),
  ]);
  const example = option.example ? row.notes.at(-1) : undefined;
  return { ...row, example, lacksShortName: option.short.length === 0, separator: option.separator };
}

export function operandRow(operand: FieldDescription, endsOptions: boolean, messages: Required<Messages>): Row {
  return createRow([], operandLabel(operand), operand, [
    deprecatedNote(operand, messages),
    ...valueNotes(operand, false, messages),
    operand.env && messages.envNote(operand.env),
    endsOptions && messages.endsOptionsNote,
  ]);
}

export function variableRow(variable: FieldDescription, messages: Required<Messages>): Row {
  return createRow([variable.env as string], "", variable, [
    deprecatedNote(variable, messages),
    variable.required && messages.requiredNote,
    ...valueNotes(variable, false, messages),
  ]);
}

export function commandRow(command: ListedCommand, messages: Required<Messages>): Row {
  return createRow([command.name, ...command.aliases], "", { description: firstLine(command.description) }, [
    deprecatedNote(command, messages),
    command.isDefault && messages.defaultCommandNote,
  ]);
}
