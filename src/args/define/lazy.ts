import { invalidDefinition } from "../../checks/arguments.js";
import { quote } from "../../checks/quote.js";
import { rootScope, type Scope } from "./scope/scope.js";
import type { LazyNode } from "./scope/subcommands.js";
import type { Command, CommandSummary, Invocation, LazyCommand } from "./types/commands.js";

/**
 * A subcommand that is loaded only when it is taken. `load` gives a command, or a module whose default export is one.
 *
 * @example lazy(() => import("./heavy.js"), { description: "Do heavy work" })
 */
export function lazy<Taken extends Invocation>(
  load: () => Promise<Command<Taken> | { readonly default: Command<Taken> }>,
  summary: CommandSummary = {},
): LazyCommand<Taken> {
  if (typeof load !== "function")
    throw invalidDefinition(`lazy needs a function that imports the command, but got ${quote(load)}`);
  const node: LazyNode = { kind: "lazy", load, summary, loaded: undefined };
  return node;
}

/** Loads the next lazy default command below a scope, and tells whether there was one. */
export async function loadNextDefault(scope: Scope): Promise<boolean> {
  const last = scope.defaults.at(-1) ?? scope;
  if (last.defaultCommand) await last.load(last.defaultCommand);
  return last.defaultCommand !== undefined;
}

export async function loadBelow(scope: Scope): Promise<void> {
  await Promise.all(scope.subcommands.map(async (subcommand) => loadBelow(await scope.load(subcommand))));
}

/** Loads every lazy subcommand, for the functions that need the whole tree. Returns the same command. */
export async function loadAll<Root extends Command>(root: Root): Promise<Root> {
  await loadBelow(rootScope(root));
  return root;
}
