// The errors that the scanner finds, with their suggestions.

import { quote } from "../../checks/quote.js";
import type { Entry } from "../define/checked-field.js";
import type { Scope } from "../define/scope.js";
import { nameIn, type Token } from "./lexer.js";
import { findWholeName } from "./loose-names.js";
import type { Scanner } from "./scanner.js";
import { mayBeSecret, secretNameAtStart, secretNameIn, secretNear } from "./secrets.js";
import { suggest } from "./suggest.js";
import { usageError } from "./usage-error.js";

function visibleCommands(scope: Scope): string[] {
  return scope.subcommands.filter(({ summary }) => !summary.hidden).map(({ key }) => key);
}

function quoteStray(scanner: Scanner, word: string): string {
  if (mayBeSecret(scanner)) return quote("…");
  if (!scanner.hasStraySecret) return quote(word);
  const name = secretNameAtStart(scanner, word) ?? "";
  return quote(name === word ? word : `${name}…`);
}

export function reportMissingCommand({ scope, errors }: Scanner): void {
  errors.push(usageError("MISSING_COMMAND", scope.messages.missingCommand(visibleCommands(scope))));
}

export function reportUnknownCommand(scanner: Scanner, word: string): void {
  const { scope, errors } = scanner;
  const suggestion = suggest(word, visibleCommands(scope));
  errors.push(
    usageError(
      "UNKNOWN_COMMAND",
      scope.messages.unknownCommand(quoteStray(scanner, word)),
      undefined,
      undefined,
      suggestion,
    ),
  );
  scanner.lost = true;
}

export function reportSurplus(scanner: Scanner, word: string): void {
  const { scope, errors, defaultedFrom } = scanner;
  if (scanner.hasSurplus || scanner.lost) return;
  scanner.hasSurplus = true;
  // The word that led to a default command may be a mistyped sibling.
  const suggestion = defaultedFrom && suggest(word, defaultedFrom.flatMap(visibleCommands));
  const message = scope.messages.unexpectedOperand(quoteStray(scanner, word));
  errors.push(usageError("UNEXPECTED_OPERAND", message, undefined, undefined, suggestion));
}

export function reportMisuse(
  { scope: { messages }, errors }: Scanner,
  code: "REPEATED_OPTION" | "UNEXPECTED_VALUE" | "MISSING_VALUE",
  name: string,
  entry: Entry,
): void {
  const message =
    code === "MISSING_VALUE"
      ? messages.missingValue(name, entry.arity === Infinity ? 1 : entry.arity)
      : (code === "REPEATED_OPTION" ? messages.repeatedOption : messages.unexpectedValue)(name);
  errors.push(usageError(code, message, name, entry));
}

/** A shorter name is too often a letter and its value by chance. */
const SHORTEST_MISTYPED_NAME = 4;

/** Reports a word such as `-output`, which would give `-o` the value `utput`, and tells whether it was one. */
export function reportMissingDash(scanner: Scanner, word: string, { names }: Token & { kind: "options" }): boolean {
  const { scope, errors, vocabulary, defaultedFrom = [] } = scanner;
  const typed = nameIn(word);
  const entry = names[0]?.entry;
  if (!entry || typed === names[0]?.text || !names.at(-1)?.entry?.arity) return false;
  for (const known of [vocabulary, ...defaultedFrom]) {
    const bare = typed.slice(known.prefixes.short.length);
    const meant = bare.length < SHORTEST_MISTYPED_NAME ? undefined : findWholeName(known.prefixes.long + bare, known);
    if (meant?.entry !== entry) continue;
    if (!scanner.lost)
      errors.push(
        usageError("UNKNOWN_OPTION", scope.messages.unknownOption(quote(typed)), typed, undefined, meant.text),
      );
    scanner.givenOf(entry, typed).broken = true;
    if (word === typed) scanner.takeValues(entry, [], undefined);
    return true;
  }
  return false;
}

export function reportUnknownOption(scanner: Scanner, word: string, token: Token & { kind: "unknown" }): void {
  const { scope, errors, vocabulary } = scanner;
  const { rivals = [] } = token;
  if (scope.definition.collectRest && rivals.length === 0) {
    scanner.rest.push(word);
    return;
  }
  if (scanner.lost) return;
  const secret = secretNameIn(token.typed, scope);
  const typed = secret?.name ?? token.typed;
  const shown = typed === token.typed ? typed : `${typed}…`;
  let meant = rivals;
  if (rivals.length > 0) {
    const texts = rivals.map(({ text }) => text);
    errors.push(usageError("AMBIGUOUS_OPTION", scope.messages.ambiguousOption(quote(shown), texts), shown));
  } else {
    const visible = [...vocabulary.names.values()].filter(({ entry }) => !entry?.settings.hidden);
    const suggestion = suggest(
      typed,
      visible.map(({ text }) => text),
    );
    meant = visible.filter(({ text }) => text === suggestion);
    // What is near a declared name is a slip. Anything else may be a secret that starts with a dash.
    const safe = secret || suggestion || !mayBeSecret(scanner) ? shown : `${typed[0]}…`;
    errors.push(usageError("UNKNOWN_OPTION", scope.messages.unknownOption(quote(safe)), safe, undefined, suggestion));
  }
  // One typing error gives one message: the value is passed over, and the option is not reported as missing.
  const entries = meant.flatMap(({ entry }) => entry ?? []);
  for (const entry of entries) scanner.givenOf(entry, shown).broken = true;
  const taker = secret?.entry ?? entries.find(({ arity }) => arity > 0) ?? secretNear(typed, scope);
  if (taker && word === typed) scanner.takeValues(taker, [], undefined);
}
