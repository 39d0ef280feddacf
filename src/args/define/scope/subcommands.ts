import { invalidDefinition } from "../../../checks/arguments.js";
import { quote } from "../../../checks/quote.js";
import { expectEnd } from "../../../endings/unfinished.js";
import { checkName, hiddenAliasesOf } from "../fields/create-entry.js";
import type { AnyDefinition, Command, CommandSummary, LazyCommand } from "../types/commands.js";

/** What `command` returns. It may come from another copy of ttykit, in another module format or of another release. */
export interface CommandNode extends Command<never> {
  /** The scope of the command when it runs alone. Of another copy's scope, only the definition is read. */
  readonly root: { readonly definition: AnyDefinition };
}

/** What `lazy` returns. */
export interface LazyNode extends LazyCommand<never> {
  readonly load: () => Promise<unknown>;
  readonly summary: CommandSummary;
  loaded: CommandNode | undefined;
}

/** A command under its key in its parent's `commands`. */
export interface Subcommand {
  readonly key: string;
  readonly node: CommandNode | LazyNode;
  readonly summary: CommandSummary;
}

/** Undefined for a lazy command that is not loaded. */
export function loadedNode({ node }: Subcommand): CommandNode | undefined {
  return node.kind === "lazy" ? node.loaded : node;
}

/** Every word that takes a subcommand. */
export function namesOf({ key, summary }: Subcommand): string[] {
  return [key, ...(summary.aliases || []), ...hiddenAliasesOf(summary)];
}

/** The subcommands by their keys and aliases. `words` names their parent in an error. */
export function nameSubcommands({ commands, defaultCommand }: AnyDefinition, words: string): Map<string, Subcommand> {
  const byName = new Map<string, Subcommand>();
  for (const key of Object.keys(commands || {})) {
    const node = commands?.[key] as CommandNode | LazyNode | undefined;
    if (node?.kind !== "command" && node?.kind !== "lazy")
      throw invalidDefinition(`${quote(key)} must be made by command() or lazy()`);
    const subcommand = { key, node, summary: node.kind === "lazy" ? node.summary : node.root.definition };
    for (const name of namesOf(subcommand)) {
      checkName(name);
      if (byName.has(name)) throw invalidDefinition(`${quote(name)} names two commands of ${quote(words)}`);
      byName.set(name, subcommand);
    }
  }
  if (defaultCommand !== undefined && !byName.has(defaultCommand))
    throw invalidDefinition(`the default command ${quote(defaultCommand)} is not one of the commands`);
  return byName;
}

type Module = { kind?: string; default?: Module } | undefined;

/** Calls the function of a lazy command, and finds the command in what it gives. */
export async function loadCommand(key: string, node: LazyNode): Promise<CommandNode> {
  const module = (await expectEnd(`The loading of the command ${quote(key)}`, node.load())) as Module;
  // A CommonJS module that was compiled from `export default` has its command one level further down.
  const found = [module, module?.default, module?.default?.default].find((value) => value?.kind === "command");
  if (found) return found as CommandNode;
  throw invalidDefinition(
    `the lazy command ${quote(key)} must load a command, or a module whose default export is one`,
  );
}
