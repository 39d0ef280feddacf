import { invalidDefinition } from "../../checks/arguments.js";
import { quote } from "../../checks/quote.js";
import type { NoInference } from "../../values/no-inference.js";
import { Scope } from "./scope/scope.js";
import type { CommandNode } from "./scope/subcommands.js";
import type {
  AnyDefinition,
  Command,
  CommandSettings,
  Commands,
  Group,
  Options,
  Positionals,
  RunContext,
  UnknownCommandContext,
  Variables,
} from "./types/commands.js";
import type {
  ColorOption,
  EarlyValuesOf,
  Flat,
  GlobalsOf,
  Invocations,
  Nothing,
  ValuesOf,
} from "./types/invocations.js";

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
  /** Judges the values of this command or any below it, once all else is valid. It gives true, or an error's text. */
  readonly validate?: ((values: HookValues) => boolean | string) | undefined;
  /** Runs before the handler of this command or any below it, from the root down. It may be asynchronous. */
  readonly before?: ((values: HookValues, context: RunContext<keyof HookValues>) => unknown) | undefined;
  /** The handler that `run` calls. It may be asynchronous. */
  readonly run?: ((values: Values, context: RunContext<keyof Values>) => unknown) | undefined;
  /** Runs after the handler, from the leaf up, also when that has failed. It may be asynchronous. */
  readonly after?: ((values: HookValues, context: RunContext<keyof HookValues>) => unknown) | undefined;
  /** Takes a word that names no subcommand, with the words after it. It gives false to have the usual error. */
  readonly onUnknownCommand?:
    | ((
        name: string,
        words: string[],
        context: UnknownCommandContext<NoInference<EarlyValuesOf<GlobalsOf<I> & O & ColorOption<Color> & V>>>,
      ) => unknown)
    | undefined;
}

function createNode(definition: AnyDefinition): CommandNode {
  if (definition === undefined || definition === null)
    throw invalidDefinition(`command needs an object of settings, but got ${quote(definition)}`);
  if (definition.before && typeof definition.before !== "function")
    throw invalidDefinition(`before must be a function, but got ${quote(definition.before)}`);
  const scope = new Scope(definition);
  if (scope.takesUnknownCommands && (scope.positionals.length > 0 || scope.defaultCommand || definition.collectRest))
    throw invalidDefinition(
      "onUnknownCommand would never be called, since operands, collectRest or a default command take the word",
    );
  scope.checkCommandsBelow();
  return { kind: "command", root: scope };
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
  return createNode(definition as AnyDefinition);
}
