import { invalidDefinition } from "../../checks/invalid-definition.js";
import { quote } from "../../checks/quote.js";
import { checkName, type Entry, isVariable } from "./checked-field.js";
import type { Command, CommandSummary, LazyCommand } from "./command-types.js";
import type { Scope } from "./scope.js";

export interface CommandNode extends Command<never> {
  /** The command as it is when it runs alone. */
  readonly root: Scope;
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

export function loadedNode({ node }: Subcommand): CommandNode | undefined {
  return node.kind === "lazy" ? node.loaded : node;
}

export function addSubcommands({ definition, subcommands, subcommandsByName, words }: Scope): void {
  const { commands = {}, defaultCommand } = definition;
  const addName = (name: string, subcommand: Subcommand): void => {
    checkName(name);
    if (subcommandsByName.has(name)) throw invalidDefinition(`${quote(name)} names two commands of ${quote(words)}`);
    subcommandsByName.set(name, subcommand);
  };
  for (const key of Object.keys(commands ?? {})) {
    const node = commands[key] as CommandNode | LazyNode | undefined;
    if (node?.kind !== "command" && node?.kind !== "lazy")
      throw invalidDefinition(`${quote(key)} must be made by command() or lazy()`);
    const summary = node.kind === "lazy" ? node.summary : node.root.definition;
    const subcommand: Subcommand = { key, node, summary, scope: undefined };
    addName(key, subcommand);
    if (summary.aliases) for (const alias of summary.aliases) addName(alias, subcommand);
    subcommands.push(subcommand);
  }
  if (defaultCommand !== undefined && !subcommandsByName.has(defaultCommand))
    throw invalidDefinition(`the default command ${quote(defaultCommand)} is not one of the commands`);
}

/**
 * Throws if a command below this one clashes with its global options or variables. Each command was checked alone
 * when it was defined, so it is built again in its place only if it shares a key or a name with one of these.
 */
export function checkCommandsBelow(top: Scope): void {
  if (top.subcommands.length === 0) return;
  const reserved = top.entries.filter((entry) => entry.settings.global || isVariable(entry));
  const names = [...top.declaredNames].filter(([, entry]) => entry.settings.global);
  const mayClash = ({ entriesByKey, declaredNames, definition }: Scope): boolean => {
    const isRival = (own: Entry | undefined, entry: Entry): boolean =>
      own !== undefined && (own.key !== entry.key || definition.inherits?.[own.key] !== entry.field);
    return (
      // A command made by an earlier version of ttykit has no such tables.
      !entriesByKey ||
      reserved.some((entry) => isRival(entriesByKey.get(entry.key), entry)) ||
      names.some((name) => isRival(declaredNames.get(name[0]), name[1]))
    );
  };
  const visit = (alone: Scope, inPlace: () => Scope, hasPrefixes: boolean): void => {
    for (const subcommand of alone.subcommands) {
      const below = loadedNode(subcommand)?.root;
      if (!below) continue;
      const enter = (): Scope =>
        inPlace().enter(inPlace().subcommandsByName.get(subcommand.key) as Subcommand) as Scope;
      // Other prefixes can make two names one, as "/" for both kinds does.
      const changesNames = hasPrefixes || below.definition.prefixes !== undefined;
      if (changesNames || mayClash(below)) enter();
      if (below.subcommands.length > 0) visit(below, once(enter), changesNames);
    }
  };
  const hasPrefixes = top.prefixes.long !== "--" || top.prefixes.short !== "-";
  if (hasPrefixes || reserved.length > 0) visit(top, () => top, hasPrefixes);
}

function once(find: () => Scope): () => Scope {
  let found: Scope | undefined;
  return () => {
    found ??= find();
    return found;
  };
}
