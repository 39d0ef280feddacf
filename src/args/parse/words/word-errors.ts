// The errors about commands and operands, with their suggestions.
import { isOffered } from "../../define/fields/entry.js";
import type { Scope } from "../../define/scope/scope.js";
import { suggest } from "../suggest.js";
import { usageError } from "../usage-error.js";
import type { Scan } from "./scan.js";
import { quoteUnplaced } from "./secret-words.js";

function offeredCommands(scope: Scope): string[] {
  return scope.subcommands.filter(({ summary }) => isOffered(summary)).map(({ key }) => key);
}

export function reportMissingCommand({ scope, errors }: Scan): void {
  const listed = scope.subcommands.filter(({ summary }) => !summary.hidden).map(({ key }) => key);
  errors.push(usageError("MISSING_COMMAND", scope.messages.missingCommand(listed)));
}

export function reportUnknownCommand(scan: Scan, word: string): void {
  const { scope, errors } = scan;
  const suggestion = suggest(word, offeredCommands(scope));
  errors.push(usageError("UNKNOWN_COMMAND", scope.messages.unknownCommand(quoteUnplaced(scan, word)), { suggestion }));
  scan.hasGivenUp = true;
}

export function reportSurplus(scan: Scan, word: string): void {
  const { scope, errors, defaultedFrom } = scan;
  if (scan.hasSurplus || scan.hasGivenUp) return;
  scan.hasSurplus = true;
  // The word that led to a default command may be a mistyped sibling.
  const suggestion = suggest(word, defaultedFrom.flatMap(offeredCommands));
  const message = scope.messages.unexpectedOperand(quoteUnplaced(scan, word));
  errors.push(usageError("UNEXPECTED_OPERAND", message, { suggestion }));
}
