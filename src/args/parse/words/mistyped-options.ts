// One slip gives one error: the option that was meant takes its value, and is not reported as missing too.

import { quote } from "../../../checks/quote.js";
import { isDotted } from "../../define/fields/entry.js";
import type { Name } from "../../define/scope/option-names.js";
import { suggest } from "../suggest.js";
import { usageError } from "../usage-error.js";
import type { OptionsToken, UnknownToken } from "./lexer.js";
import { takeValues } from "./option-values.js";
import type { Scan } from "./scan.js";
import { mayBeSecret, secretNameIn, secretNear } from "./secret-words.js";
import { beforeDot, findWholeName, nameIn } from "./vocabulary.js";

/** In a shorter word, such as `-out`, a letter and its value too often spell a name by chance. */
const SHORTEST_MISTYPED_NAME = 4;

/** Reports a word such as `-output`, which would give `-o` the value `utput`, and tells whether it was one. */
export function reportMissingDash(scan: Scan, word: string, { names }: OptionsToken): boolean {
  const { scope, errors, vocabulary, defaultedFrom } = scan;
  const typed = nameIn(word);
  const entry = names[0]?.entry;
  if (!entry || typed === names[0]?.text || !names.at(-1)?.entry?.arity) return false;
  for (const known of [vocabulary, ...defaultedFrom]) {
    const bare = typed.slice(known.prefixes.short.length);
    const meant = bare.length < SHORTEST_MISTYPED_NAME ? undefined : findWholeName(known.prefixes.long + bare, known);
    if (meant?.entry !== entry) continue;
    const message = scope.messages.unknownOption(quote(typed));
    if (!scan.hasGivenUp) errors.push(usageError("UNKNOWN_OPTION", message, { option: typed, suggestion: meant.text }));
    scan.use(entry, typed).hasError = true;
    if (word === typed) takeValues(scan, entry, undefined);
    return true;
  }
  return false;
}

/** Puts an unknown option among the rest, or reports it. */
export function takeUnknownOption(scan: Scan, word: string, token: UnknownToken): void {
  const { scope, errors, vocabulary } = scan;
  const { rivals = [] } = token;
  if (scope.definition.collectRest && rivals.length === 0) {
    scan.rest.push(word);
    return;
  }
  if (scan.hasGivenUp) return;
  const secret = secretNameIn(token.typed, scope);
  const typed = secret?.name ?? token.typed;
  const shown = typed === token.typed ? typed : `${typed}…`;
  const textsOf = (names: readonly Name[]): string[] => names.map(({ text }) => text);
  let meant = rivals;
  if (rivals.length > 0) {
    const message = scope.messages.ambiguousOption(quote(shown), textsOf(rivals));
    errors.push(usageError("AMBIGUOUS_OPTION", message, { option: shown }));
  } else {
    const visible = [...vocabulary.names.values()].filter(({ isOffered }) => isOffered);
    const dotted = visible.filter(({ entry }) => entry && isDotted(entry));
    const suggestion = suggest(typed, textsOf(visible)) ?? suggest(beforeDot(typed), textsOf(dotted));
    meant = visible.filter(({ text }) => text === suggestion);
    // What is near a declared name is a slip. Anything else may be a secret that starts with a dash.
    const option = secret || suggestion || !mayBeSecret(scan) ? shown : `${typed[0]}…`;
    errors.push(usageError("UNKNOWN_OPTION", scope.messages.unknownOption(quote(option)), { option, suggestion }));
  }
  const entries = meant.flatMap(({ entry }) => entry ?? []);
  for (const entry of entries) scan.use(entry, shown).hasError = true;
  const taker = secret?.entry ?? entries.find(({ arity }) => arity > 0) ?? secretNear(typed, scope);
  const lacksValue = word === typed || (taker && isDotted(taker) && word === token.typed && beforeDot(word) === typed);
  if (taker && lacksValue) takeValues(scan, taker, undefined);
}
