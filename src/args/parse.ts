import { invalidArgument } from "../checks/arguments.js";
import type { ColorLevel } from "../termcolor/level.js";
import type { NoInference } from "../values/no-inference.js";
import { rootScope, type Scope } from "./define/scope/scope.js";
import type { Command, Invocation, Source } from "./define/types/commands.js";
import type { EarlyValues } from "./define/types/invocations.js";
import { loadConfig, loadConfigAsync } from "./parse/load-config.js";
import { resolve } from "./parse/resolve.js";
import { scanLine, scanLineAndLoad } from "./parse/rewrite.js";
import type { Config } from "./parse/sources/config-lookup.js";
import type { VariableLookup } from "./parse/sources/lower-sources.js";
import { notLoaded, type UsageError } from "./parse/usage-error.js";
import { type Canvas, createCanvas } from "./render/canvas.js";
import { answerRequest } from "./requests.js";

/** What a `config` function gets. A required value may still be undefined, since the config can give it. */
type ConfigContext<Taken extends Invocation> = Taken extends Invocation
  ? { readonly values: EarlyValues<Taken>; readonly path: Taken["path"] }
  : never;

type Loaded = object | null | undefined;

/** What a parse may look at, besides the words. */
export interface ParseOptions<Taken extends Invocation = Invocation> {
  /** The environment. By default there is none. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  /**
   * Values by key or long name, used where neither the command line nor the environment gives one. A function gets
   * the values of those two and the defaults, and is not called for help. `parse` needs it to be synchronous.
   */
  readonly config?: Config | ((context: ConfigContext<Taken>) => Loaded | Promise<Loaded>) | undefined;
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
      readonly warnings: readonly string[];
    }
  : never;

/** The outcome of a parse: values, a text to print, or every error of the command line. */
export type ParseResult<Taken extends Invocation = Invocation> =
  | Success<Taken>
  | { readonly kind: "help"; readonly text: string }
  | { readonly kind: "version"; readonly text: string }
  | { readonly kind: "error"; readonly errors: readonly UsageError[] };

export function checkedRoot(root: Command, argv: readonly string[]): Scope {
  if (!Array.isArray(argv)) throw invalidArgument("parse", "the words as an array", argv);
  return rootScope(root);
}

export function lookupIn(env: ParseOptions["env"]): VariableLookup | undefined {
  return env && ((name) => (typeof env[name] === "string" ? env[name] : undefined));
}

function canvasFor({ columns = 80, colorLevel = 0 }: Pick<ParseOptions, "columns" | "colorLevel">): Canvas {
  return createCanvas(columns, colorLevel);
}

/**
 * Parses the words after the program's name. It never prints or exits, and never throws on what a user typed.
 *
 * @example parse(serve, ["--port", "80"], { env: process.env })
 */
export function parse<Taken extends Invocation>(
  root: Command<Taken>,
  argv: readonly string[],
  options: ParseOptions<NoInference<Taken>> = {},
): ParseResult<Taken> {
  const scan = scanLine(checkedRoot(root, argv), argv);
  if (scan.unloaded) return { kind: "error", errors: [notLoaded(scan.unloaded.key)] };
  const answer = answerRequest(root, scan, () => canvasFor(options));
  if (answer) return answer;
  const env = lookupIn(options.env);
  const { config } = options as ParseOptions;
  return resolve(scan, { env, config: config && loadConfig(scan, env, config) }) as ParseResult<Taken>;
}

/** {@link parse}, loading the lazy commands that the words take and no others. */
export async function parseAsync<Taken extends Invocation>(
  root: Command<Taken>,
  argv: readonly string[],
  options: ParseOptions<NoInference<Taken>> = {},
): Promise<ParseResult<Taken>> {
  const scan = await scanLineAndLoad(checkedRoot(root, argv), argv);
  const answer = answerRequest(root, scan, () => canvasFor(options));
  if (answer) return answer;
  const env = lookupIn(options.env);
  const { config } = options as ParseOptions;
  return resolve(scan, { env, config: config && (await loadConfigAsync(scan, env, config)) }) as ParseResult<Taken>;
}
