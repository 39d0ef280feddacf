// A member that came after 0.2 is there only where its setting is used, since programs compare these objects.

/** What the description of an option, an operand and a variable have in common. */
export interface FieldDescription {
  readonly key: string;
  readonly description: string;
  readonly details: string;
  readonly hidden: boolean;
  /** The advice, which may be empty, or undefined if it is not deprecated. */
  readonly deprecated: string | undefined;
  /** Whether its value is kept out of all output. It then shows no default and no choices. */
  readonly secret: boolean;
  readonly required: boolean;
  /** The kind of its value type, such as `string`, `integer` or `choice`, or `value` for a function or a schema. */
  readonly type: string;
  /** The name of the value in help. */
  readonly valueName: string;
  readonly choices: readonly string[];
  /** The same words with their aliases and descriptions, if any has one. */
  readonly choiceDetails?: readonly {
    readonly value: string;
    readonly aliases: readonly string[];
    readonly description: string;
  }[];
  /** The base in which an integer is typed, if its type sets one. `min`, `max` and `default` are in that base. */
  readonly radix: number | undefined;
  readonly min: string | undefined;
  readonly max: string | undefined;
  /** The default as a user would type it, or the `defaultText`. */
  readonly default: string | undefined;
  readonly env: string | undefined;
  /** Whether it can be given several times, or for an operand whether it is variadic. */
  readonly repeat: boolean;
  /** What each word of a list is split at. */
  readonly delimiter: string | undefined;
  /** Whether it is the operand that takes the words after `--`. */
  readonly afterDashes: boolean;
  /** What a shell should offer besides the choices. */
  readonly complete: "file" | "directory" | "none";
  /** Whether a function finds its candidates when Tab is pressed. */
  readonly hasCompleter: boolean;
}

/** An option as plain data. Names include their prefixes. */
export interface OptionDescription extends FieldDescription {
  readonly short: readonly string[];
  /** The first is the main name, and the others are aliases. */
  readonly long: readonly string[];
  readonly hiddenAliases?: readonly string[];
  /** True if it also takes `--name.key=value`. */
  readonly dotted?: boolean;
  /** The `--no-` form, where it is worth showing. */
  readonly negation: string | undefined;
  /** The words that it takes: 0 for a flag or a count. */
  readonly arity: number | "many";
  /** Whether the value is optional. It must then be attached, unless `takesNext` is set. */
  readonly optionalValue: boolean;
  readonly takesNext: boolean;
  readonly hyphenValues: boolean;
  readonly terminator: string | undefined;
  /** Whether it is ttykit's own option for help, the version or colour. */
  readonly builtin: boolean;
  /** Whether it is a global option of a command further up. */
  readonly inherited: boolean;
  readonly conflicts: readonly string[];
  readonly requires: readonly string[];
  readonly overrides: readonly string[];
  /** Each as a user would type it, such as `--no-stash` or `--level=debug`. */
  readonly implies: readonly string[];
  readonly heading: string | undefined;
  readonly separator: boolean;
  readonly example: string | undefined;
}

/** A command as plain data. Help, man pages and Markdown are made from it. */
export interface CommandDescription {
  readonly name: string;
  /** The subcommands that lead to it. */
  readonly path: readonly string[];
  readonly aliases: readonly string[];
  readonly hiddenAliases?: readonly string[];
  readonly description: string;
  readonly details: string;
  readonly footer: string;
  readonly version: string | undefined;
  readonly versionText: string | undefined;
  readonly author: string | undefined;
  readonly hidden: boolean;
  /** The advice, which may be empty, or undefined if it is not deprecated. */
  readonly deprecated: string | undefined;
  /** The title under which its parent lists it. */
  readonly heading: string | undefined;
  readonly standalone: boolean;
  readonly stopAtOperand: boolean;
  /** The further spellings that it accepts. */
  readonly syntax: {
    readonly shortEquals: boolean;
    readonly camelCase: boolean;
    readonly abbreviations: boolean;
    readonly booleanWords?: boolean;
    readonly unknownTakesNext?: boolean;
  };
  /** Whether its parent takes it when no command is named. */
  readonly isDefault: boolean;
  /** Whether `help <command>` works in it. */
  readonly hasHelpCommand: boolean;
  /** Each way to call it: the command's words, and the parts that follow them. An author's line may have only parts. */
  readonly usage: readonly { readonly command: string; readonly parts: readonly string[] }[];
  /** In the order of the help, the built-in ones included. */
  readonly options: readonly OptionDescription[];
  readonly positionals: readonly FieldDescription[];
  readonly variables: readonly FieldDescription[];
  readonly examples: readonly { readonly command: string; readonly description: string }[];
  readonly commands: readonly CommandDescription[];
}

/** What a list of commands shows, which is known without loading the command. */
export type ListedCommand = Pick<
  CommandDescription,
  "name" | "aliases" | "hiddenAliases" | "description" | "hidden" | "deprecated" | "heading" | "isDefault"
>;

/** What the help of one command needs. */
export interface Page extends Omit<CommandDescription, "commands"> {
  readonly commands: readonly ListedCommand[];
}
