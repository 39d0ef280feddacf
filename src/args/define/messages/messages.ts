import { VALUE_MESSAGES, type ValueMessages } from "../../../values/conversion.js";
import type { AskingMessages } from "./asking-messages.js";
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

  // These are optional, so that a program which translates all of the above still compiles.
  readonly warning?: string;
  readonly deprecatedUse?: (name: string, advice: string | undefined) => string;
  readonly ambiguousOption?: (word: string, names: readonly string[]) => string;
  /** For a list that was not given, and that `transformAll` refuses to have empty. */
  readonly missingList?: (name: string, reason: string) => string;
  /** In place of `wrongValue` and `refusedValue`, where the value must not be shown. */
  readonly wrongSecret?: (subject: string, expected: string) => string;
  readonly refusedSecret?: (subject: string, reason: string | undefined) => string;
  readonly unknownConfigKey?: (key: string) => string;
  readonly invalidConfig?: (value: string) => string;
  /** For a parent's option whose key a subcommand reuses. `field` is the subcommand's, and goes after `command`. */
  readonly misplacedOption?: (name: string, field: string, command: string | undefined) => string;
  /** Adds the right place to the error of a parent's required option that was typed too late. */
  readonly lateOption?: (message: string, command: string | undefined) => string;
  /** Adds the cause to the message of an error that comes of an option or a command after `--`. */
  readonly endedOptions?: (message: string) => string;
  /** The warning for `--force false`. `spelling` would give the flag that value. */
  readonly wordAfterFlag?: (word: string, name: string, spelling: string) => string;
  /** For a command's `validate` that refuses the values and gives no reason. */
  readonly refusedLine?: string;
  /** The words of `askMissing`, which brings the English ones with it. */
  readonly asking?: { readonly [Name in keyof AskingMessages]?: AskingMessages[Name] | undefined };
}

export function defaultMessages(): Required<Messages> {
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
    warning: "warning",
    deprecatedUse: (name, advice) => `${name} is deprecated${advice ? `: ${advice}` : ""}`,
    ambiguousOption: (word, names) => `the option ${word} could be ${names.join(" or ")}`,
    missingList: (name, reason) => `${name} is needed: ${reason}`,
    wrongSecret: (subject, expected) => `${subject} needs ${expected}`,
    refusedSecret: (subject, reason) => `${subject} is not valid${reason ? `: ${reason}` : ""}`,
    unknownConfigKey: (key) => `unknown setting ${key}`,
    invalidConfig: (value) => `the settings must be an object, but got ${value}`,
    misplacedOption: (name, field, command) =>
      `${name} has no effect here; ${command ? `put ${field} after ${command}` : `use ${field}`}`,
    lateOption: (message, command) => `${message}; put it before ${command ?? "the first argument"}`,
    endedOptions: (message) => `${message} ("--" ended the options)`,
    wordAfterFlag: (word, name, spelling) =>
      `${word} is read as an argument; if it was meant as the value of ${name}, use ${spelling}`,
    refusedLine: "the command line is not valid",
    asking: {},
  };
}
