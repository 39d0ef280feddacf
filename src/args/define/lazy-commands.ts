import { invalidDefinition } from "../../checks/arguments.js";
import { quote } from "../../checks/quote.js";
import { expectEnd } from "../../endings/unfinished.js";
import { checkCommandsBelow } from "./clashes.js";
import type { Scope } from "./scope.js";
import type { CommandNode, Subcommand } from "./subcommands.js";

type Loaded = { kind?: string; default?: Loaded } | undefined;

/** The scope of a subcommand, which is loaded first if it is lazy. */
export async function loadSubcommand(scope: Scope, subcommand: Subcommand): Promise<Scope> {
  const { node } = subcommand;
  if (node.kind !== "lazy") return scope.enter(subcommand) as Scope;
  if (!node.loaded) {
    const module = (await expectEnd(`The loading of the command ${quote(subcommand.key)}`, node.load())) as Loaded;
    // A CommonJS module that was compiled from `export default` has its command one level further down.
    const candidates = [module, module?.default, module?.default?.default];
    node.loaded = candidates.find((candidate) => candidate?.kind === "command") as CommandNode | undefined;
  }
  const entered = scope.enter(subcommand);
  if (!entered) {
    const needed = "must load a command, or a module whose default export is one";
    throw invalidDefinition(`the lazy command ${quote(subcommand.key)} ${needed}`);
  }
  checkCommandsBelow(entered);
  return entered;
}

export async function loadBelow(scope: Scope): Promise<void> {
  await Promise.all(scope.subcommands.map(async (subcommand) => loadBelow(await loadSubcommand(scope, subcommand))));
}
