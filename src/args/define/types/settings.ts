import type { ColorLevel } from "../../../termcolor/level.js";
import type { Candidate } from "../../../values/candidates.js";

/** Finds candidates when Tab is pressed. `values` has what the words before the cursor and the other sources give. */
type Completer = (
  prefix: string,
  context: { readonly values: Readonly<Record<string, unknown>> },
) => readonly Candidate[] | Promise<readonly Candidate[]>;

/** What a `prints` function gets beside the value. All but `root` are options of `help`. */
export interface PrintContext {
  /** The command that was given to `run` or `parse`. */
  readonly root: { readonly kind: "command" };
  /** The subcommands taken, up to the last one that was typed. */
  readonly path: readonly string[];
  readonly columns: number;
  readonly colorLevel: ColorLevel;
}

/** The setting of an option or a flag that asks for a text in place of a run. */
export interface Printing<Value> {
  /** Gives a text to print in place of a run. Like `--help`, it wins over errors. It can throw to refuse the value. */
  readonly prints?: ((value: Value, context: PrintContext) => string) | undefined;
}

/** What every option, operand and variable can say about itself. */
export interface FieldSettings {
  readonly description?: string | undefined;
  /** Keeps it out of help, completion and suggestions. With `"help"`, it is still completed and suggested. */
  readonly hidden?: boolean | "help" | undefined;
  /** Longer text for `--help`, the man page and Markdown. `-h` leaves it out. */
  readonly details?: string | undefined;
  /** Shown in help in place of the default. With false, no default is shown. */
  readonly defaultText?: string | false | undefined;
  /** Marks it in help, and gives a warning when it is used. A text says what to do instead. */
  readonly deprecated?: boolean | string | undefined;
  /** Keeps its value and its default out of errors, help, man pages and completion. */
  readonly secret?: boolean | undefined;
}

/** Settings of whatever takes a value. */
export interface ValueSettings<Required extends boolean, Default> extends FieldSettings {
  /** Makes it an error if no source gives a value. */
  readonly required?: Required | undefined;
  /** The value when no source gives one. Transforms apply to it too. */
  readonly default?: Default;
  /** The name of the value in help, as in `--out <file>`. */
  readonly valueName?: string | undefined;
  /** What a shell offers for the value. The default is its choices, or files for text. */
  readonly complete?: "file" | "directory" | "none" | Completer | undefined;
}

/** Settings of whatever is typed by name: options, flags and counts. */
export interface NamedSettings<Global extends boolean> extends FieldSettings {
  /** One or more short names, such as `"p"`. A name may have several letters. */
  readonly short?: string | readonly string[] | undefined;
  /** The long name, or false for none. The default is the key in kebab case. */
  readonly long?: string | false | undefined;
  /** Further long names. */
  readonly aliases?: readonly string[] | undefined;
  /** Long names that work, and are never shown, completed or suggested. */
  readonly hiddenAliases?: readonly string[] | undefined;
  /**
   * The environment variable that gives the value when the command line does not. With false, `envPrefix` gives none.
   */
  readonly env?: string | false | undefined;
  /** Makes it work in subcommands too. */
  readonly global?: Global | undefined;
  /** Keys that cannot be given together with this one. */
  readonly conflicts?: readonly string[] | undefined;
  /** Keys that must be given if this one is. */
  readonly requires?: readonly string[] | undefined;
  /** Values by key, which stand in for the defaults of those keys when this one is given. */
  readonly implies?: Readonly<Record<string, unknown>> | undefined;
  /** Keys of options. Of this one and those, the last on the command line wins, and the others count as not given. */
  readonly overrides?: readonly string[] | undefined;
  /** The title of the section of the help that lists it. */
  readonly heading?: string | undefined;
  /** Puts a blank line before it in the help. */
  readonly separator?: boolean | undefined;
  /** A use of it, shown in the help. */
  readonly example?: string | undefined;
}

/** How an option finds its values among the words. */
export interface WordSettings<Terminator extends string | undefined = string> {
  /** Takes the next word as its value whatever it looks like. A list then runs to `terminator` or the end. */
  readonly hyphenValues?: boolean | undefined;
  /**
   * The word that ends a list of `arity: "many"`, such as `";"`. A second use needs `repeat`, and is a list of its own.
   */
  readonly terminator?: Terminator | undefined;
  /** With `implicit`: the value may also be the next word, unless that looks like an option. */
  readonly takesNext?: boolean | undefined;
  /** Splits each word of a list, from any source. With false, a variable is not split at commas. */
  readonly delimiter?: string | false | undefined;
}

/** Every setting as the parser sees it, with the types of values forgotten. */
export interface AnySettings
  extends ValueSettings<boolean, unknown>,
    NamedSettings<boolean>,
    WordSettings,
    Printing<unknown> {
  readonly dotted?: boolean;
  readonly arity?: number | "many";
  readonly repeat?: boolean;
  readonly variadic?: boolean;
  readonly afterDashes?: boolean;
  readonly optional?: boolean;
  readonly implicit?: unknown;
  /** The value of the `--no-` form of an option that has one. */
  readonly negated?: string;
  readonly toggle?: boolean | undefined;
  readonly transform?: (value: unknown) => unknown;
  readonly transformAll?: (values: unknown) => unknown;
}
