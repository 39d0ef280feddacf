import { invalidDefinition } from "../../checks/arguments.js";
import { quote } from "../../checks/quote.js";
import type { Entry } from "./checked-field.js";
import type { Builtins } from "./command-types.js";

export interface Prefixes {
  readonly long: string;
  readonly short: string;
}

/** One spelling of an option, prefix included. */
export interface Name {
  readonly text: string;
  /** Undefined for `--help` and `--version`. */
  readonly entry: Entry | undefined;
  readonly role: "long" | "short" | "negation" | "help" | "version";
}

function isNegatable({ kind, settings }: Entry): boolean {
  return kind === "flag" ? !settings.toggle : settings.negated !== undefined;
}

export function hasUsualPrefixes({ long, short }: Prefixes): boolean {
  return long === "--" && short === "-";
}

function nameClash(text: string, options: readonly Entry[], entry: Entry, { long, short }: Prefixes): Error {
  const rival = options.find(
    ({ longNames, shortNames }) =>
      longNames.some((name) => long + name === text) || shortNames.some((name) => short + name === text),
  );
  return invalidDefinition(`${text} is a name of both ${quote(rival?.key)} and ${quote(entry.key)}`);
}

/** Throws if two options have a spelling in common. */
export function checkDistinctNames(options: readonly Entry[], prefixes: Prefixes): void {
  // With the usual prefixes a long name cannot be taken for a short one, so it needs none here.
  const long = hasUsualPrefixes(prefixes) ? "" : prefixes.long;
  const seen = new Set<string>();
  let count = 0;
  // Indexed loops, because iterators are slow in code that has only just started.
  for (let place = 0; place < options.length; place++) {
    const entry = options[place] as Entry;
    const { shortNames, longNames } = entry;
    for (let index = 0; index < shortNames.length; index++) {
      const text = prefixes.short + shortNames[index];
      if (seen.add(text).size < ++count) throw nameClash(text, options, entry, prefixes);
    }
    for (let index = 0; index < longNames.length; index++) {
      const name = longNames[index] as string;
      if (seen.add(long + name).size < ++count) throw nameClash(prefixes.long + name, options, entry, prefixes);
    }
  }
}

/** Every spelling of the given options. Negations and built-in options give way to declared names. */
export function listNames(options: readonly Entry[], prefixes: Prefixes, builtins: Builtins): Map<string, Name> {
  const names = new Map<string, Name>();
  const offer = (text: string, role: Name["role"], entry?: Entry): void => {
    if (!names.has(text)) names.set(text, { text, entry, role });
  };
  for (const entry of options) {
    for (const name of entry.shortNames) offer(prefixes.short + name, "short", entry);
    for (const name of entry.longNames) offer(prefixes.long + name, "long", entry);
  }
  for (const entry of options.filter(isNegatable)) {
    for (const name of entry.longNames)
      if (!name.startsWith("no-")) offer(`${prefixes.long}no-${name}`, "negation", entry);
  }
  const { help, version } = builtins;
  if (typeof version === "object" && version.short !== undefined) offer(prefixes.short + version.short, "version");
  if (help) {
    offer(`${prefixes.short}h`, "help");
    offer(`${prefixes.long}help`, "help");
  }
  if (version) offer(`${prefixes.long}version`, "version");
  return names;
}

/** What errors and help call an entry: `--port`, `<file>` or `TOKEN`. */
export function displayName(entry: Entry, prefixes: Prefixes): string {
  if (entry.kind === "positional") return `<${entry.operandName}>`;
  if (entry.longNames.length > 0) return prefixes.long + entry.longNames[0];
  return entry.shortNames.length > 0 ? prefixes.short + entry.shortNames[0] : (entry.env as string);
}
