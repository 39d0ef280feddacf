import { invalidDefinition } from "../../checks/invalid-definition.js";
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

/** The declared spellings of the given options, prefixes included. */
export function declareNames(options: readonly Entry[], { long, short }: Prefixes): Map<string, Entry> {
  const declared = new Map<string, Entry>();
  const declare = (text: string, entry: Entry): void => {
    const rival = declared.get(text);
    if (rival) throw invalidDefinition(`${text} is a name of both ${quote(rival.key)} and ${quote(entry.key)}`);
    declared.set(text, entry);
  };
  // Indexed loops, because iterators are slow in code that has only just started.
  for (let place = 0; place < options.length; place++) {
    const entry = options[place] as Entry;
    const { shortNames, longNames } = entry;
    for (let index = 0; index < shortNames.length; index++) declare(short + shortNames[index], entry);
    for (let index = 0; index < longNames.length; index++) declare(long + longNames[index], entry);
  }
  return declared;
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
