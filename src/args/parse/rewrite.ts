// A command line as it is typed, which the root's `rewrite` may change before it is scanned.

import { invalidArgument } from "../../checks/arguments.js";
import { reasonOf } from "../../checks/quote.js";
import { redact } from "../../checks/redact.js";
import { abandon, isPromise } from "../../checks/shapes.js";
import type { Scope } from "../define/scope/scope.js";
import { isSecret, secretValues } from "./secrets.js";
import { usageError } from "./usage-error.js";
import type { Scan } from "./words/scan.js";
import { type ScanOptions, scanAndLoad, scanWords } from "./words/scanner.js";
import { valuesAtSecretNames } from "./words/secret-words.js";

/** If `rewrite` has thrown, `words` are those that were typed, so that `--help` still works. */
interface Rewritten {
  readonly words: readonly string[];
  readonly refusal?: string;
}

function rewritten({ definition: { rewrite } }: Scope, argv: readonly string[]): Rewritten {
  if (typeof rewrite !== "function") return { words: argv };
  let words: readonly string[];
  try {
    words = rewrite([...argv]);
  } catch (error) {
    return { words: argv, refusal: reasonOf(error) };
  }
  if (Array.isArray(words)) return { words };
  if (isPromise(words)) abandon(words);
  throw invalidArgument('The result of "rewrite"', "to be an array of words, given at once", words);
}

/** The other faults of the line may only follow from the refusal, so it stands alone. */
function refuse(scan: Scan, refusal: string): Scan {
  const { scope, givens, uses, argv } = scan;
  // A value that a later one replaced, or that follows an alias, is in no field.
  const typed = uses.filter(({ entry }) => entry && isSecret(scope, entry, givens[entry.index]));
  const secrets = [secretValues(scope, givens), typed.map(({ words }) => words), valuesAtSecretNames(scan, argv)];
  const message = redact(refusal, secrets.flat());
  scan.errors.splice(0, Infinity, usageError("INVALID_VALUE", message));
  scan.hasGivenUp = true;
  return scan;
}

export function scanLine(root: Scope, argv: readonly string[]): Scan {
  const { words, refusal } = rewritten(root, argv);
  const scan = scanWords(root, words);
  return refusal === undefined ? scan : refuse(scan, refusal);
}

export async function scanLineAndLoad(root: Scope, argv: readonly string[], options?: ScanOptions): Promise<Scan> {
  const { words, refusal } = rewritten(root, argv);
  return refusal === undefined ? scanAndLoad(root, words, options) : refuse(await scanAndLoad(root, words), refusal);
}
