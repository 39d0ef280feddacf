// A scope is built when it is first needed, by when a program may have changed its objects to define something else.
// So a command keeps its own copy of the tables that name its fields and subcommands.
import type { AnyDefinition, Options } from "./command-types.js";

export type Tables = {
  readonly [Name in "name" | "inherits" | "options" | "positionals" | "variables" | "commands"]?:
    | AnyDefinition[Name]
    | undefined;
};

type Table = Readonly<Record<string, unknown>> | undefined;

function isSame(table: Table, copy: Table): boolean {
  if (!table || !copy) return !table && !copy;
  let count = 0;
  for (const key in table) {
    if (table[key] !== copy[key]) return false;
    count++;
  }
  return count === Object.keys(copy).length;
}

/** Most commands inherit the same options as the one before, and then share one copy. */
let lastInherits: Options | undefined;

export function copyTables(
  { name, inherits, options, positionals, variables }: Tables,
  commands: Tables["commands"],
): Tables {
  if (inherits && !isSame(inherits, lastInherits)) lastInherits = { ...inherits };
  return {
    name,
    inherits: inherits && lastInherits,
    options: options && { ...options },
    positionals: positionals && { ...positionals },
    variables: variables && { ...variables },
    commands,
  };
}

export function hasSameTables(definition: Tables, copy: Tables): boolean {
  return (
    isSame(definition.options, copy.options) &&
    isSame(definition.inherits, copy.inherits) &&
    isSame(definition.positionals, copy.positionals) &&
    isSame(definition.variables, copy.variables) &&
    isSame(definition.commands, copy.commands)
  );
}
