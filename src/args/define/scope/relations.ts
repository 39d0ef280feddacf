import { invalidDefinition } from "../../../checks/arguments.js";
import { quote } from "../../../checks/quote.js";
import type { Entry } from "../fields/entry.js";
import { fits } from "../fields/field-problems.js";
import type { AnyDefinition, Group } from "../types/commands.js";
import type { Fields } from "./fields.js";

// The rules between fields: conflicts, overrides, requirements, implied values and groups.

type Members = readonly Entry[];

export interface Relations {
  /** Of each, at most one can be given. */
  readonly conflicts: readonly Members[];
  /** Of each, the last on the command line wins. */
  readonly overrides: readonly Members[];
  readonly implications: readonly (readonly [given: Entry, implied: Entry, value: unknown])[];
  readonly requirements: readonly (readonly [given: Entry, needed: Entry])[];
  /** Of each, at least one must be given. A group of exactly one is also among the conflicts. */
  readonly groups: readonly Members[];
}

type Lists = { [Name in keyof Relations]: Relations[Name][number][] };

/** The relations of the parent that hold in a subcommand, which has no use for its operands. */
function passedDown(parent: Relations | undefined): Lists {
  const applies = (members: Members): boolean => members.every(({ kind }) => kind !== "positional");
  const withoutOperands = (members: Members): Members =>
    applies(members) ? members : members.filter(({ kind }) => kind !== "positional");
  return {
    conflicts: parent?.conflicts.map(withoutOperands) ?? [],
    overrides: [...(parent?.overrides ?? [])],
    implications: parent?.implications.filter(([, implied]) => applies([implied])) ?? [],
    requirements: parent?.requirements.filter(applies) ?? [],
    groups: parent?.groups.filter(applies) ?? [],
  };
}

function checkRivals(members: Members, verb: "conflict" | "override"): Members {
  const seen = new Set<Entry>();
  for (const entry of members) {
    const name = quote(entry.key);
    if (seen.has(entry))
      throw invalidDefinition(`${name} ${verb === "conflict" ? "conflicts with" : "overrides"} itself`);
    seen.add(entry);
    if (entry.settings.required && members.length > 1)
      throw invalidDefinition(`${name} is required, so it cannot ${verb}; use a group of exactlyOne`);
    if (verb === "override" && entry.longNames.length + entry.shortNames.length === 0)
      throw invalidDefinition(`${name} is no option, so it cannot be overridden`);
  }
  return members;
}

function entryNamed({ entriesByKey }: Fields, key: string, place: string): Entry {
  const found = entriesByKey.get(key);
  if (found) return found;
  const keys = [...entriesByKey.keys()].join(", ");
  throw invalidDefinition(`a relation names ${quote(key)} in ${place}, but the keys are ${keys}`);
}

function hasRelations({ settings }: Entry): boolean {
  return (settings.conflicts ?? settings.requires ?? settings.implies ?? settings.overrides) !== undefined;
}

function addRelationsOf(entry: Entry, fields: Fields, { inherits }: AnyDefinition, lists: Lists): void {
  const { settings } = entry;
  // An inherited option, when its command runs alone, may name keys that only the ancestor has.
  const isBorrowed = inherits?.[entry.key] === entry.field;
  const isHere = (key: string): boolean =>
    !isBorrowed ||
    (fields.entriesByKey.has(key) &&
      (!Object.hasOwn(inherits, key) || Boolean(inherits[key]?.["~definition"].settings.global)));
  const find = (setting: string, keys: readonly string[] = []): Entry[] => {
    const place = `the ${setting} of ${quote(entry.key)}`;
    // A text is iterable too. It is refused unless each of its letters is a key.
    const isText = typeof keys === "string";
    if (
      typeof keys?.[Symbol.iterator] !== "function" ||
      (isText && ![...keys].every((key) => fields.entriesByKey.has(key)))
    )
      throw invalidDefinition(`${place} must be a list of keys, but got ${quote(keys)}`);
    return [...new Set(keys)].filter(isHere).map((key) => entryNamed(fields, key, place));
  };

  for (const other of find("conflicts", settings.conflicts ?? []))
    lists.conflicts.push(checkRivals([entry, other], "conflict"));
  for (const needed of find("requires", settings.requires ?? [])) lists.requirements.push([entry, needed]);
  const overridden = find("overrides", settings.overrides);
  if (overridden.length > 0) lists.overrides.push(checkRivals([entry, ...overridden], "override"));
  const { implies = {} } = settings;
  if (Array.isArray(implies) || Object(implies) !== implies)
    throw invalidDefinition(
      `the implies of ${quote(entry.key)} must be an object of values, but got ${quote(implies)}`,
    );
  for (const implied of find("implies", Object.keys(implies))) {
    const value = implies[implied.key];
    if (implied === entry) throw invalidDefinition(`${quote(entry.key)} implies itself`);
    if (value === undefined) continue;
    if (!fits(implied, value))
      throw invalidDefinition(`${quote(entry.key)} implies a value that ${quote(implied.key)} cannot have`);
    lists.implications.push([entry, implied, value]);
  }
}

function addGroup(group: Group, fields: Fields, lists: Lists): void {
  const { exactlyOne, atLeastOne } = group as { exactlyOne?: string[]; atLeastOne?: string[] };
  const members = (exactlyOne ?? atLeastOne ?? []).map((key) => entryNamed(fields, key, "a group"));
  if (members.length === 0) throw invalidDefinition("a group needs at least one key");
  lists.groups.push(members);
  if (exactlyOne) lists.conflicts.push(checkRivals(members, "conflict"));
}

/** The relations of a command's own entries and groups, with those of its ancestors. */
export function listRelations(definition: AnyDefinition, fields: Fields, parent: Relations | undefined): Relations {
  const lists = passedDown(parent);
  for (const entry of fields.entries.slice(fields.firstOwnIndex).filter(hasRelations))
    addRelationsOf(entry, fields, definition, lists);
  for (const group of definition.groups || []) addGroup(group, fields, lists);
  return lists;
}

/** The relations without the groups that a standalone command is free of. */
export function withoutWaivedGroups(relations: Relations, waived: ReadonlySet<Entry>): Relations {
  const dropped = new Set(relations.groups.filter((members) => members.some((entry) => waived.has(entry))));
  if (dropped.size === 0) return relations;
  const applies = (members: Members): boolean => !dropped.has(members);
  return { ...relations, groups: relations.groups.filter(applies), conflicts: relations.conflicts.filter(applies) };
}
