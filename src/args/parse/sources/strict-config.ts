// Finds the keys of a config that no command of the tree reads.

import { quote } from "../../../checks/quote.js";
import { isRecord } from "../../../checks/shapes.js";
import { type Entry, isOffered } from "../../define/fields/entry.js";
import type { Scope } from "../../define/scope/scope.js";
import type { Subcommand } from "../../define/scope/subcommands.js";
import { suggest } from "../suggest.js";
import { notLoaded, type UsageError, usageError } from "../usage-error.js";
import { type Config, configNames, isSection } from "./config-lookup.js";

/** What the section of a command can hold: its entries, and those of every command below it. */
interface Known {
  readonly entries: Map<string, Entry>;
  /** The parts of dotted names that end at a dot. */
  readonly stems: Set<string>;
  unloaded: Subcommand | undefined;
}

function learn(scope: Scope, known: Known, firstIndex: number): Known {
  for (const entry of scope.entries.slice(firstIndex)) {
    for (const name of configNames(entry, scope)) {
      if (known.entries.get(name)?.type.kind !== "keyValue") known.entries.set(name, entry);
      for (let dot = name.indexOf("."); dot >= 0; dot = name.indexOf(".", dot + 1)) known.stems.add(name.slice(0, dot));
    }
  }
  for (const subcommand of scope.subcommands) {
    const below = scope.enter(subcommand);
    if (below) learn(below, known, below.firstOwnIndex);
    else known.unloaded ??= subcommand;
  }
  return known;
}

function checkSection(scope: Scope, section: Config, errors: UsageError[]): void {
  const known = learn(scope, { entries: new Map(), stems: new Set(), unloaded: undefined }, 0);
  const fullName = (name: string): string => [...scope.path, name].join(".");
  const report = (name: string): void => {
    const fields = [...known.entries]
      .filter(([field, { key, longNames, settings }]) => isOffered(settings) && [key, ...longNames].includes(field))
      .map(([field]) => field);
    const commands = scope.subcommands.filter(({ summary }) => isOffered(summary)).map(({ key }) => key);
    const meant = suggest(
      name,
      [...fields, ...known.stems, ...commands].filter((other) => other !== name),
    );
    const message = scope.messages.unknownConfigKey(quote(fullName(name)));
    errors.push(usageError("UNKNOWN_CONFIG_KEY", message, { suggestion: meant && fullName(meant) }));
  };
  const check = (object: Config, stem: string): void => {
    for (const [key, value] of Object.entries(object)) {
      const name = stem + key;
      const entry = known.entries.get(name);
      // Editors read `$schema`, in any JSON file.
      if (value === undefined || name === "$schema" || entry?.type.kind === "keyValue") continue;
      const subcommand = scope.subcommandsByName.get(name);
      if (subcommand && isSection(scope, name, value)) {
        // A lazy command's section is checked when that command is loaded.
        const below = scope.enter(subcommand);
        if (below) checkSection(below, value, errors);
      } else if (known.stems.has(name) && isRecord(value)) check(value, `${name}.`);
      else if (entry || (value === null && (subcommand || known.stems.has(name)))) continue;
      else if (known.unloaded) errors.push(notLoaded(known.unloaded.key));
      else report(name);
    }
  };
  check(section, "");
}

/** The errors for unknown keys. Where only a lazy command could tell, the error is that it is not loaded. */
export function unknownConfigKeys(scope: Scope, config: Config): UsageError[] {
  const errors: UsageError[] = [];
  checkSection(scope.root, config, errors);
  const unloaded = errors.find(({ code }) => code === "COMMAND_NOT_LOADED");
  return unloaded ? [unloaded] : errors;
}
