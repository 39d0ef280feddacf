import { invalidDefinition } from "../../checks/arguments.js";
import { quote } from "../../checks/quote.js";
import { checkedClaims } from "./claims.js";
import { checkCommandsBelow } from "./clashes.js";
import type { AnyDefinition } from "./command-types.js";
import { Scope } from "./scope.js";
import type { CommandNode } from "./subcommands.js";
import { copyTables } from "./tables.js";

export function checkedNode(definition: AnyDefinition): CommandNode {
  if (definition === undefined || definition === null)
    throw invalidDefinition(`command needs an object of settings, but got ${quote(definition)}`);
  if (definition.before && typeof definition.before !== "function")
    throw invalidDefinition(`before must be a function, but got ${quote(definition.before)}`);
  const tables = copyTables(definition);
  const claims = checkedClaims(definition, tables);
  let scope = claims ? undefined : new Scope(definition);
  if (scope && definition.commands) checkCommandsBelow(scope);
  return {
    kind: "command",
    definition,
    claims,
    get root(): Scope {
      scope ??= new Scope(definition, undefined, "", tables);
      return scope;
    },
  };
}
