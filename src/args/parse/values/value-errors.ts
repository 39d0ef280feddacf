// The errors about values that are missing or refused.

import { redact } from "../../../checks/redact.js";
import { describeRefusal, type Refusal } from "../../../values/conversion.js";
import { type Entry, isListOfLists } from "../../define/fields/entry.js";
import { displayName } from "../../define/scope/option-names.js";
import type { Scope } from "../../define/scope/scope.js";
import { type Given, IMPLICIT } from "../given.js";
import { isSecret, mustNotQuote } from "../secrets.js";
import { suggest } from "../suggest.js";
import { type UsageError, usageError } from "../usage-error.js";
import { shownWord } from "./config-words.js";

/** The message for a value that must not be shown, with as much of the reason as is safe. */
function describeInSecret(
  scope: Scope,
  entry: Entry,
  given: Given | undefined,
  name: string,
  shown: unknown,
  refusal: Refusal,
): string {
  const { messages } = scope;
  const { type, settings } = entry;
  if ("expected" in refusal) {
    // The choices of a secret are the secrets themselves.
    if (settings.secret && type.choices) return messages.refusedSecret(name, undefined);
    return messages.wrongSecret(name, refusal.expected);
  }
  const typed = (isListOfLists(entry) ? given?.words.flat() : given?.words) ?? [];
  const words = [shown, ...typed.map((word) => (word === IMPLICIT ? settings.implicit : shownWord(word)))];
  // A reason can show an object in any form, so there is no text to look for.
  if (words.some((word) => typeof word === "object" && word !== null)) return messages.refusedSecret(name, undefined);
  const converted = isSecret(scope, entry, given) ? refusal.judged : undefined;
  return messages.refusedSecret(name, redact(refusal.reason, [...words, converted]));
}

export function refusedValue(
  scope: Scope,
  entry: Entry,
  given: Given | undefined,
  word: unknown,
  refusal: Refusal,
): UsageError {
  const { type } = entry;
  const option = given?.name ?? displayName(entry, scope.prefixes);
  const shown = shownWord(word);
  if (mustNotQuote(scope, entry, given))
    return usageError("INVALID_VALUE", describeInSecret(scope, entry, given, option, shown, refusal), {
      option,
      entry,
    });
  const suggestion =
    typeof shown === "string" && type.kind === "choice" ? suggest(shown, type.choices ?? []) : undefined;
  const message = describeRefusal(option, shown, refusal, scope.messages);
  return usageError("INVALID_VALUE", message, { option, entry, suggestion });
}

/** `reason` is why a `transformAll` refuses the empty list. */
export function missingValue({ messages, prefixes }: Scope, entry: Entry, reason?: string): UsageError {
  const option = displayName(entry, prefixes);
  const message =
    reason === undefined
      ? messages.missingRequired(option, entry.env === option ? undefined : entry.env)
      : messages.missingList(option, reason);
  return usageError("MISSING_REQUIRED", message, { option, entry });
}
