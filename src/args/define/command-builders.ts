import { invalidDefinition } from "../../checks/arguments.js";
import { quote } from "../../checks/quote.js";
import { TtykitError } from "../../errors.js";
import type { NoInference } from "../../values/no-inference.js";
import { checkedNode } from "./command-node.js";
import type {
  AnyDefinition,
  Command,
  CommandSettings,
  CommandSummary,
  Commands,
  Group,
  Invocation,
  LazyCommand,
  Options,
  Positionals,
  RunContext,
  Variables,
} from "./command-types.js";
import type { ColorOption, Flat, GlobalsOf, Invocations, Nothing, ValuesOf } from "./invocation-types.js";
import { loadBelow } from "./lazy-commands.js";
import { Scope } from "./scope.js";
import type { CommandNode, LazyNode } from "./subcommands.js";

interface Definition<O, I, P, V, C, Color extends boolean, Standalone extends boolean, Values, HookValues>
  extends CommandSettings<Color, Standalone> {
  /** Options, flags and counts, in the order of the help. */
  readonly options?: O | undefined;
  /** An ancestor's `options` object. Its global options become part of this command's typed values. */
  readonly inherits?: I | undefined;
  /** Operands, in the order in which they are typed. */
  readonly positionals?: P | undefined;
  /** Environment variables that are not options. */
  readonly variables?: V | undefined;
  /** Keys of which exactly one, or at least one, must be given. */
  readonly groups?: readonly Group<NoInference<keyof Values>>[] | undefined;
  /** Subcommands by name. */
  readonly commands?: C | undefined;
  /** The subcommand to take when none is named. */
  readonly defaultCommand?: NoInference<keyof C> | undefined;
  /** Runs before the handler of this command or any below it, from the root down. It may be asynchronous. */
  readonly before?: ((values: HookValues, context: RunContext<keyof HookValues>) => unknown) | undefined;
  /** The handler that `run` calls. It may be asynchronous. */
  readonly run?: ((values: Values, context: RunContext<keyof Values>) => unknown) | undefined;
}

/**
 * Defines a command. A bad definition throws at once.
 *
 * @example command({ name: "greet", options: { loud: flag() }, run({ loud }) {} })
 */
export function command<
  O extends Options = Nothing,
  I extends Options = Nothing,
  P extends Positionals = Nothing,
  V extends Variables = Nothing,
  C extends Commands = Nothing,
  Color extends boolean = false,
  Standalone extends boolean = false,
>(
  definition: Definition<
    O,
    I,
    P,
    V,
    C,
    Color,
    Standalone,
    NoInference<Flat<ValuesOf<GlobalsOf<I> & O & ColorOption<Color> & P & V>>>,
    NoInference<
      Flat<
        ValuesOf<GlobalsOf<I> & O & ColorOption<Color> & V> &
          (keyof C extends never ? ValuesOf<P> : Partial<ValuesOf<P>>)
      >
    >
  >,
): NoInference<Command<Invocations<GlobalsOf<I> & O & ColorOption<Color> & V, P, C, Standalone>>, O> {
  return checkedNode(definition as AnyDefinition);
}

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

export function rootScope(root: Command): Scope {
  if (root?.kind !== "command")
    throw new TtykitError("INVALID_ARGUMENT", `A command made by command() is needed, but got ${quote(root)}`);
  const scope = (root as CommandNode).root;
  // The scope of a command that an earlier version of ttykit made has another shape.
  return scope.syntax ? scope : new Scope(scope.definition);
}

/** Loads every lazy subcommand, for the functions that need the whole tree. Returns the same command. */
export async function loadAll<Root extends Command>(root: Root): Promise<Root> {
  await loadBelow(rootScope(root));
  return root;
}
