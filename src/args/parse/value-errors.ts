// The errors about values that are missing or refused.

import { toText } from "../../checks/quote.js";
import { redact } from "../../checks/redact.js";
import { describeRefusal, type Refusal } from "../../values/conversion.js";
import { type Entry, isListOfLists } from "../define/checked-field.js";
import { displayName } from "../define/option-names.js";
import type { Scope } from "../define/scope.js";
import { shownWord } from "./config-words.js";
import { type Given, IMPLICIT } from "./raw-values.js";
import { isConcealed, isSecret, textsIn } from "./secrets.js";
import { suggest } from "./suggest.js";
import { type UsageError, usageError } from "./usage-error.js";

export function refusedValue(
  scope: Scope,
  entry: Entry,
  given: Given | undefined,
  word: unknown,
  refusal: Refusal,
): UsageError {
  const { messages } = scope;
  const { type } = entry;
  const name = given?.name ?? displayName(entry, scope.prefixes);
  const shown = shownWord(word);
  if (!isConcealed(scope, entry, given)) {
    const suggestion =
      typeof shown === "string" && type.kind === "choice" ? suggest(shown, type.choices ?? []) : undefined;
    return usageError("INVALID_VALUE", describeRefusal(name, shown, refusal, messages), name, entry, suggestion);
  }
  if ("expected" in refusal) {
    // The choices of a secret are the secrets themselves.
    const listsSecrets = entry.settings.secret && type.choices;
    const message = listsSecrets
      ? messages.refusedSecret(name, undefined)
      : messages.wrongSecret(name, refusal.expected);
    return usageError("INVALID_VALUE", message, name, entry);
  }
  const all = isListOfLists(entry) ? given?.words.flat() : given?.words;
  const typed = all?.map((each) => (each === IMPLICIT ? entry.settings.implicit : shownWord(each))) ?? [];
  const words = [shown, ...typed].filter((value) => value !== null && value !== undefined);
  const converted = isSecret(scope, entry, given) ? textsIn(refusal.judged) : [];
  // What a reason says of an object cannot be compared with a text.
  const reason = words.some((value) => typeof value === "object")
    ? undefined
    : redact(refusal.reason, [...words.map(toText), ...converted]);
  return usageError("INVALID_VALUE", messages.refusedSecret(name, reason), name, entry);
}

export function wrongCount({ messages }: Scope, entry: Entry, { name }: Given): UsageError {
  return usageError(
    "MISSING_VALUE",
    messages.missingValue(name, entry.arity === Infinity ? 1 : entry.arity),
    name,
    entry,
  );
}

/** `reason` is why a `transformAll` refuses the empty list. */
export function missingValue({ messages, prefixes }: Scope, entry: Entry, reason?: string): UsageError {
  const name = displayName(entry, prefixes);
  const message =
    reason === undefined
      ? messages.missingRequired(name, entry.env === name ? undefined : entry.env)
      : messages.missingList(name, reason);
  return usageError("MISSING_REQUIRED", message, name, entry);
}
