// Gets the object of a `config` option. Whatever goes wrong ends the parse, since any value may have depended on it.

import { messageOf, quote } from "../../checks/quote.js";
import { abandon, isPromise } from "../../checks/shapes.js";
import { sanitize } from "../../checks/text-argument.js";
import { isStop } from "../../endings/stop-errors.js";
import { expectEnd } from "../../endings/unfinished.js";
import { TtykitError } from "../../errors.js";
import { loadBelow } from "../define/lazy-commands.js";
import type { Config } from "./config-lookup.js";
import { valuesBeforeConfig } from "./early-values.js";
import type { VariableLookup } from "./lower-sources.js";
import type { Scanner } from "./scanner.js";
import { withoutSecrets } from "./secrets.js";
import { needsNoConfig } from "./standalone.js";
import { unknownConfigKeys } from "./strict-config.js";
import { usageError } from "./usage-error.js";

export type ConfigSource =
  Config | ((context: { values: Record<string, unknown>; path: readonly string[] }) => unknown);

function giveUp(scanner: Scanner, message: string): undefined {
  if (needsNoConfig(scanner)) return undefined;
  scanner.errors.push(usageError("INVALID_CONFIG", message));
  scanner.lost = true;
  return undefined;
}

function reportThrown(scanner: Scanner, error: unknown): undefined {
  const message = withoutSecrets(messageOf(error), error instanceof SyntaxError, scanner);
  // Parsers and schemas explain themselves in several lines, and a usage error has one.
  const lines = message.split("\n").map((line) => line.trim());
  return giveUp(scanner, lines.filter(Boolean).join(" "));
}

function start(scanner: Scanner, env: VariableLookup | undefined, source: ConfigSource): unknown {
  if (typeof source !== "function") return source;
  if (scanner.lost) return undefined;
  const values = valuesBeforeConfig(scanner, env);
  // The refused value may be the name of the file to read.
  scanner.lost = scanner.errors.length > 0;
  return scanner.lost ? undefined : source({ values, path: scanner.scope.path.slice() });
}

function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

/** The settings in a loaded config. A module may have them as its default export, as an imported JSON file does. */
function settingsIn(config: unknown): unknown {
  return kindOf(config) === "Module" && "default" in (config as Config) ? (config as Config).default : config;
}

function describe(value: unknown): string {
  // A text may be a whole file that was not parsed, secrets and all.
  if (typeof value === "string") return "a text";
  return typeof value === "object" && !Array.isArray(value) ? `an instance of ${kindOf(value)}` : quote(value);
}

function accept(scanner: Scanner, loaded: unknown, source: ConfigSource): Config | undefined {
  const config = settingsIn(loaded);
  // `path && read(path)` gives an empty text or false where there is no file, and an empty YAML file gives null.
  if (!config) return undefined;
  if (typeof config === "object" && !(Symbol.iterator in config) && !isPromise(config)) return config as Config;
  const { scope, warnings } = scanner;
  const message = scope.messages.invalidConfig(describe(config));
  if (typeof source === "function" || scope.strictConfig) return giveUp(scanner, message);
  // Programs written for 0.1 could pass anything as the config itself, and must still run.
  if (!needsNoConfig(scanner)) warnings.push(sanitize(message));
  return undefined;
}

export function loadConfig(
  scanner: Scanner,
  env: VariableLookup | undefined,
  source: ConfigSource,
): Config | undefined {
  let config: unknown;
  try {
    config = start(scanner, env, source);
  } catch (error) {
    return reportThrown(scanner, error);
  }
  if (isPromise(config)) abandon(config);
  if (!isPromise(config) || typeof source !== "function") return accept(scanner, config, source);
  throw new TtykitError("INVALID_ARGUMENT", "parse cannot wait for an asynchronous config; use parseAsync or run");
}

/** Also loads the lazy commands that `strictConfig` needs to judge the keys. */
export async function loadConfigAsync(
  scanner: Scanner,
  env: VariableLookup | undefined,
  source: ConfigSource,
): Promise<Config | undefined> {
  const { scope } = scanner;
  let config: Config | undefined;
  try {
    const started = start(scanner, env, source);
    config = accept(scanner, isPromise(started) ? await expectEnd('The "config" function', started) : started, source);
  } catch (error) {
    if (isStop(error)) throw error;
    return reportThrown(scanner, error);
  }
  if (config && scope.strictConfig && unknownConfigKeys(scope, config)[0]?.code === "COMMAND_NOT_LOADED")
    await loadBelow(scope.root);
  return config;
}
