/**
 * The headings and notes of help, man pages and Markdown. Those added after 0.1 are optional, so that a full
 * translation still compiles.
 */
export interface HelpMessages {
  readonly usage: string;
  readonly commands: string;
  readonly operands: string;
  readonly options: string;
  readonly globalOptions: string;
  readonly environment: string;
  readonly examples: string;
  /** Where there are headings, the title of the commands that have none. */
  readonly otherCommands?: string;
  /** Where there are headings, the title of the built-in options. */
  readonly otherOptions?: string;
  /** The title of the footer in a man page. */
  readonly notes?: string;
  /** The headings that only a man page has. */
  readonly manHeadings: Readonly<Record<"name" | "synopsis" | "description" | "authors", string>>;
  /** The names of value types, and of the other parts of a usage line. */
  readonly placeholder: (kind: string) => string;

  readonly helpDescription: string;
  readonly helpCommandDescription: string;
  readonly versionDescription: string;
  readonly colorDescription: string;

  readonly requiredNote: string;
  readonly repeatNote: string;
  readonly defaultCommandNote: string;
  readonly defaultNote: (value: string) => string;
  readonly choicesNote: (choices: readonly string[]) => string;
  readonly envNote: (name: string) => string;
  readonly aliasesNote: (names: readonly string[]) => string;
  readonly conflictsNote: (names: readonly string[]) => string;
  readonly requiresNote: (names: readonly string[]) => string;
  readonly exampleNote: (example: string) => string;
  readonly deprecatedNote?: (advice: string) => string;
  readonly impliesNote?: (options: readonly string[]) => string;
  readonly overridesNote?: (names: readonly string[]) => string;
  readonly delimiterNote?: (delimiter: string) => string;
  readonly terminatorNote?: (word: string) => string;
  readonly takesRestNote?: string;
  readonly endsOptionsNote?: string;
}

export const HELP_MESSAGES: Required<HelpMessages> = {
  usage: "Usage",
  commands: "Commands",
  operands: "Arguments",
  options: "Options",
  globalOptions: "Global options",
  environment: "Environment",
  examples: "Examples",
  otherCommands: "Other commands",
  otherOptions: "Other options",
  notes: "Notes",
  manHeadings: { name: "Name", synopsis: "Synopsis", description: "Description", authors: "Authors" },
  placeholder: (kind) => (kind === "keyValue" ? "key=value" : kind === "byteSize" ? "size" : kind),

  helpDescription: "Print this help",
  helpCommandDescription: "Print the help of a command",
  versionDescription: "Print the version",
  colorDescription: "When to use color",

  requiredNote: "required",
  repeatNote: "repeatable",
  defaultCommandNote: "default",
  defaultNote: (value) => `default: ${value}`,
  choicesNote: (choices) => `choices: ${choices.join(", ")}`,
  envNote: (name) => `env: ${name}`,
  aliasesNote: (names) => `also: ${names.join(", ")}`,
  conflictsNote: (names) => `conflicts: ${names.join(", ")}`,
  requiresNote: (names) => `requires: ${names.join(", ")}`,
  exampleNote: (example) => `example: ${example}`,
  deprecatedNote: (advice) => (advice ? `deprecated: ${advice}` : "deprecated"),
  impliesNote: (options) => `implies: ${options.join(", ")}`,
  overridesNote: (names) => `overrides: ${names.join(", ")}`,
  delimiterNote: (delimiter) => `separated by "${delimiter}"`,
  terminatorNote: (word) => `ends at "${word}"`,
  takesRestNote: "takes the rest of the line",
  endsOptionsNote: "options go before it",
};
