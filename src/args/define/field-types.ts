/** What every option, operand and variable can say about itself. */
export interface FieldSettings {
  readonly description?: string | undefined;
  /** Keeps it out of help, completion and suggestions. */
  readonly hidden?: boolean | undefined;
}

/** Settings of whatever takes a value. */
export interface ValueSettings<Required extends boolean, Default> extends FieldSettings {
  /** Makes it an error if no source gives a value. */
  readonly required?: Required;
  /** The value when no source gives one. Transforms apply to it too. */
  readonly default?: Default;
  /** The name of the value in help, as in `--out <file>`. */
  readonly valueName?: string | undefined;
  /** What a shell offers for the value. The default is its choices, or files for text. */
  readonly complete?: "file" | "directory" | "none" | undefined;
}

/** Settings of whatever is typed by name: options, flags and counts. */
export interface NamedSettings<Global extends boolean> extends FieldSettings {
  /** One or more short names, such as `"p"`. A name may have several letters. */
  readonly short?: string | readonly string[] | undefined;
  /** The long name, or false for none. The default is the key in kebab case. */
  readonly long?: string | false | undefined;
  /** Further long names. */
  readonly aliases?: readonly string[] | undefined;
  /** The environment variable that gives the value when the command line does not. */
  readonly env?: string | undefined;
  /** Makes it work in subcommands too. */
  readonly global?: Global;
  /** Keys that cannot be given together with this one. */
  readonly conflicts?: readonly string[] | undefined;
  /** Keys that must be given if this one is. */
  readonly requires?: readonly string[] | undefined;
  /** The title of the section of the help that lists it. */
  readonly heading?: string | undefined;
  /** Puts a blank line before it in the help. */
  readonly separator?: boolean | undefined;
  /** A use of it, shown in the help. */
  readonly example?: string | undefined;
}

/** Every setting as the parser sees it, with the types of values forgotten. */
export interface AnySettings extends ValueSettings<boolean, unknown>, NamedSettings<boolean> {
  readonly arity?: number | "many";
  readonly repeat?: boolean;
  readonly variadic?: boolean;
  readonly implicit?: unknown;
  /** The value of the `--no-` form of an option that has one. */
  readonly negated?: string;
  readonly toggle?: boolean | undefined;
  readonly transform?: (value: unknown) => unknown;
  readonly transformAll?: (values: unknown) => unknown;
}
