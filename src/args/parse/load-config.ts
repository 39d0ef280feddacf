// Gets the object of a `config` option. Whatever goes wrong ends the parse, since any value may have depended on it.

import { messageOf, quote } from "../../checks/quote.js";
import { redact } from "../../checks/redact.js";
import { abandon, isPromise } from "../../checks/shapes.js";
import { sanitize } from "../../checks/text-argument.js";
import { isStop } from "../../endings/stop-errors.js";
import { expectEnd } from "../../endings/unfinished.js";
import { TtykitError } from "../../errors.js";
import { loadBelow } from "../define/lazy.js";
import { allEarlyValues } from "./resolve.js";
import { secretOptionsOfTree, secretValues } from "./secrets.js";
import type { Config } from "./sources/config-lookup.js";
import type { VariableLookup } from "./sources/lower-sources.js";
import { needsNoConfig } from "./sources/standalone.js";
import { unknownConfigKeys } from "./sources/strict-config.js";
import { usageError } from "./usage-error.js";
import type { Scan } from "./words/scan.js";

type ConfigSource = Config | ((context: { values: Record<string, unknown>; path: readonly string[] }) => unknown);

/** Reports a config that cannot be used, unless the command can do without one. */
function giveUp(scan: Scan, message: string): undefined {
  if (needsNoConfig(scan)) return undefined;
  scan.errors.push(usageError("INVALID_CONFIG", message));
  scan.hasGivenUp = true;
  return undefined;
}

function reportThrown(scan: Scan, error: unknown): undefined {
  const { scope, givens } = scan;
  const secrets = secretValues(scope, givens);
  let message = messageOf(error);
  // JSON.parse quotes the part of the file that it cannot read, and there is no telling which secret that holds.
  if (error instanceof SyntaxError && secrets.length + secretOptionsOfTree(scope).length > 0)
    message = message.replace(/".*"/s, '"…"');
  // Parsers and schemas explain themselves in several lines, and a usage error has one.
  const lines = redact(message, secrets)
    .split("\n")
    .map((line) => line.trim());
  return giveUp(scan, lines.filter(Boolean).join(" "));
}

/** The config itself, or what its function returns. */
function callSource(scan: Scan, env: VariableLookup | undefined, source: ConfigSource): unknown {
  if (typeof source !== "function") return source;
  if (scan.hasGivenUp) return undefined;
  const values = allEarlyValues(scan, { env, config: undefined });
  // The refused value may be the name of the file to read.
  scan.hasGivenUp = scan.errors.length > 0;
  return scan.hasGivenUp ? undefined : source({ values, path: scan.scope.path.slice() });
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

/** What was loaded as an object of settings, if it is one. */
function checkedConfig(scan: Scan, loaded: unknown, source: ConfigSource): Config | undefined {
  const config = settingsIn(loaded);
  // `path && read(path)` gives an empty text or false where there is no file, and an empty YAML file gives null.
  if (!config) return undefined;
  if (typeof config === "object" && !(Symbol.iterator in config) && !isPromise(config)) return config as Config;
  const { scope, warnings } = scan;
  const message = scope.messages.invalidConfig(describe(config));
  if (typeof source === "function" || scope.strictConfig) return giveUp(scan, message);
  // Programs written for 0.1 could pass anything as the config itself, and must still run.
  if (!needsNoConfig(scan)) warnings.push(sanitize(message));
  return undefined;
}

export function loadConfig(scan: Scan, env: VariableLookup | undefined, source: ConfigSource): Config | undefined {
  let config: unknown;
  try {
    config = callSource(scan, env, source);
  } catch (error) {
    return reportThrown(scan, error);
  }
  if (isPromise(config)) abandon(config);
  if (!isPromise(config) || typeof source !== "function") return checkedConfig(scan, config, source);
  throw new TtykitError("INVALID_ARGUMENT", "parse cannot wait for an asynchronous config; use parseAsync or run");
}

/** Also loads the lazy commands that `strictConfig` needs to judge the keys. */
export async function loadConfigAsync(
  scan: Scan,
  env: VariableLookup | undefined,
  source: ConfigSource,
): Promise<Config | undefined> {
  const { scope } = scan;
  let config: Config | undefined;
  try {
    const started = callSource(scan, env, source);
    config = checkedConfig(
      scan,
      isPromise(started) ? await expectEnd('The "config" function', started) : started,
      source,
    );
  } catch (error) {
    if (isStop(error)) throw error;
    return reportThrown(scan, error);
  }
  if (config && scope.strictConfig && unknownConfigKeys(scope, config)[0]?.code === "COMMAND_NOT_LOADED")
    await loadBelow(scope.root);
  return config;
}
