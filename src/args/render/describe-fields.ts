import { boolean } from "../../values/built-in-types.js";
import type { Field } from "../define/fields/builders.js";
import { createEntry } from "../define/fields/create-entry.js";
import { type Entry, isDotted, isListOfLists, splitWords } from "../define/fields/entry.js";
import type { Scope } from "../define/scope/scope.js";
import { negationOf, relationDescriber } from "./describe-relations.js";
import type { FieldDescription, OptionDescription } from "./plain-data-types.js";
import { plainLine, writtenText } from "./plain-text.js";
import { showValue } from "./show-value.js";

export function adviceOf(deprecated: boolean | string | undefined): string | undefined {
  if (!deprecated) return undefined;
  return typeof deprecated === "string" ? plainLine(deprecated) : "";
}

function valueNameOf({ kind, key, type, settings, operandName }: Entry, { messages }: Scope): string {
  if (kind === "positional") return operandName;
  if (settings.valueName !== undefined) return settings.valueName;
  if (type.kind !== "choice" && type.kind !== "value") return messages.placeholder(type.kind);
  // The last word of a key tends to be its noun, as in logLevel, unless it is as short as in sortBy.
  const words = splitWords(key, "-").split("-");
  const noun = words.at(-1) as string;
  return words.length === 1 || noun.length > 2 ? noun : messages.placeholder(type.kind);
}

function defaultOf(entry: Entry): string | undefined {
  const { defaultText, default: value } = entry.settings;
  if (defaultText !== undefined)
    return plainLine(writtenText(defaultText, "defaultText", entry.key) ?? "") || undefined;
  return value === undefined || (entry.kind === "flag" && !value) ? undefined : showValue(value, entry);
}

function pathsOf({ type, settings }: Entry): FieldDescription["complete"] {
  if (settings.complete !== undefined) return typeof settings.complete === "string" ? settings.complete : "none";
  if (settings.secret) return "none";
  return type.complete ?? (type.kind === "string" || type.kind === "value" ? "file" : "none");
}

function choiceDetailsOf({ type, settings }: Entry): Pick<FieldDescription, "choiceDetails"> | undefined {
  const choiceDetails = (settings.secret ? undefined : type["~words"])
    ?.filter(({ hidden }) => !hidden)
    .map(({ value, aliases, description }) => ({
      value,
      aliases: [aliases ?? []].flat(),
      description: writtenText(description, "description", value) ?? "",
    }));
  return choiceDetails?.some(({ aliases, description }) => aliases.length > 0 || description)
    ? { choiceDetails }
    : undefined;
}

export function describeField(entry: Entry, scope: Scope): FieldDescription {
  const { key, type, settings, kind } = entry;
  const isSwitch = entry.arity === 0 || kind === "presence";
  const bound = (limit: number | bigint | undefined): string | undefined =>
    typeof limit === "number" && type["~format"] ? type["~format"](limit) : limit?.toString();
  return {
    key,
    description: settings.description ?? "",
    details: writtenText(settings.details, "details", key) ?? "",
    hidden: Boolean(settings.hidden),
    deprecated: adviceOf(settings.deprecated),
    secret: settings.secret ?? false,
    required: Boolean(settings.required) && !scope.waived.has(entry),
    type: kind === "presence" ? "boolean" : type.kind,
    valueName: isSwitch ? "" : valueNameOf(entry, scope),
    choices: settings.secret ? [] : (type.choices ?? []),
    radix: type.radix,
    min: isSwitch ? undefined : bound(type.min),
    max: bound(type.max),
    default: defaultOf(entry),
    env: entry.env,
    repeat: kind === "count" || (entry.gathers && entry.arity !== Infinity) || isListOfLists(entry),
    delimiter: settings.delimiter || undefined,
    afterDashes: settings.afterDashes ?? false,
    complete: pathsOf(entry),
    hasCompleter: typeof settings.complete === "function",
    ...choiceDetailsOf(entry),
  };
}

/** The options for help and the version, under the names that neither the command nor its default has declared. */
function builtinEntries(scope: Scope): Entry[] {
  const { names, prefixes, messages } = scope;
  const defaults = scope.defaults;
  const create = (role: "help" | "version", description: string): Entry[] => {
    const texts = [...names.values()]
      .filter((name) => name.role === role)
      .map(({ text }) => text)
      .filter((text) => !defaults.some((below) => below.names.get(text)?.entry));
    const long = texts.includes(prefixes.long + role) && role;
    const short = texts
      .filter((text) => text !== prefixes.long + role)
      .map((text) => text.slice(prefixes.short.length));
    if (texts.length === 0) return [];
    // `flag()` would bring every value type into a bundle, for its check of the type.
    const field: Field = { kind: "flag", "~definition": { type: boolean(), settings: { short, long, description } } };
    return [createEntry(role, field, Infinity, ["flag"])];
  };
  return [
    ...create("help", messages.helpDescription),
    ...(scope.versioned === scope ? create("version", messages.versionDescription) : []),
  ];
}

/** The options of a scope in the order of the help, each with its entry. */
export function describeOptions(scope: Scope, mostNames: number): Map<Entry, OptionDescription> {
  const { prefixes, options, firstOwnIndex } = scope;
  const relationsOf = relationDescriber(scope, mostNames);
  const describe = (entry: Entry): OptionDescription => {
    const { settings } = entry;
    const hiddenAliases = entry.acceptedNames.slice(entry.longNames.length).map((name) => prefixes.long + name);
    // Assigning is many times quicker than spreading, and a large program has tens of thousands of these.
    return Object.assign(describeField(entry, scope), relationsOf(entry), {
      short: entry.shortNames.map((name) => prefixes.short + name),
      long: entry.longNames.map((name) => prefixes.long + name),
      negation: settings.default || settings.optional ? negationOf(entry, scope) : undefined,
      arity: entry.arity === Infinity ? ("many" as const) : entry.arity,
      optionalValue: settings.implicit !== undefined,
      takesNext: settings.implicit !== undefined && Boolean(settings.takesNext),
      hyphenValues: settings.hyphenValues ?? false,
      terminator: settings.terminator,
      builtin: entry.index === Infinity || entry === scope.color,
      inherited: entry.index < firstOwnIndex,
      heading: settings.heading || undefined,
      separator: settings.separator ?? false,
      example: settings.example,
      ...(hiddenAliases.length > 0 && { hiddenAliases }),
      ...(isDotted(entry) && { dotted: true }),
    });
  };
  const entries = [
    ...options.filter(({ index }) => index >= firstOwnIndex),
    ...builtinEntries(scope),
    ...options.filter(({ index }) => index < firstOwnIndex),
  ];
  return new Map(entries.map((entry) => [entry, describe(entry)]));
}
