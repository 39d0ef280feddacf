/** What the description of an option, an operand and a variable have in common. */
export interface FieldDescription {
  readonly key: string;
  readonly description: string;
  readonly hidden: boolean;
  readonly required: boolean;
  /** `string`, `integer`, `number`, `boolean`, `choice`, `keyValue`, or `value` for a function or a schema. */
  readonly type: string;
  /** The name of the value in help. */
  readonly valueName: string;
  readonly choices: readonly string[];
  readonly min: string | undefined;
  readonly max: string | undefined;
  /** The default as a user would type it. */
  readonly default: string | undefined;
  readonly env: string | undefined;
  /** Whether it can be given several times, or for an operand whether it is variadic. */
  readonly repeat: boolean;
  /** What a shell should offer besides the choices. */
  readonly complete: "file" | "directory" | "none";
}

/** An option as plain data. Names include their prefixes. */
export interface OptionDescription extends FieldDescription {
  readonly short: readonly string[];
  /** The first is the main name, and the others are aliases. */
  readonly long: readonly string[];
  /** The `--no-` form, where it is worth showing. */
  readonly negation: string | undefined;
  /** The words that it takes: 0 for a flag or a count. */
  readonly arity: number | "many";
  /** Whether the value is optional, and so must be attached. */
  readonly optionalValue: boolean;
  /** Whether it is a global option of a command further up. */
  readonly inherited: boolean;
  readonly conflicts: readonly string[];
  readonly requires: readonly string[];
  readonly heading: string | undefined;
  readonly separator: boolean;
  readonly example: string | undefined;
}

/** A command as plain data. Help, completion scripts, man pages and Markdown are made from it. */
export interface CommandDescription {
  readonly name: string;
  /** The subcommands that lead to it. */
  readonly path: readonly string[];
  readonly aliases: readonly string[];
  readonly description: string;
  readonly version: string | undefined;
  readonly author: string | undefined;
  readonly hidden: boolean;
  /** Whether its parent takes it when no command is named. */
  readonly isDefault: boolean;
  /** Whether `help <command>` works in it. */
  readonly hasHelpCommand: boolean;
  /** Each way to call it: the command's words, and the parts that follow them. */
  readonly usage: readonly { readonly command: string; readonly parts: readonly string[] }[];
  /** In the order of the help, the built-in ones included. */
  readonly options: readonly OptionDescription[];
  readonly positionals: readonly FieldDescription[];
  readonly variables: readonly FieldDescription[];
  readonly examples: readonly { readonly command: string; readonly description: string }[];
  readonly commands: readonly CommandDescription[];
}
