import { quote, toText } from "../../checks/quote.js";
import { TtykitError } from "../../errors.js";
import { createEntry, type Entry, splitWords } from "../define/checked-field.js";
import { rootScope } from "../define/command-builders.js";
import type { Command } from "../define/command-types.js";
import { flag } from "../define/field-builders.js";
import { displayName } from "../define/option-names.js";
import { Scope, type Subcommand } from "../define/scope.js";
import type { CommandDescription, FieldDescription, OptionDescription } from "./plain-data-types.js";

function showValue(value: unknown): string {
  if (Array.isArray(value)) return value.map(showValue).join(" ");
  const text = toText(value);
  if (text === "[object Object]")
    return Object.entries(value as object)
      .map(([key, item]) => `${key}=${toText(item)}`)
      .join(" ");
  return text === "" || /\s/.test(text) ? `"${text}"` : text;
}

function valueNameOf(entry: Entry, scope: Scope): string {
  if (entry.kind === "positional") return entry.operandName;
  const { kind } = entry.type;
  return (
    entry.settings.valueName ??
    (kind === "choice" || kind === "value" ? splitWords(entry.key, "-") : scope.messages.placeholder(kind))
  );
}

function describeField(entry: Entry, scope: Scope): FieldDescription {
  const { key, type, settings, kind } = entry;
  const isSwitch = entry.arity === 0 || kind === "presence";
  const hasDefault = settings.default !== undefined && !(kind === "flag" && !settings.default);
  return {
    key,
    description: settings.description ?? "",
    hidden: settings.hidden ?? false,
    required: settings.required ?? false,
    type: kind === "presence" ? "boolean" : type.kind,
    valueName: isSwitch ? "" : valueNameOf(entry, scope),
    choices: type.choices ?? [],
    min: isSwitch ? undefined : type.min?.toString(),
    max: type.max?.toString(),
    default: (hasDefault && showValue(settings.default)) || undefined,
    env: entry.env,
    repeat: kind === "count" || (entry.gathers && entry.arity !== Infinity),
    complete:
      (typeof settings.complete === "function" ? "none" : settings.complete) ??
      (type.kind === "string" || type.kind === "value" ? "file" : "none"),
  };
}

function describeOption(entry: Entry, scope: Scope): OptionDescription {
  const { settings } = entry;
  const { prefixes, relations } = scope;
  const shown = (others: Entry[]): string[] =>
    others.filter((other) => !other.settings.hidden).map((other) => displayName(other, prefixes));
  const negation = [...scope.names.values()].find((name) => name.entry === entry && name.role === "negation");
  return {
    ...describeField(entry, scope),
    short: entry.shortNames.map((name) => prefixes.short + name),
    long: entry.longNames.map((name) => prefixes.long + name),
    negation: settings.default ? negation?.text : undefined,
    arity: entry.arity === Infinity ? "many" : entry.arity,
    optionalValue: settings.implicit !== undefined,
    inherited: entry.index < scope.firstOwnIndex,
    conflicts: shown(
      relations.conflicts.flatMap((pair) => (pair.includes(entry) ? pair.filter((other) => other !== entry) : [])),
    ),
    requires: shown(relations.requirements.flatMap(([needing, needed]) => (needing === entry ? [needed] : []))),
    heading: settings.heading,
    separator: settings.separator ?? false,
    example: settings.example,
  };
}

function describeBuiltins(scope: Scope): OptionDescription[] {
  const { names, prefixes, messages } = scope;
  const describe = (role: "help" | "version", description: string): OptionDescription[] => {
    const kept = (prefix: string, name: string): boolean => names.get(prefix + name)?.role === role;
    const short = kept(prefixes.short, "h") ? ["h"] : [];
    const long = kept(prefixes.long, role) && role;
    if (!long && short.length === 0) return [];
    return [describeOption(createEntry(role, flag({ short, long, description }), Infinity, ["option", "flag"]), scope)];
  };
  return [
    ...describe("help", messages.helpDescription),
    ...(scope.versioned === scope ? describe("version", messages.versionDescription) : []),
  ];
}

