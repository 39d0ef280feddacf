import { invalidDefinition } from "../../../checks/arguments.js";
import { quote } from "../../../checks/quote.js";
import type { Entry } from "../fields/entry.js";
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
    for (const name of entry.longNames) take(long + name, entry);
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
