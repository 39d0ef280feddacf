import type { Field } from "../fields/builders.js";
import type { Messages } from "../messages/messages.js";

/** Where a value came from. */
export type Source = "argv" | "env" | "config" | "default";

export type Options = Readonly<Record<string, Field<unknown, "option" | "flag" | "count">>>;
export type Positionals = Readonly<Record<string, Field<unknown, "positional">>>;
export type Variables = Readonly<Record<string, Field<unknown, "variable" | "presence">>>;
export type Commands = Readonly<Record<string, Command | LazyCommand>>;

/** A command that was taken, and the values that it gets. */
export interface Invocation {
  /** The subcommands taken, by their keys. */
  readonly path: readonly string[];
  /** `path` joined by spaces. Comparing it narrows the type of `values`. */
  readonly command: string;
  readonly values: Record<string, unknown>;
}

/** A checked definition, made by `command`. `Taken` is the union of the ways in which it can be invoked. */
export interface Command<Taken extends Invocation = Invocation> {
  readonly kind: "command";
  /** For the compiler only. */
  readonly "~types"?: Taken;
}

/** A subcommand that is loaded when it is taken, made by `lazy`. */
export interface LazyCommand<Taken extends Invocation = Invocation> {
  readonly kind: "lazy";
  /** For the compiler only. */
  readonly "~types"?: Taken;
}

/** What the list of commands shows. */
export interface CommandSummary {
  /** Its first line stands in the list of commands. */
  readonly description?: string | undefined;
  /** Further names of a subcommand. */
  readonly aliases?: readonly string[] | undefined;
  /** Names of a subcommand that work, and are never shown, completed or suggested. */
  readonly hiddenAliases?: readonly string[] | undefined;
  /** Keeps a subcommand out of help, completion and suggestions. With `"help"`, it is still completed and suggested. */
  readonly hidden?: boolean | "help" | undefined;
  /** The title of the section of its parent's help that lists a subcommand. */
  readonly heading?: string | undefined;
  /** Marks a subcommand in help, and gives a warning when it is taken. A text says what to do instead. */
  readonly deprecated?: boolean | string | undefined;
}

/** A handler's second argument. */
export interface RunContext<Key extends PropertyKey = string> {
  /** The subcommands taken. */
  readonly path: readonly string[];
  /** Where each value came from. */
  readonly sources: Readonly<Record<Key, Source>>;
  /** The words that `collectRest` gathered. */
  readonly rest: readonly string[];
  /** The command that was given to `run`. */
  readonly root: Command;
  /** Sets the exit status, and goes on. */
  readonly setStatus: (status: number) => void;
  /** Ends the handler, prints the message as an error and sets the status, by default 1. */
  readonly fail: (message: string, status?: number) => never;
}

/** The third argument of `onUnknownCommand`. */
export interface UnknownCommandContext<Values = Record<string, unknown>>
  extends Pick<RunContext, "path" | "root" | "setStatus" | "fail"> {
  /** What the words before the name and the other sources give. A required value may be undefined. */
  readonly values: Values;
}

/** Keys of which exactly one, or at least one, must be given. */
export type Group<Key = string> = { readonly exactlyOne: readonly Key[] } | { readonly atLeastOne: readonly Key[] };

/** Spellings beyond GNU's rules. */
export interface Syntax {
  /** `-n=x` gives `x`, where by default it gives `=x`. */
  readonly shortEquals?: boolean | undefined;
  /** `--dryRun` works for `--dry-run`. */
  readonly camelCase?: boolean | undefined;
  /** A long name can be cut to a prefix that leaves no doubt. */
  readonly abbreviations?: boolean | undefined;
  /** A flag takes a next word of `true` or `false` as its value. */
  readonly booleanWords?: boolean | undefined;
  /** Under `collectRest`, an unknown option takes the next word with it to `rest`, in place of leaving an operand. */
  readonly unknownTakesNext?: boolean | undefined;
}

/** One short name or several, such as `"V"` or `["h", "?"]`. */
interface ShortNames {
  readonly short?: string | readonly string[] | undefined;
}