/** What follows an option's name in help: ` <file>`, ` <x> <x>`, ` <x>...` or `[=<when>]`. */
export function valueSuffix({ arity, optionalValue, valueName, long }: OptionDescription): string {
  if (optionalValue) return long.length > 0 ? `[=<${valueName}>]` : `[<${valueName}>]`;
  return arity === "many" ? ` <${valueName}>...` : ` <${valueName}>`.repeat(arity);
}

export function operandLabel({ valueName, required, repeat }: FieldDescription): string {
  return (required ? `<${valueName}>` : `[${valueName}]`) + (repeat ? "..." : "");
}

function describeUsage(
  scope: Scope,
  options: readonly OptionDescription[],
  positionals: readonly FieldDescription[],
): CommandDescription["usage"] {
  const { placeholder } = scope.messages;
  const visible = options.filter(({ hidden }) => !hidden);
  const start = [
    ...(visible.some(({ required }) => !required) ? [`[${placeholder("options")}]`] : []),
    ...visible
      .filter(({ required }) => required)
      .map((option) => (option.long[0] ?? option.short[0]) + valueSuffix(option)),
  ];
  const operands = positionals.filter(({ hidden }) => !hidden).map(operandLabel);
  const isOptional = !scope.needsSubcommand && operands.length === 0;
  const subcommand = isOptional ? `[${placeholder("command")}]` : `<${placeholder("command")}>`;
  const endings =
    scope.subcommands.length === 0 ? [operands] : operands.length > 0 ? [operands, [subcommand]] : [[subcommand]];
  return endings.map((ending) => ({ command: scope.words, parts: [...start, ...ending] }));
}

/** Describes a command. `below` describes each subcommand. */
function describeWith(scope: Scope, below: (subcommand: Subcommand) => CommandDescription): CommandDescription {
  const { definition, parent, path } = scope;
  const declared = scope.options.map((entry) => describeOption(entry, scope));
  const options = [
    ...declared.filter(({ inherited }) => !inherited),
    ...describeBuiltins(scope),
    ...declared.filter(({ inherited }) => inherited),
  ];
  const positionals = scope.positionals.map((entry) => describeField(entry, scope));
  const variables = scope.entries.filter(({ kind }) => kind === "variable" || kind === "presence");
  const name = path.at(-1) ?? scope.words;
  const summary = parent?.subcommandsByName.get(name)?.summary;
  return {
    name,
    path,
    aliases: summary?.aliases ?? [],
    description: definition.description ?? "",
    version: definition.version,
    author: definition.author,
    hidden: summary?.hidden ?? false,
    isDefault: parent?.definition.defaultCommand === name,
    hasHelpCommand: scope.hasHelpCommand,
    usage: describeUsage(scope, options, positionals),
    options,
    positionals,
    variables: variables.map((entry) => describeField(entry, scope)),
    examples: (definition.examples ?? []).map((example) =>
      typeof example === "string" ? { command: example, description: "" } : example,
    ),
    commands: scope.subcommands.map(below),
  };
}

/** Describes a command with only the summaries of its subcommands, so none has to be loaded. */
export function describeShallowly(scope: Scope): CommandDescription {
  return describeWith(scope, ({ key, summary: { description } }) =>
    describeShallowly(new Scope({ description }, scope, key)),
  );
}

export function enterLoaded(scope: Scope, subcommand: Subcommand): Scope {
  const entered = scope.enter(subcommand);
  if (entered) return entered;
  throw new TtykitError(
    "COMMAND_NOT_LOADED",
    `The command ${quote(subcommand.key)} is lazy and not loaded; await loadAll(command) first`,
  );
}

function describeTree(scope: Scope): CommandDescription {
  return describeWith(scope, (subcommand) => describeTree(enterLoaded(scope, subcommand)));
}

/** The whole tree of a command as plain data. Lazy commands must be loaded first, with `loadAll`. */
export function describeCommand(root: Command): CommandDescription {
  return describeTree(rootScope(root));
}
