import { quote } from "../../checks/quote.js";
import { sanitize } from "../../checks/text-argument.js";
import type { Entry } from "../define/fields/entry.js";
import type { Scope } from "../define/scope/scope.js";

/** What is wrong with a command line. */
export type UsageErrorCode =
  | "UNKNOWN_OPTION"
  | "UNKNOWN_COMMAND"
  | "UNEXPECTED_OPERAND"
  | "UNEXPECTED_VALUE"
  | "MISSING_COMMAND"
  | "MISSING_VALUE"
  | "MISSING_REQUIRED"
  | "INVALID_VALUE"
  | "REPEATED_OPTION"
  | "CONFLICT"
  | "MISSING_REQUIREMENT"
  | "MISSING_ONE_OF"
  | "COMMAND_NOT_LOADED"
  | "AMBIGUOUS_OPTION"
  | "UNKNOWN_CONFIG_KEY"
  | "INVALID_CONFIG";

/** One fault of a command line. It is data, and is never thrown. */
export interface UsageError {
  readonly code: UsageErrorCode;
  /** One line, safe to print. */
  readonly message: string;
  /** The option as it was typed, or the operand or variable concerned. */
  readonly option: string | undefined;
  /** The description of that option. */
  readonly description: string | undefined;
  /** The name or value that was probably meant. */
  readonly suggestion: string | undefined;
}

interface Subject {
  readonly option?: string;
  /** The field that the error is about. Its description is shown under the message. */
  readonly entry?: Entry;
  readonly suggestion?: string | undefined;
}

export function usageError(code: UsageErrorCode, message: string, subject: Subject = {}): UsageError {
  const { option, entry, suggestion } = subject;
  return { code, message: sanitize(message), option, description: entry?.settings.description, suggestion };
}

/** Whether an error is about a field or a command that was not given. */
export function isLack({ code }: UsageError): boolean {
  return ["MISSING_COMMAND", "MISSING_REQUIRED", "MISSING_REQUIREMENT", "MISSING_ONE_OF"].includes(code);
}

/** For an option, typed as `name`, that got too few or too many values. */
export function wrongCount({ messages }: Scope, entry: Entry, name: string): UsageError {
  const message = messages.missingValue(name, entry.arity === Infinity ? 1 : entry.arity);
  return usageError("MISSING_VALUE", message, { option: name, entry });
}

export function notLoaded(key: string): UsageError {
  const message = `the command ${quote(key)} is lazy and not loaded; use parseAsync, run or loadAll`;
  return usageError("COMMAND_NOT_LOADED", message);
}
