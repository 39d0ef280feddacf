// The scope of a plain command is built when it is first needed, by when a program may have changed its objects to
// define another. So the command keeps its own copy of the tables of its fields, and has no variables or subcommands.
import type { AnyDefinition, Options } from "./command-types.js";

export type Tables = {
  readonly [Name in "name" | "inherits" | "options" | "positionals" | "variables" | "commands"]?:
    | AnyDefinition[Name]
    | undefined;
};

function isSame(table: Options, copy: Options | undefined): boolean {
  if (!copy) return false;
  let count = 0;
  for (const key in table) {
    if (table[key] !== copy[key]) return false;
    count++;
  }
  return count === Object.keys(copy).length;
}

/** Most commands inherit the same options as the one before, and then share one copy. */
let lastInherits: Options | undefined;

export function copyTables({ name, inherits, options, positionals }: Tables): Tables {
  if (inherits && !isSame(inherits, lastInherits)) lastInherits = { ...inherits };
  return {
    name,
    inherits: inherits && lastInherits,
    options: options && { ...options },
    positionals: positionals && { ...positionals },
  };
}
