// The settings that a definition has in vain: `command` passes over them, since programs for earlier releases may.

import { type Entry, isDotted } from "../../args/define/fields/entry.js";
import { defaultMessages } from "../../args/define/messages/messages.js";
import type { Scope } from "../../args/define/scope/scope.js";
import { suggest } from "../../args/parse/suggest.js";
import { quote } from "../../checks/quote.js";
import { isRecord } from "../../checks/shapes.js";
import { type Known, knownSettings, PEER_NAMES, type Wanted } from "./known-settings.js";

function isAsWanted(value: unknown, wanted: Wanted): boolean {
  // `isDebug && hook` gives false where it means none.
  if (wanted === "any" || value === undefined || value === null || value === false) return true;
  return wanted === "a list" ? Array.isArray(value) : wanted === `a ${typeof value}`;
}

function adviceFor(name: string, known: Known): string {
  // Other parsers give the type as a setting.
  if ((name === "choices" || name === "type") && "env" in known)
    return "; the type is the first argument, such as choice([…])";
  const ours = Object.hasOwn(PEER_NAMES, name) ? PEER_NAMES[name]?.filter((other) => other in known) : undefined;
  if (ours?.length) return `; ttykit calls it ${ours.map(quote).join(" or ")}`;
  const nearest = suggest(name, Object.keys(known));
  return nearest === undefined ? "" : `; did you mean ${quote(nearest)}?`;
}

/** `subject` is what the problems call the object of settings. */
function problemsIn(settings: unknown, known: Known, subject: string): string[] {
  return Object.entries(isRecord(settings) ? settings : {}).flatMap(([name, value]) => {
    const wanted = Object.hasOwn(known, name) ? known[name] : undefined;
    if (!wanted) return `${subject} has no setting ${quote(name)}${adviceFor(name, known)}`;
    return isAsWanted(value, wanted) ? [] : `${subject} needs ${wanted} as ${quote(name)}, but got ${quote(value)}`;
  });
}

function fieldProblems(entry: Entry): string[] {
  const known = knownSettings();
  const { key, kind, type, settings, longNames } = entry;
  const subject = `the ${kind} ${quote(key)}`;
  const constraints = (known as Record<string, Known>)[type.kind] ?? known.number;
  const canBeDotted = isDotted(entry) && longNames.some((name) => !name.includes("."));
  return [
    ...problemsIn(settings, known[kind], subject),
    ...problemsIn(type["~constraints"], constraints, `the type of ${quote(key)}`),
    ...(type["~words"] ?? []).flatMap((word) =>
      problemsIn(word, known.word, `the choice ${quote(word.value)} of ${quote(key)}`),
    ),
    ...(kind === "option" && settings.dotted && !canBeDotted
      ? [`${subject} is dotted, so it needs a keyValue type and a long name with no dot`]
      : []),
  ];
}

/** The problems of one command, without those of its subcommands. */
export function settingProblems({ definition, parent, path, entries, firstOwnIndex, color }: Scope): string[] {
  const known = knownSettings();
  const { syntax, builtins, prefixes, messages, groups, examples, rewrite, inherits } = definition;
  const node = parent?.subcommandsByName.get(path.at(-1) as string)?.node;
  const messageNames = Object.fromEntries(Object.keys(defaultMessages()).map((name) => [name, "any" as const]));
  const own = entries
    .slice(firstOwnIndex)
    .filter((entry) => entry !== color && !(parent && inherits?.[entry.key] === entry.field));
  return [
    ...(node?.kind === "lazy" ? problemsIn(node.summary, known.lazy, "the summary of lazy") : []),
    ...problemsIn(node?.kind === "lazy" ? node.loaded?.root.definition : definition, known.command, "the command"),
    ...(parent && rewrite ? ["only the root's rewrite is called"] : []),
    ...problemsIn(syntax, known.syntax, "syntax"),
    ...problemsIn(builtins, known.builtins, "builtins"),
    ...problemsIn(builtins?.help, known.builtin, "builtins.help"),
    ...problemsIn(builtins?.version, known.builtin, "builtins.version"),
    ...problemsIn(prefixes, known.prefixes, "prefixes"),
    ...problemsIn(messages, messageNames, "messages"),
    ...[groups].flat().flatMap((group) => problemsIn(group, known.group, "a group")),
    ...[examples].flat().flatMap((example) => problemsIn(example, known.example, "an example")),
    ...own.flatMap(fieldProblems),
  ];
}
