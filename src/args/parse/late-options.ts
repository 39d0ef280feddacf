// A parent's option counts only before the subcommand. "Is required" alone would puzzle a user who typed it later.

import { sanitize } from "../../checks/text-argument.js";
import type { Entry } from "../define/checked-field.js";
import { withNewerMessages } from "../define/messages.js";
import { displayName } from "../define/option-names.js";
import type { Scope } from "../define/scope.js";
import { lex } from "./lexer.js";
import type { Scanner } from "./scanner.js";
import type { UsageError } from "./usage-error.js";

function isNamedIn(words: readonly string[], entry: Entry, owner: Scope): boolean {
  return words.some((word) => {
    const token = lex(word, owner);
    return token.kind === "options" && token.names.some((name) => name.entry === entry);
  });
}

/** The error, with the right place for its option if that is missing because it was typed too late. */
export function withRightPlace(error: UsageError, scanner: Scanner): UsageError {
  if (error.code !== "MISSING_REQUIRED") return error;
  const { scope, argv, givens, dashes, rest, defaultedFrom = [] } = scanner;
  const typed = argv.slice(0, dashes?.index);
  for (const owner of scope.lineage.slice(0, -1)) {
    const entry = owner.options.find((option) => displayName(option, scope.prefixes) === error.option);
    if (!entry?.settings.required || entry.settings.global || givens[entry.index] || scope.isWaived(entry)) continue;
    const isDefault = defaultedFrom.includes(owner);
    if (!isNamedIn(isDefault ? typed.filter((word) => rest.includes(word)) : typed, entry, owner)) continue;
    const command = isDefault ? undefined : scope.path[owner.path.length];
    return { ...error, message: sanitize(withNewerMessages(scope.messages).lateOption(error.message, command)) };
  }
  return error;
}
