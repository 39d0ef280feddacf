// Gathers the fields that get a value in a command: those of the commands above it, and its own.

import { invalidDefinition } from "../../../checks/arguments.js";
import { quote } from "../../../checks/quote.js";
import { oneOfWords } from "../../../values/choice.js";
import type { Field, FieldKind } from "../fields/builders.js";
import { createEntry } from "../fields/create-entry.js";
import { type Entry, isVariable, OPTION_KINDS } from "../fields/entry.js";
import type { Messages } from "../messages/messages.js";
import type { AnyDefinition, Options } from "../types/commands.js";

export interface Fields {
  /** The options and variables of the ancestors, then this command's own entries. */
  readonly entries: readonly Entry[];
  readonly firstOwnIndex: number;
  /** Where a command reuses the key of an ancestor, this has its own entry. */
  readonly entriesByKey: ReadonlyMap<string, Entry>;
  /** The options that can be typed here. */
  readonly options: readonly Entry[];
  readonly positionals: readonly Entry[];
  /** The option that `colorOption` adds, here or above. */
  readonly color: Entry | undefined;
  /** The entries of ancestors that need not be given, because a standalone command does not inherit them. */
  readonly waived: ReadonlySet<Entry>;
}

/** What the fields need to know of their command. */
interface Owner {
  readonly definition: AnyDefinition;
  readonly parent: Fields | undefined;
  readonly words: string;
  readonly envPrefix: string | undefined;
  readonly messages: Required<Messages>;
}

function colorField({ colorDescription }: Required<Messages>): Field {
  const settings = {
    description: colorDescription,
    global: true,
    default: "auto",
    implicit: "always",
    negated: "never",
    valueName: "when",
  };
  return { kind: "option", "~definition": { type: oneOfWords(["auto", "always", "never"]), settings } };
}

function waivedEntries(above: readonly Entry[], { definition, parent }: Owner): Set<Entry> {
  const isInherited = ({ key, field, settings }: Entry): boolean =>
    Boolean(settings.global) && definition.inherits?.[key] === field;
  const candidates = definition.standalone ? above : [...(parent?.waived ?? [])];
  return new Set(candidates.filter((entry) => !isInherited(entry)));
}

/** Checks that the operands of a command can be shared out with no doubt. */
function checkOperands(positionals: readonly Entry[], stopAtOperand: boolean | undefined): void {
  let followsVariadic = false;
  let hasAfterDashes = false;
  for (const { key, gathers, settings } of positionals) {
    if (settings.afterDashes) {
      if (hasAfterDashes) throw invalidDefinition(`${quote(key)} has afterDashes, which only one operand can have`);
      if (stopAtOperand)
        throw invalidDefinition(`${quote(key)} has afterDashes, but under stopAtOperand "--" can be an operand`);
      hasAfterDashes = true;
    } else if (followsVariadic && (gathers || !settings.required)) {
      throw invalidDefinition(`${quote(key)} follows a variadic operand, so it must be single and required`);
    } else followsVariadic ||= gathers;
  }
}

/** The global options in `inherits` that no ancestor has. They become the command's own, so that it also runs alone. */
function borrowedOptions(inherits: Options, above: ReadonlyMap<string, Entry>): Options {
  const borrowed: Record<string, Options[string]> = Object.create(null);
  for (const key in inherits) {
    const field = inherits[key];
    if (!field?.["~definition"]) throw invalidDefinition("inherits must be the options object of a command above");
    if (field["~definition"].settings.global && above.get(key)?.field !== field) borrowed[key] = field;
  }
  return borrowed;
}

/** Each entry of an ancestor whose key a subcommand reuses, with the entry that hides it. */
export function hiddenEntries({ entries, entriesByKey }: Fields): [hidden: Entry, own: Entry][] {
  if (entriesByKey.size === entries.length) return [];
  return entries.flatMap((entry) => {
    const own = entriesByKey.get(entry.key) as Entry;
    return own === entry ? [] : [[entry, own]];
  });
}

export function gatherFields(owner: Owner): Fields {
  const { definition, parent, words, envPrefix } = owner;
  const entries = parent?.entries.filter(({ kind }) => kind !== "positional") ?? [];
  const firstOwnIndex = entries.length;
  const entriesByKey = new Map(entries.map((entry) => [entry.key, entry]));
  const waived = waivedEntries(entries, owner);

  const isReusable = (rival: Entry): boolean =>
    waived.has(rival) || (rival.index < firstOwnIndex && !rival.settings.global && !isVariable(rival));
  const add = (fields: Readonly<Record<string, Field>> | undefined, allowed: readonly FieldKind[]): Entry[] =>
    Object.keys(fields || {}).map((key) => {
      const rival = entriesByKey.get(key);
      if (rival && !isReusable(rival))
        throw invalidDefinition(`the key ${quote(key)} is used twice in ${quote(words)} and the commands above it`);
      const entry = createEntry(key, fields?.[key] as Field, entries.length, allowed, envPrefix);
      entriesByKey.set(key, entry);
      entries.push(entry);
      return entry;
    });

  const borrowed = add(definition.inherits && borrowedOptions(definition.inherits, entriesByKey), OPTION_KINDS);
  const own = add(definition.options, OPTION_KINDS);
  const color =
    definition.colorOption && !parent?.color ? add({ color: colorField(owner.messages) }, OPTION_KINDS) : [];
  const options = own.concat(borrowed, color, parent?.options.filter(({ settings }) => settings.global) ?? []);
  add(definition.variables, ["variable", "presence"]);
  // Operands come last, so that leaving them out for a subcommand changes no index.
  const positionals = add(definition.positionals, ["positional"]);
  checkOperands(positionals, definition.stopAtOperand);
  return { entries, firstOwnIndex, entriesByKey, options, positionals, color: color[0] ?? parent?.color, waived };
}
