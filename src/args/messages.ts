import { VALUE_MESSAGES, type ValueMessages } from "../values/conversion.js";

/** Every heading and message. A command's `messages` replaces any of them. Text from the user arrives quoted. */
export interface Messages extends ValueMessages {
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

  readonly error: string;
  readonly suggestion: (name: string) => string;
  readonly moreHelp: (command: string) => string;
  readonly unknownOption: (word: string) => string;
  readonly unknownCommand: (word: string) => string;
  readonly unexpectedOperand: (word: string) => string;
  readonly unexpectedValue: (name: string) => string;
  readonly missingCommand: (names: readonly string[]) => string;
  readonly missingValue: (name: string, count: number) => string;
  readonly missingRequired: (name: string, env: string | undefined) => string;
  readonly repeatedOption: (name: string) => string;
  readonly conflict: (name: string, other: string) => string;
  readonly missingRequirement: (name: string, needed: string) => string;
  readonly missingOneOf: (names: readonly string[]) => string;
  /** What an error calls a value that came from the config object. */
  readonly configKey: (key: string) => string;
}

function listMessages(): Messages {
  return {
    ...VALUE_MESSAGES,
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

    error: "error",
    suggestion: (name) => `Did you mean ${name}?`,
    moreHelp: (command) => `For more information, run ${command}`,
    unknownOption: (word) => `unknown option ${word}`,
    unknownCommand: (word) => `unknown command ${word}`,
    unexpectedOperand: (word) => `unexpected argument ${word}`,
    unexpectedValue: (name) => `${name} takes no value`,
    missingCommand: (names) => `a command is needed: ${names.join(", ")}`,
    missingValue: (name, count) => `${name} needs ${count === 1 ? "a value" : `${count} values`}`,
    missingRequired: (name, env) => (env ? `${name} is required, unless ${env} is set` : `${name} is required`),
    repeatedOption: (name) => `${name} can be given only once`,
    conflict: (name, other) => `${name} cannot be used with ${other}`,
    missingRequirement: (name, needed) => `${name} needs ${needed} as well`,
    missingOneOf: (names) => `one of ${names.join(", ")} is required`,
    configKey: (key) => `the setting ${key}`,
  };
}

export const MESSAGES: Messages = /* @__PURE__ */ listMessages();
