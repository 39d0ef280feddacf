// Parses the examples of a command. They are lines for a shell, so the program may be one part of a pipeline.

import type { Entry } from "../../args/define/fields/entry.js";
import type { Scope } from "../../args/define/scope/scope.js";
import { resolve } from "../../args/parse/resolve.js";
import { scanLineAndLoad } from "../../args/parse/rewrite.js";
import { isLack, type UsageError } from "../../args/parse/usage-error.js";
import { lookupIn } from "../../args/parse.js";
import type { RunOptions } from "../../args/run.js";
import { stripAnsi } from "../../cells/width.js";
import { quote, toText } from "../../checks/quote.js";
import { ifPossible } from "../../host/attempt.js";
import { splitCommandLine } from "../../values/split-command-line.js";

/** Options of `checkCommand`: what else gives values to the program, so that an example may leave them out. */
export interface CheckOptions extends Pick<RunOptions, "env" | "onMissing"> {
  readonly config?: Readonly<Record<string, unknown>> | undefined;
}

/** `$name`, `${…}`, `$(…)`, `<(…)`, backticks and a `<placeholder>`, whose text is not known. */
const UNKNOWN_TEXT = /\$\w+|\$\{[^}]*\}|[$<]\((?:[^()]|\([^()]*\))*\)|`[^`]*`|<[\w.-]+>/g;
const UNKNOWN = "$unknown";
/** An escape or a quoted text, which stays; a comment or a redirection, which goes; or what parts two commands. */
const SHELL_SYNTAX =
  /(\\.|'[^']*'|"(?:\\.|[^"\\])*")|(?<=^|\s)#[^\n]*|(?:(?<=\s)[\d&])?[<>]+&?\s*[^\s|;&]+|([|&;\n])/gs;

/** The words of each command in a line. It throws if a quote is not closed. */
function commandsIn(line: string): string[][] {
  return line
    .replace(UNKNOWN_TEXT, () => UNKNOWN)
    .replace(SHELL_SYNTAX, (_, kept?: string, parting?: string) => kept ?? (parting ? "\0" : ""))
    .split("\0")
    .map((command) => splitCommandLine(command));
}

/** The files that an example names need not exist, and the program's own conversion may open or empty one. */
function isSafeToConvert({ type, settings }: Entry): boolean {
  return type.kind !== "path" && type.kind !== "value" && !settings.transform && !settings.transformAll;
}

/** `before` are the words before the program's name, such as `sudo` or `NAME=value`. */
async function errorsOf(
  root: Scope,
  before: readonly string[],
  words: readonly string[],
  options: CheckOptions,
): Promise<readonly UsageError[]> {
  const scan = await scanLineAndLoad(root, words, { stopsAtUnknownCommand: true });
  const { scope, givens, errors } = scan;
  // Only `rewrite` refuses a value this early.
  const lacksResponseFile = errors[0]?.code === "INVALID_VALUE" && words.some((word) => word.startsWith("@"));
  if (scan.request || scan.mayPrint || lacksResponseFile) return [];
  if (scan.unknownCommand !== undefined) return errors;
  const unjudged = scope.entries.flatMap((entry) => {
    const given = givens[entry.index];
    return given && (!isSafeToConvert(entry) || toText(given.words).includes(UNKNOWN)) ? [given] : [];
  });
  for (const given of unjudged) given.value = UNKNOWN;
  const assigned = before.filter((word) => /^\w+=/.test(word)).map((word) => word.split(/=(.*)/s, 2));
  const result = resolve(scan, {
    env: lookupIn({ ...options.env, ...Object.fromEntries(assigned) }),
    config: options.config,
  });
  // The error of a command's `validate` is not among the scan's, and it means nothing if values were not known.
  if (result.kind === "ok" || (unjudged.length > 0 && errors.length === 0)) return [];
  return result.errors.filter((error) => !(options.onMissing && isLack(error)));
}

async function problemsOf(example: string, root: Scope, options: CheckOptions): Promise<string[]> {
  const commands = ifPossible(() => commandsIn(example));
  if (!commands) return ["has a quote that is not closed"];
  const nameWords = root.words.split(" ");
  const uses = commands.flatMap((words) => {
    const place = words.findIndex((word) => word.replace(/.*[/\\]/, "") === nameWords[0]);
    return place < 0 ? [] : [errorsOf(root, words.slice(0, place), words.slice(place + nameWords.length), options)];
  });
  if (uses.length === 0) return [`does not run ${quote(root.words)}`];
  return (await Promise.all(uses)).flat().map(({ message }) => `does not parse: ${message}`);
}

export async function exampleProblems({ definition, root }: Scope, options: CheckOptions): Promise<string[]> {
  const problems: string[] = [];
  for (const example of Array.isArray(definition.examples) ? definition.examples : []) {
    const line = stripAnsi(toText(typeof example === "string" ? example : example?.command));
    for (const problem of await problemsOf(line, root, options)) problems.push(`the example ${quote(line)} ${problem}`);
  }
  return problems;
}
