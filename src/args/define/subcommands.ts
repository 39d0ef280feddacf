import { invalidDefinition } from "../../checks/arguments.js";
import { quote } from "../../checks/quote.js";
import { checkName } from "./checked-field.js";
import type { Claims } from "./claims.js";
import type { AnyDefinition, Command, CommandSummary, Commands, LazyCommand } from "./command-types.js";
import type { Scope } from "./scope.js";

export interface CommandNode extends Command<never> {
  /** The command as it is when it runs alone. */
  readonly root: Scope;
  /** If the command was checked without its scope. That is then built at the first use of `root`. */
  readonly claims?: Claims | undefined;
  /** A command that an earlier version of ttykit made has it only in `root`. */
  readonly definition?: AnyDefinition;
}

export interface LazyNode extends LazyCommand<never> {
  readonly load: () => Promise<unknown>;
  readonly summary: CommandSummary;
  loaded: CommandNode | undefined;
}

export interface Subcommand {
  readonly key: string;
  readonly node: CommandNode | LazyNode;
  readonly summary: CommandSummary;
  scope: Scope | undefined;
}

export function definitionOf(node: CommandNode): AnyDefinition {
  return node.definition ?? node.root.definition;
}

export function loadedNode({ node }: Subcommand): CommandNode | undefined {
  return node.kind === "lazy" ? node.loaded : node;
}

export function addSubcommands({ definition, subcommands, subcommandsByName, words }: Scope, commands: Commands): void {
  const { defaultCommand } = definition;
  const addName = (name: string, subcommand: Subcommand): void => {
    checkName(name);
    if (subcommandsByName.has(name)) throw invalidDefinition(`${quote(name)} names two commands of ${quote(words)}`);
    subcommandsByName.set(name, subcommand);
  };
  for (const key of Object.keys(commands)) {
    const node = commands[key] as CommandNode | LazyNode | undefined;
    if (node?.kind !== "command" && node?.kind !== "lazy")
      throw invalidDefinition(`${quote(key)} must be made by command() or lazy()`);
    const summary = node.kind === "lazy" ? node.summary : definitionOf(node);
    const subcommand: Subcommand = { key, node, summary, scope: undefined };
    addName(key, subcommand);
    if (summary.aliases) for (const alias of summary.aliases) addName(alias, subcommand);
    subcommands.push(subcommand);
  }
  if (defaultCommand !== undefined && !subcommandsByName.has(defaultCommand))
    throw invalidDefinition(`the default command ${quote(defaultCommand)} is not one of the commands`);
}
