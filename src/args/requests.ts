// What a command line can ask for in place of a run: the help, the version, or the text of an option with `prints`.

import { invalidArgument } from "../checks/arguments.js";
import { quote, reasonOf } from "../checks/quote.js";
import type { Command } from "./define/types/commands.js";
import { activeGiven } from "./parse/given.js";
import type { UsageError } from "./parse/usage-error.js";
import { resolveValue } from "./parse/values/typed-values.js";
import { refusedValue } from "./parse/values/value-errors.js";
import type { Scan } from "./parse/words/scan.js";
import type { Canvas } from "./render/canvas.js";
import { renderHelp, renderVersion, visibleWords } from "./render/help.js";

type Answer =
  | { readonly kind: "help" | "version"; readonly text: string }
  | { readonly kind: "error"; readonly errors: readonly UsageError[] };

/** The text of the first option with `prints` that was typed. If it refuses its value, that is the only error. */
function printedText(root: Command, scan: Scan, { columns, colorLevel }: Canvas): Answer | undefined {
  const { scope, givens, uses, defaultedFrom } = scan;
  const named = scope.lineage.findLast(({ parent }) => !parent || !defaultedFrom.includes(parent)) ?? scope;
  for (const { entry } of uses) {
    const prints = entry?.settings.prints;
    const given = entry && activeGiven(entry, givens);
    if (typeof prints !== "function" || !entry || !given || given.hasError) continue;
    const errors: UsageError[] = [];
    const value = resolveValue(scope, entry, given, errors);
    if (errors.length > 0) return { kind: "error", errors };
    let text: string;
    try {
      text = prints(value, { root, path: named.path.slice(), columns, colorLevel });
    } catch (error) {
      const word = given.words.flat().join(" ") || value;
      return { kind: "error", errors: [refusedValue(scope, entry, given, word, { reason: reasonOf(error) })] };
    }
    if (typeof text !== "string")
      throw invalidArgument(`The result of "prints" for ${quote(entry.key)}`, "to be a text, given at once", text);
    return { kind: "help", text: text === "" || text.endsWith("\n") ? text : `${text}\n` };
  }
  return undefined;
}

/** Undefined if the line asks for a run. Only a request pays for making the canvas. */
export function answerRequest(root: Command, scan: Scan, createCanvas: () => Canvas): Answer | undefined {
  const { scope, request, defaultedFrom, mayPrint } = scan;
  if (!request) return mayPrint ? printedText(root, scan, createCanvas()) : undefined;
  if (request === "version") return { kind: request, text: renderVersion(scope, createCanvas()) };
  const words = defaultedFrom.length > 0 ? visibleWords(scope) : scope.words;
  return { kind: request, text: renderHelp(scope, createCanvas(), scan.wantsShortHelp, words) };
}
