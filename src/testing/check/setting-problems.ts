// The settings that a definition has in vain: `command` passes over them, since programs for earlier releases may.

import { type Entry, isDotted } from "../../args/define/fields/entry.js";
import { fits } from "../../args/define/fields/field-problems.js";
import type { Scope } from "../../args/define/scope/scope.js";
import { loadedNode, namesOf, type Subcommand } from "../../args/define/scope/subcommands.js";
import { suggest } from "../../args/parse/suggest.js";
import { quote } from "../../checks/quote.js";
import { isRecord } from "../../checks/shapes.js";
import { type Known, type KnownSettings, knownSettings, PEER_NAMES, WANTED } from "./known-settings.js";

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
    // `isDebug && hook` gives false where it means none.
    const isUnset = value === undefined || value === null || value === false;
    return isUnset || WANTED[wanted](value)
      ? []
      : `${subject} needs ${wanted} as ${quote(name)}, but got ${quote(value)}`;
  });
}

function when(isWrong: unknown, problem: string): string[] {
  return isWrong ? [problem] : [];
}

function fieldProblems(entry: Entry, known: KnownSettings): string[] {
  const { key, kind, type, settings, longNames } = entry;
  const subject = `the ${kind} ${quote(key)}`;
  const constraints = (known as Record<string, Known>)[type.kind] ?? known.number;
  const canBeDotted = isDotted(entry) && longNames.some((name) => !name.includes("."));
  const hasDefault = settings.default !== undefined && settings.default !== null;
  return [
    ...problemsIn(settings, known[kind], subject),
    ...problemsIn(type["~constraints"], constraints, `the type of ${quote(key)}`),
    ...(type["~words"] ?? []).flatMap((word) =>
      problemsIn(word, known.word, `the choice ${quote(word.value)} of ${quote(key)}`),
    ),
    ...when(
      kind === "option" && settings.dotted && !canBeDotted,
      `${subject} is dotted, so it needs a keyValue type and a long name with no dot`,
    ),
    ...when(hasDefault && !fits(entry, settings.default), `${subject} has a default that is no value of its type`),
  ];
}

/** Of a lazy command's names, only those in its summary are known before it loads. */
function lazyProblems({ key, node, summary }: Subcommand, known: KnownSettings): string[] {
  if (node.kind !== "lazy" || !node.loaded) return [];
  const names = namesOf({ key, node, summary });
  const unknown = namesOf({ key, node, summary: node.loaded.root.definition }).filter((name) => !names.includes(name));
  return [
    ...problemsIn(summary, known.lazy, "the summary of lazy"),
    ...unknown.map((name) => `the alias ${quote(name)} works only if it is in the summary of lazy`),
  ];
}

/** The problems of one command, without those of its subcommands. */
export function settingProblems({ definition, parent, path, entries, firstOwnIndex, color }: Scope): string[] {
  const known = knownSettings();
  const { syntax, builtins, prefixes, messages, groups, examples, rewrite, inherits } = definition;
  const subcommand = parent?.subcommandsByName.get(path.at(-1) as string);
  const own = entries
    .slice(firstOwnIndex)
    .filter((entry) => entry !== color && !(parent && inherits?.[entry.key] === entry.field));
  return [
    ...(subcommand ? lazyProblems(subcommand, known) : []),
    // The definition of a lazy command's scope has its summary mixed in.
    ...problemsIn(subcommand ? loadedNode(subcommand)?.root.definition : definition, known.command, "the command"),
    ...when(parent && rewrite, "only the root's rewrite is called"),
    ...problemsIn(syntax, known.syntax, "syntax"),
    ...problemsIn(builtins, known.builtins, "builtins"),
    ...problemsIn(builtins?.help, known.builtin, "builtins.help"),
    ...problemsIn(builtins?.version, known.builtin, "builtins.version"),
    ...problemsIn(prefixes, known.prefixes, "prefixes"),
    ...problemsIn(messages, known.messages, "messages"),
    ...problemsIn(messages?.asking, known.asking, "messages.asking"),
    ...[groups].flat().flatMap((group) => problemsIn(group, known.group, "a group")),
    ...[examples].flat().flatMap((example) => problemsIn(example, known.example, "an example")),
    ...own.flatMap((entry) => fieldProblems(entry, known)),
  ];
}
