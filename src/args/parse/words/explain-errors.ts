// Adds the cause to an error that would puzzle a user, who did type what it misses.

import { sanitize } from "../../../checks/text-argument.js";
import type { Entry } from "../../define/fields/entry.js";
import { displayName } from "../../define/scope/option-names.js";
import type { Scope } from "../../define/scope/scope.js";
import type { UsageError } from "../usage-error.js";
import { lex } from "./lexer.js";
import type { Scan } from "./scan.js";

/** `pnpm run dev -- --port 3` passes its `--` on to the program. The errors that come of such a `--` say so. */
export function explainDashes(scan: Scan): readonly UsageError[] {
  const { scope, argv, givens, errors, dashes } = scan;
  if (!dashes) return errors;
  const commands = [scope, ...scan.defaultedFrom].map(({ subcommandsByName }) => subcommandsByName);
  const strays = new Set<unknown>();
  const strayOptions = new Set<unknown>();
  for (const word of argv.slice(dashes.index)) {
    const token = scan.lex(word);
    if (token.kind !== "operand" || commands.some((names) => names.has(word))) strays.add(word);
    for (const { entry } of token.kind === "options" ? token.names : [])
      if (entry) strayOptions.add(displayName(entry, scope.prefixes));
  }
  const filledOperands = scope.positionals.flatMap(({ index }) => {
    const given = givens[index];
    return given?.source === "argv" && given.words.some((word) => strays.has(word)) ? given.name : [];
  });
  const isCaused = ({ code, option }: UsageError): boolean =>
    (code === "UNEXPECTED_OPERAND" && strays.size > 0) ||
    (code === "MISSING_REQUIRED" && strayOptions.has(option)) ||
    (code === "INVALID_VALUE" && filledOperands.includes(option as string));
  return errors.map((error, index) =>
    index >= dashes.errorCount && isCaused(error)
      ? { ...error, message: sanitize(scope.messages.endedOptions(error.message)) }
      : error,
  );
}

function isNamedIn(words: readonly string[], entry: Entry, owner: Scope): boolean {
  return words.some((word) => {
    const token = lex(word, owner);
    return token.kind === "options" && token.names.some((name) => name.entry === entry);
  });
}

/** A parent's option counts only before the subcommand. If it is missed because it came later, the error says so. */
export function explainLateOption(error: UsageError, scan: Scan): UsageError {
  if (error.code !== "MISSING_REQUIRED") return error;
  const { scope, argv, givens, dashes, rest, defaultedFrom } = scan;
  const typed = argv.slice(0, dashes?.index);
  for (const owner of scope.lineage.slice(0, -1)) {
    const entry = owner.options.find((option) => displayName(option, scope.prefixes) === error.option);
    if (!entry?.settings.required || entry.settings.global || givens[entry.index] || scope.waived.has(entry)) continue;
    const isDefault = defaultedFrom.includes(owner);
    if (!isNamedIn(isDefault ? typed.filter((word) => rest.includes(word)) : typed, entry, owner)) continue;
    const command = isDefault ? undefined : scope.path[owner.path.length];
    return { ...error, message: sanitize(scope.messages.lateOption(error.message, command)) };
  }
  return error;
}