/** The options and the subcommand that come free. */
export interface Builtins {
  /** With false, there is no `-h` or `--help`. An object gives it short names in place of `-h`. */
  readonly help?: boolean | ShortNames | undefined;
  /** With false, there is no `help` subcommand. */
  readonly helpCommand?: boolean | undefined;
  /** With false, there is no `--version`. An object gives it short names. */
  readonly version?: boolean | ShortNames | undefined;
}

/** The settings that do not depend on a command's fields. Those from `prefixes` on reach its subcommands too. */
export interface CommandSettings<Color extends boolean = boolean, Standalone extends boolean = boolean>
  extends CommandSummary {
  /** The program's name. A subcommand is named by its key. */
  readonly name?: string | undefined;
  readonly version?: string | undefined;
  /** Exactly what `--version` prints. */
  readonly versionText?: string | undefined;
  readonly author?: string | undefined;
  /** Longer text for `--help`, the man page and Markdown. `-h` leaves it out. */
  readonly details?: string | undefined;
  /** One or more whole usage lines, in place of the generated one. */
  readonly usage?: string | readonly string[] | undefined;
  /** Text after everything else in the help. */
  readonly footer?: string | undefined;
  /** Whole command lines, shown at the end of the help. */
  readonly examples?: readonly (string | { readonly command: string; readonly description: string })[] | undefined;
  /** For the root: changes the words before they are read. What it throws becomes a usage error. */
  readonly rewrite?: ((words: string[]) => readonly string[]) | undefined;
  /** Gathers unknown options and surplus operands in `rest`, where by default they are errors. */
  readonly collectRest?: boolean | undefined;
  /** Ends the options at the first operand. Every later word is an operand, even `--` and `--help`. */
  readonly stopAtOperand?: boolean | undefined;
  /** Frees a subcommand of its ancestors' hooks, and of the required fields and groups that it does not inherit. */
  readonly standalone?: Standalone | undefined;
  /** Adds the global options `--color[=auto|always|never]` and `--no-color`, which `run` applies. */
  readonly colorOption?: Color | undefined;
  /** What long and short names start with. The defaults are `--` and `-`. */
  readonly prefixes?: { readonly long?: string | undefined; readonly short?: string | undefined } | undefined;
  /** Allows spellings beyond GNU's rules. */
  readonly syntax?: Syntax | undefined;
  /** Gives each option a variable: with `"APP"`, that of `dryRun` is `APP_DRY_RUN`. */
  readonly envPrefix?: string | undefined;
  /** Makes an unknown key in the config an error. */
  readonly strictConfig?: boolean | undefined;
  /** Turns off `--help`, the `help` subcommand or `--version`, or sets the short names of the two options. */
  readonly builtins?: Builtins | undefined;
  /** Makes it an error to repeat a single option, where by default the last wins. */
  readonly rejectRepeats?: boolean | undefined;
  /** Prints the full help after errors, in place of the usage line. */
  readonly helpOnError?: boolean | undefined;
  /** The exit status of a usage error. The default is 2. */
  readonly usageStatus?: number | undefined;
  /** Replaces headings and messages. */
  readonly messages?: { readonly [Name in keyof Messages]?: Messages[Name] | undefined } | undefined;
}

/** A definition as the parser sees it, with the types of values forgotten. */
export interface AnyDefinition extends CommandSettings {
  readonly options?: Options;
  readonly inherits?: Options;
  readonly positionals?: Positionals;
  readonly variables?: Variables;
  readonly groups?: readonly Group[];
  readonly commands?: Commands;
  readonly defaultCommand?: string;
  readonly validate?: (values: Record<string, unknown>) => boolean | string;
  readonly before?: (values: Record<string, unknown>, context: RunContext) => unknown;
  readonly after?: (values: Record<string, unknown>, context: RunContext) => unknown;
  readonly onUnknownCommand?: (name: string, words: string[], context: UnknownCommandContext) => unknown;
  readonly run?: (values: Record<string, unknown>, context: RunContext) => unknown;
}
