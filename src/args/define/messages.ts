import { VALUE_MESSAGES, type ValueMessages } from "../../values/conversion.js";
import { HELP_MESSAGES, type HelpMessages } from "./help-messages.js";

/** Every heading and message. A command's `messages` replaces any of them. Text from the user arrives quoted. */
export interface Messages extends ValueMessages, HelpMessages {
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

function listMessages(): Required<Messages> {
  return {
    ...VALUE_MESSAGES,
    ...HELP_MESSAGES,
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

export const MESSAGES: Required<Messages> = /* @__PURE__ */ listMessages();
