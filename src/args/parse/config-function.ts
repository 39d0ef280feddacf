// Calls a `config` that is a function. Whatever goes wrong ends the parse, since any value may have depended on it.
import { quote, reasonOf } from "../../checks/quote.js";
import { TtykitError } from "../../errors.js";
import type { Config } from "./config-lookup.js";
import { isRecord } from "./config-words.js";
import { earlyValues } from "./early-values.js";
import type { VariableLookup } from "./lower-sources.js";
import type { Scanner } from "./scanner.js";
import { needsNoConfig } from "./standalone.js";
import { usageError } from "./usage-error.js";

export type ConfigFunction = (context: { values: Record<string, unknown>; path: readonly string[] }) => unknown;

function giveUp(scanner: Scanner, message: string): undefined {
  if (needsNoConfig(scanner)) return undefined;
  scanner.errors.push(usageError("INVALID_CONFIG", message));
  scanner.lost = true;
  return undefined;
}

function start(scanner: Scanner, env: VariableLookup | undefined, load: ConfigFunction): unknown {
  if (scanner.lost) return undefined;
  const values = earlyValues(scanner, env, undefined, scanner.errors);
  // The refused value may be the name of the file to read.
  scanner.lost = scanner.errors.length > 0;
  return scanner.lost ? undefined : load({ values, path: scanner.scope.path.slice() });
}

function accept(scanner: Scanner, config: unknown): Config | undefined {
  if (config === undefined || config === null) return undefined;
  if (typeof config === "object" && (isRecord(config) || (config as Config)[Symbol.toStringTag as never] === "Module"))
    return config as Config;
  // A text may be a whole file that was not parsed, secrets and all.
  return giveUp(scanner, scanner.scope.messages.invalidConfig(typeof config === "string" ? "a text" : quote(config)));
}

export function callConfig(
  scanner: Scanner,
  env: VariableLookup | undefined,
  load: ConfigFunction,
): Config | undefined {
  let config: unknown;
  try {
    config = start(scanner, env, load);
  } catch (error) {
    return giveUp(scanner, reasonOf(error));
  }
  if (typeof (config as Promise<unknown> | undefined)?.then !== "function") return accept(scanner, config);
  Promise.resolve(config).catch(() => {});
  throw new TtykitError("INVALID_ARGUMENT", "parse cannot wait for an asynchronous config; use parseAsync or run");
}

export async function awaitConfig(
  scanner: Scanner,
  env: VariableLookup | undefined,
  load: ConfigFunction,
): Promise<Config | undefined> {
  try {
    return accept(scanner, await start(scanner, env, load));
  } catch (error) {
    if (error instanceof TtykitError && error.code === "CANCELLED") throw error;
    return giveUp(scanner, reasonOf(error));
  }
}
