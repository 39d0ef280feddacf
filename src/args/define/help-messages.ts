/** The headings and notes of help, man pages and Markdown. */
export interface HelpMessages {
  readonly usage: string;
  readonly commands: string;
  readonly operands: string;
  readonly options: string;
  readonly globalOptions: string;
  readonly environment: string;
  readonly examples: string;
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
}

export const HELP_MESSAGES: HelpMessages = {
  usage: "Usage",
  commands: "Commands",
  operands: "Arguments",
  options: "Options",
  globalOptions: "Global options",
  environment: "Environment",
  examples: "Examples",
  manHeadings: { name: "Name", synopsis: "Synopsis", description: "Description", authors: "Authors" },
  placeholder: (kind) => (kind === "keyValue" ? "key=value" : kind),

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
};
