import { invalidDefinition } from "../../checks/invalid-definition.js";
import { quote } from "../../checks/quote.js";
import { TtykitError } from "../../errors.js";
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
import type { Field } from "./field-builders.js";
import { type CommandNode, type LazyNode, Scope } from "./scope.js";

type Nothing = Record<never, never>;
type Flat<Parts> = { -readonly [Key in keyof Parts]: Parts[Key] } & {};
type ValuesOf<Fields> = { [Key in keyof Fields]: Fields[Key] extends Field<infer Value> ? Value : never };
type GlobalsOf<Fields> = {
  [Key in keyof Fields as Fields[Key] extends Field<unknown, Field["kind"], false> ? never : Key]: Fields[Key];
};

/** A subcommand's invocation, as seen from its parent. */
type Below<Name extends string, Taken, Above> = Taken extends Invocation
  ? {
      readonly path: readonly [Name, ...Taken["path"]];
      readonly command: Taken["command"] extends "" ? Name : `${Name} ${Taken["command"]}`;
      readonly values: Flat<Above & Taken["values"]>;
    }
  : never;

type Invocations<Shared, Own, Subcommands extends Commands> =
  | { readonly path: readonly []; readonly command: ""; readonly values: Flat<Shared & Own> }
  | {
      [Name in keyof Subcommands & string]: Below<Name, NonNullable<Subcommands[Name]["~types"]>, Shared>;
    }[keyof Subcommands & string];

interface Definition<O, I, P, V, C, Values> extends CommandSettings {
  /** Options, flags and counts, in the order of the help. */
  readonly options?: O;
  /** An ancestor's `options` object. Its global options become part of this command's typed values. */
  readonly inherits?: I;
  /** Operands, in the order in which they are typed. */
  readonly positionals?: P;
  /** Environment variables that are not options. */
  readonly variables?: V;
  /** Keys of which exactly one, or at least one, must be given. */
  readonly groups?: readonly Group<NoInfer<keyof Values>>[];
  /** Subcommands by name. */
  readonly commands?: C;
  /** The subcommand to take when none is named. */
  readonly defaultCommand?: NoInfer<keyof C>;
  /** The handler that `run` calls. It may be asynchronous. */
  readonly run?: (values: Values, context: RunContext<keyof Values>) => unknown;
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
>(
  definition: Definition<O, I, P, V, C, NoInfer<Flat<ValuesOf<GlobalsOf<I> & O & P & V>>>>,
): NoInfer<Command<Invocations<ValuesOf<GlobalsOf<I> & O & V>, ValuesOf<P>, C>>> {
  const node: CommandNode = { kind: "command", root: new Scope(definition as AnyDefinition) };
  return node;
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
  if (root?.kind === "command") return (root as CommandNode).root;
  throw new TtykitError("INVALID_ARGUMENT", `A command made by command() is needed, but got ${quote(root)}`);
}

/** Loads every lazy subcommand, for the functions that need the whole tree. Returns the same command. */
export async function loadAll<Root extends Command>(root: Root): Promise<Root> {
  const loadBelow = async (scope: Scope): Promise<void> => {
    await Promise.all(scope.subcommands.map(async (subcommand) => loadBelow(await scope.load(subcommand))));
  };
  await loadBelow(rootScope(root));
  return root;
}
