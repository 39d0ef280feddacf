import { invalidArgument } from "../checks/arguments.js";
import { quote } from "../checks/quote.js";
import { createColors } from "../termcolor/colors.js";
import type { ColorLevel } from "../termcolor/level.js";
import { rootScope } from "./define/command-builders.js";
import type { Command, Invocation, Source } from "./define/command-types.js";
import { applyRelations } from "./parse/apply-relations.js";
import { addLowerSources, type Config, type VariableLookup } from "./parse/lower-sources.js";
import { Scanner } from "./parse/scanner.js";
import { resolveValue } from "./parse/typed-values.js";
import { type UsageError, usageError } from "./parse/usage-error.js";
import { renderHelp, renderVersion } from "./render/help.js";

/** What a parse may look at, besides the words. */
export interface ParseOptions {
  /** The environment. By default there is none. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  /** Values by key, used where neither the command line nor the environment gives one. */
  readonly config?: Readonly<Record<string, unknown>> | undefined;
  /** The width of help text. The default is 80. */
  readonly columns?: number | undefined;
  /** The colour level of help text. The default is 0. */
  readonly colorLevel?: ColorLevel | undefined;
}

type Success<Taken> = Taken extends Invocation
  ? {
      readonly kind: "ok";
      readonly path: Taken["path"];
      readonly command: Taken["command"];
      readonly values: Taken["values"];
      readonly sources: Readonly<Record<keyof Taken["values"], Source>>;
      readonly rest: readonly string[];
    }
  : never;

/** The outcome of a parse: values, a text to print, or every error of the command line. */
export type ParseResult<Taken extends Invocation = Invocation> =
  | Success<Taken>
  | { readonly kind: "help"; readonly text: string }
  | { readonly kind: "version"; readonly text: string }
  | { readonly kind: "error"; readonly errors: readonly UsageError[] };

function scan(root: Command, argv: readonly string[]): Scanner {
  if (!Array.isArray(argv)) throw invalidArgument("parse", "the words as an array", argv);
  return new Scanner(rootScope(root), argv).scan();
}

/** Scans again after each lazy command that the words reach. */
export async function scanLoading(root: Command, argv: readonly string[]): Promise<Scanner> {
  for (;;) {
    const scanner = scan(root, argv);
    if (!scanner.unloaded) return scanner;
    await scanner.scope.load(scanner.unloaded);
  }
}

export function lookupIn(env: ParseOptions["env"]): VariableLookup | undefined {
  return env && ((name) => (typeof env[name] === "string" ? env[name] : undefined));
}

export function resolve(
  { scope, givens, errors, rest, lost }: Scanner,
  env: VariableLookup | undefined,
  config: Config | undefined,
): Exclude<ParseResult, { text: string }> {
  if (lost) return { kind: "error", errors };
  if (env || config) addLowerSources(scope, givens, env, config);
  applyRelations(scope, givens, errors);
  // Copying an object that has the keys is quicker than adding them one by one.
  const values: Record<string, unknown> = { ...scope.defaultSources };
  const sources: Record<string, Source> = { ...scope.defaultSources };
  for (const entry of scope.entries) {
    const given = givens[entry.index];
    values[entry.key] = resolveValue(scope, entry, given, errors);
    if (given) sources[entry.key] = given.source;
  }
  if (errors.length > 0) return { kind: "error", errors };
  return { kind: "ok", path: scope.path.slice(), command: scope.pathText, values, sources, rest };
}

function finish(scanner: Scanner, { env, config, columns = 80, colorLevel = 0 }: ParseOptions): ParseResult {
  const { scope, request, unloaded } = scanner;
  if (unloaded) {
    const message = `the command ${quote(unloaded.key)} is lazy and not loaded; use parseAsync, run or loadAll`;
    return { kind: "error", errors: [usageError("COMMAND_NOT_LOADED", message)] };
  }
  if (!request) return resolve(scanner, lookupIn(env), config);
  const render = request === "help" ? renderHelp : renderVersion;
  return { kind: request, text: render(scope, { columns, colors: createColors({ level: colorLevel }) }) };
}

/**
 * Parses the words after the program's name. It never prints or exits, and never throws on what a user typed.
 *
 * @example parse(serve, ["--port", "80"], { env: process.env })
 */
export function parse<Taken extends Invocation>(
  root: Command<Taken>,
  argv: readonly string[],
  options: ParseOptions = {},
): ParseResult<Taken> {
  return finish(scan(root, argv), options) as ParseResult<Taken>;
}

/** {@link parse}, loading the lazy commands that the words take and no others. */
export async function parseAsync<Taken extends Invocation>(
  root: Command<Taken>,
  argv: readonly string[],
  options: ParseOptions = {},
): Promise<ParseResult<Taken>> {
  return finish(await scanLoading(root, argv), options) as ParseResult<Taken>;
}
