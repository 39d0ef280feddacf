// A program defines every command at each start, and runs one. So a command with no subcommands and no relations is
// checked without building its scope: each field alone, and then that no two claim the same key or name.
import { createEntry, type Entry, OPTION_KINDS } from "./checked-field.js";
import type { AnyDefinition, Options } from "./command-types.js";
import type { Field } from "./field-builders.js";
import { checkOperands } from "./operands.js";
import { Scope } from "./scope.js";
import type { Tables } from "./tables.js";

/**
 * The keys and names of a command. A key or a long name is in lower case and has no dashes, so `dryRun` and `--dry-run`
 * are one claim. Two equal claims may be no clash: they are a reason to build the scope, which tells.
 */
export type Claims = ReadonlySet<string>;

function flatten(name: string): string {
  return name.replace(/[-_]/g, "").toLowerCase();
}

export function claimsOf({ key, longNames, shortNames }: Entry): string[] {
  const claims = longNames.map(flatten);
  if (!claims.includes(flatten(key))) claims.push(flatten(key));
  for (let index = 0; index < shortNames.length; index++) claims.push(`-${shortNames[index]}`);
  return claims;
}

const PLAIN_NAME = /^[a-z\d]+$/i;

/** The settings of an option that cannot be wrong, and add no name. */
const PLAIN_SETTINGS = new Set(
  "description details heading valueName example hidden deprecated secret global required repeat transform".split(" "),
);

/** Whether an option is right whatever its settings hold, so that it needs no entry to be checked. */
function isPlain(key: string, field: Field | undefined): boolean {
  const kind = field?.kind;
  if ((kind !== "option" && kind !== "flag" && kind !== "count") || !PLAIN_NAME.test(key)) return false;
  const { settings } = (field as Field)["~definition"];
  for (const name in settings) {
    if (PLAIN_SETTINGS.has(name)) continue;
    if (name !== "short" || typeof settings.short !== "string" || !PLAIN_NAME.test(settings.short)) return false;
  }
  return true;
}

/** Most commands inherit the same options as the one before. */
let lastInherited: { readonly options: Options; readonly claims: Claims } | undefined;

function inheritedClaims(inherits: Options): Claims {
  if (lastInherited?.options !== inherits) {
    const { entries } = new Scope({ inherits });
    // A relation of an inherited option would take hold of a command's own field with that key.
    const related = entries.flatMap(({ settings: { conflicts, requires, overrides, implies } }) =>
      [conflicts ?? [], requires ?? [], overrides ?? [], Object.keys(implies ?? {})].flat(),
    );
    lastInherited = { options: inherits, claims: new Set([...entries.flatMap(claimsOf), ...related.map(flatten)]) };
  }
  return lastInherited.claims;
}

/** Adds the claims of an entry, and tells whether they were all free and it has no relations. */
function claim(claims: Set<string>, entry: Entry): boolean {
  return !entry.hasRelations && claimsOf(entry).every((name) => claims.size < claims.add(name).size);
}

/** The claims of a command that is right, or undefined if it takes its scope to tell. A bad field throws. */
export function checkedClaims(definition: AnyDefinition, tables: Tables): Claims | undefined {
  const { commands, defaultCommand, groups, variables, prefixes, builtins, colorOption, envPrefix } = definition;
  const needsScope = commands ?? groups ?? variables ?? prefixes ?? builtins ?? colorOption ?? envPrefix;
  if (needsScope !== undefined || defaultCommand !== undefined || definition.name === "") return undefined;
  const { inherits, options, positionals } = tables;
  const claims = new Set(inherits ? inheritedClaims(inherits) : undefined);
  for (const key in options) {
    const field = options[key] as Field;
    if (isPlain(key, field)) {
      const { short } = field["~definition"].settings;
      if (claims.size === claims.add(key.toLowerCase()).size) return undefined;
      if (short !== undefined && claims.size === claims.add(`-${short}`).size) return undefined;
    } else if (!claim(claims, createEntry(key, field, 0, OPTION_KINDS))) return undefined;
  }
  if (!positionals) return claims;
  const operands = Object.keys(positionals).map((key) =>
    createEntry(key, positionals[key] as Field, 0, ["positional"]),
  );
  checkOperands(operands, definition.stopAtOperand);
  return operands.every((entry) => claim(claims, entry)) ? claims : undefined;
}
