import { invalidDefinition } from "../../../checks/arguments.js";
import { quote } from "../../../checks/quote.js";
import { shortNamesOf } from "../fields/create-entry.js";
import { type Entry, isOffered } from "../fields/entry.js";
import type { Builtins } from "../types/commands.js";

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
  /** Whether it is completed and suggested. */
  readonly isOffered: boolean;
}

/** The short names of `--help` or `--version`. It throws if one is no name. */
export function builtinShortNames(builtins: Builtins, role: "help" | "version"): readonly string[] {
  const setting = builtins[role];
  const { short = role === "help" && setting ? "h" : undefined } = (typeof setting === "object" && setting) || {};
  return shortNamesOf(role, { short });
}

function isNegatable({ kind, settings }: Entry): boolean {
  return kind === "flag" ? !settings.toggle : settings.negated !== undefined;
}

/** Throws if two options have a spelling in common. */
export function checkDistinctNames(options: readonly Entry[], { long, short }: Prefixes): void {
  const owners = new Map<string, Entry>();
  const take = (text: string, entry: Entry): void => {
    const rival = owners.get(text);
    if (rival) throw invalidDefinition(`${text} is a name of both ${quote(rival.key)} and ${quote(entry.key)}`);
    owners.set(text, entry);
  };
  for (const entry of options) {
    for (const name of entry.shortNames) take(short + name, entry);
    for (const name of entry.acceptedNames) take(long + name, entry);
  }
}

/** Every spelling of the given options. Negations and built-in options give way to declared names. */
export function listNames(options: readonly Entry[], prefixes: Prefixes, builtins: Builtins): Map<string, Name> {
  const names = new Map<string, Name>();
  const add = (text: string, role: Name["role"], entry?: Entry, longName?: string): void => {
    const isShown = !entry || (isOffered(entry.settings) && (!longName || entry.longNames.includes(longName)));
    if (!names.has(text)) names.set(text, { text, entry, role, isOffered: isShown });
  };
  for (const entry of options) {
    for (const name of entry.shortNames) add(prefixes.short + name, "short", entry);
    for (const name of entry.acceptedNames) add(prefixes.long + name, "long", entry, name);
  }
  for (const entry of options.filter(isNegatable)) {
    for (const name of entry.acceptedNames)
      if (!name.startsWith("no-")) add(`${prefixes.long}no-${name}`, "negation", entry, name);
  }
  for (const role of ["version", "help"] as const)
    for (const name of builtinShortNames(builtins, role)) add(prefixes.short + name, role);
  for (const role of ["help", "version"] as const) if (builtins[role]) add(prefixes.long + role, role);
  return names;
}

/** What errors and help call an entry: `--port`, `<file>` or `TOKEN`. */
export function displayName(entry: Entry, prefixes: Prefixes): string {
  if (entry.kind === "positional") return `<${entry.operandName}>`;
  if (entry.longNames.length > 0) return prefixes.long + entry.longNames[0];
  return entry.shortNames.length > 0 ? prefixes.short + entry.shortNames[0] : (entry.env as string);
}
