// Finds the place in a config object that gives each entry its value.

import { isRecord } from "../../../checks/shapes.js";
import { type Entry, isPrinting, isVariable } from "../../define/fields/entry.js";
import type { Scope } from "../../define/scope/scope.js";
import { createGiven, type Given } from "../given.js";
import { configWords } from "../values/config-words.js";

export type Config = Readonly<Record<string, unknown>>;

/** The names under which a config can hold an entry. A long name gives way to another entry's key. */
export function configNames(entry: Entry, { entriesByKey }: Scope): string[] {
  if (isVariable(entry) || isPrinting(entry.settings)) return [];
  return [entry.key, ...entry.acceptedNames.filter((name) => !entriesByKey.has(name))];
}

/** The value under a name, whose dots may each stand for a nested object. */
function valueAt(object: Config, name: string): unknown {
  let value: unknown = Object.hasOwn(object, name) ? (object[name] ?? undefined) : undefined;
  for (let dot = name.indexOf("."); value === undefined && dot >= 0; dot = name.indexOf(".", dot + 1)) {
    const inner = Object.hasOwn(object, name.slice(0, dot)) ? object[name.slice(0, dot)] : undefined;
    if (isRecord(inner)) value = valueAt(inner, name.slice(dot + 1));
  }
  return value;
}

/** Whether an object under this name holds the settings of a subcommand, and not the pairs of a `keyValue`. */
export function isSection(scope: Scope, name: string, value: unknown): value is Config {
  if (!isRecord(value) || scope.subcommandsByName.get(name)?.key !== name) return false;
  return !scope.entries.some((entry) => entry.type.kind === "keyValue" && configNames(entry, scope).includes(name));
}

interface Section {
  readonly scope: Scope;
  readonly object: Config;
}

/** The objects that apply to a command, its own first and the top level last. */
function sectionsOf(scope: Scope, config: Config): Section[] {
  const { parent } = scope;
  if (!parent) return [{ scope, object: config }];
  const above = sectionsOf(parent, config);
  const [nearest] = above as [Section];
  const key = scope.path.at(-1) as string;
  const object = nearest.scope === parent && Object.hasOwn(nearest.object, key) ? nearest.object[key] : undefined;
  return isSection(parent, key, object) ? [{ scope, object }, ...above] : above;
}

/** Whether an object under this name holds the values of dotted names, as `server` does for `server.port`. */
function holdsDottedNames(scope: Scope, name: string, value: unknown): boolean {
  const isBelow = (other: string): boolean => other.startsWith(`${name}.`);
  return isRecord(value) && scope.entries.some((entry) => configNames(entry, scope).some(isBelow));
}

/** Whether a command above reads the name of an operand from the config, as a setting of its own. */
function isSettingAbove({ key }: Entry, { parent }: Scope): boolean {
  return (parent?.lineage ?? []).some((above) =>
    above.entries.some((other) => configNames(other, above).includes(key)),
  );
}

export function fromConfig(entry: Entry, scope: Scope, config: Config): Given | undefined {
  const takesObject = entry.type.kind === "keyValue";
  for (const section of sectionsOf(scope, config)) {
    // The user's `name` must not become the thing that `app rm` removes.
    if (entry.kind === "positional" && section.scope !== scope && isSettingAbove(entry, scope)) break;
    // Where a subcommand reuses the key, its section speaks of its own entry.
    const rival = section.scope.entriesByKey.get(entry.key);
    if (rival && rival.kind !== "positional" && rival.index > entry.index) continue;
    if (rival?.kind === "positional" && section.scope === scope && rival !== entry) continue;
    for (const name of configNames(entry, scope)) {
      const value = valueAt(section.object, name);
      if (value === undefined) continue;
      if (!takesObject && (isSection(section.scope, name, value) || holdsDottedNames(scope, name, value))) continue;
      const place = scope.messages.configKey([...section.scope.path, name].join("."));
      return createGiven("config", place, configWords(entry, value, scope));
    }
  }
  return undefined;
}
