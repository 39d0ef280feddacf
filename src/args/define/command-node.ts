import { invalidDefinition } from "../../checks/invalid-definition.js";
import { quote } from "../../checks/quote.js";
import { checkedClaims } from "./claims.js";
import { checkCommandsBelow } from "./clashes.js";
import type { AnyDefinition, Commands } from "./command-types.js";
import { Scope } from "./scope.js";
import { type CommandNode, definitionOf } from "./subcommands.js";
import { copyTables, hasSameTables } from "./tables.js";

function hasChanged(node: CommandNode | undefined): boolean {
  const tables = node?.tables;
  if (!tables) return false;
  if (!hasSameTables(definitionOf(node), tables)) return true;
  return tables.commands !== undefined && (Object.values(tables.commands) as CommandNode[]).some(hasChanged);
}

/** A parent takes its subcommands as they stand, so one that a plug-in has added to is checked again. */
function currentNodes(commands: Commands): Commands {
  const nodes = { ...commands } as Record<string, CommandNode>;
  for (const key in nodes)
    if (hasChanged(nodes[key])) nodes[key] = checkedNode(definitionOf(nodes[key] as CommandNode));
  return nodes;
}

export function checkedNode(definition: AnyDefinition): CommandNode {
  if (!definition) throw invalidDefinition(`command needs an object of settings, but got ${quote(definition)}`);
  if (definition.before && typeof definition.before !== "function")
    throw invalidDefinition(`before must be a function, but got ${quote(definition.before)}`);
  const tables = copyTables(definition, definition.commands ? currentNodes(definition.commands) : undefined);
  const claims = checkedClaims(definition, tables);
  let scope = claims ? undefined : new Scope(definition, undefined, "", tables);
  if (scope && tables.commands) checkCommandsBelow(scope);
  return {
    kind: "command",
    definition,
    tables,
    claims,
    get root(): Scope {
      scope ??= new Scope(definition, undefined, "", tables);
      return scope;
    },
  };
}
