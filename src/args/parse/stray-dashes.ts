// `pnpm run dev -- --port 3` passes its `--` on to the program, and the user may not know that it arrived.

import { sanitize } from "../../checks/text-argument.js";
import { withNewerMessages } from "../define/messages.js";
import { displayName } from "../define/option-names.js";
import type { Scanner } from "./scanner.js";
import type { UsageError } from "./usage-error.js";

/** The errors of a command line. Those that come of an option or a command after `--` say so. */
export function explainedErrors(scanner: Scanner): readonly UsageError[] {
  const { scope, argv, givens, errors, dashes } = scanner;
  if (!dashes) return errors;
  const commands = [scope, ...(scanner.defaultedFrom ?? [])].map(({ subcommandsByName }) => subcommandsByName);
  const strays = new Set<unknown>();
  const strayOptions = new Set<unknown>();
  for (const word of argv.slice(dashes.index)) {
    const token = scanner.lex(word);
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
  const { endedOptions } = withNewerMessages(scope.messages);
  return errors.map((error, index) =>
    index >= dashes.errorCount && isCaused(error)
      ? { ...error, message: sanitize(endedOptions(error.message)) }
      : error,
  );
}
