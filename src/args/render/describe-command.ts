import { quote } from "../../checks/quote.js";
import { TtykitError } from "../../errors.js";
import { hiddenAliasesOf } from "../define/fields/create-entry.js";
import { rootScope, type Scope } from "../define/scope/scope.js";
import type { Subcommand } from "../define/scope/subcommands.js";
import type { Command } from "../define/types/commands.js";
import { adviceOf, describeField, describeOptions } from "./describe-fields.js";
import { MOST_NAMES_IN_NOTE } from "./describe-relations.js";
import type { CommandDescription, ListedCommand, Page } from "./plain-data-types.js";
import { writtenText } from "./plain-text.js";
import { describeUsage, type Fields } from "./usage.js";

function listCommand(parent: Scope, subcommand: Subcommand): ListedCommand {
  const { key, summary } = subcommand;
  const hiddenAliases = hiddenAliasesOf(summary);
  return {
    name: key,
    aliases: summary.aliases ?? [],
    ...(hiddenAliases.length > 0 && { hiddenAliases }),
    description: summary.description ?? "",
    hidden: Boolean(summary.hidden),
    deprecated: adviceOf(summary.deprecated),
    heading: writtenText(summary.heading, "heading", key) || undefined,
    isDefault: parent.defaultCommand === subcommand,
  };
}

function describeFields(scope: Scope, mostNames: number): Fields {
  return {
    options: [...describeOptions(scope, mostNames).values()],
    positionals: scope.positionals.map((entry) => describeField(entry, scope)),
  };
}

/** Describes a command with only the summaries of its subcommands, so none has to be loaded. */
export function describePage(scope: Scope, mostNames = MOST_NAMES_IN_NOTE + 1): Page {
  const { definition, parent, path } = scope;
  const fields = describeFields(scope, mostNames);
  const variables = scope.entries.filter(({ kind }) => kind === "variable" || kind === "presence");
  const name = path.at(-1) ?? scope.words;
  const subcommand = parent?.subcommandsByName.get(name);
  const {
    shortEquals = false,
    camelCase = false,
    abbreviations = false,
    booleanWords,
    unknownTakesNext,
  } = scope.spellings;
  const fallbacks = scope.defaults.map((below) => describeFields(below, 0));
  return {
    ...(parent && subcommand
      ? listCommand(parent, subcommand)
      : { name, aliases: [], hidden: false, heading: undefined, isDefault: false }),
    path,
    description: definition.description ?? "",
    details: writtenText(definition.details, "details", name) ?? "",
    footer: writtenText(definition.footer, "footer", name) ?? "",
    version: definition.version,
    versionText: writtenText(definition.versionText, "versionText", name),
    author: definition.author,
    deprecated: adviceOf(definition.deprecated),
    standalone: definition.standalone ?? false,
    stopAtOperand: definition.stopAtOperand ?? false,
    syntax: {
      shortEquals,
      camelCase,
      abbreviations,
      ...(booleanWords && { booleanWords: true }),
      ...(unknownTakesNext && { unknownTakesNext: true }),
    },
    hasHelpCommand: scope.hasHelpCommand,
    usage: describeUsage(scope, fields, fallbacks),
    ...fields,
    variables: variables.map((entry) => describeField(entry, scope)),
    examples: (definition.examples ?? []).map((example) =>
      typeof example === "string"
        ? { command: example, description: "" }
        : { ...example, description: example?.description ?? "" },
    ),
    commands: scope.subcommands.map((below) => listCommand(scope, below)),
  };
}

export function enterLoaded(scope: Scope, subcommand: Subcommand): Scope {
  const entered = scope.enter(subcommand);
  if (entered) return entered;
  throw new TtykitError(
    "COMMAND_NOT_LOADED",
    `The command ${quote(subcommand.key)} is lazy and not loaded; await loadAll(command) first`,
  );
}

export function describeTree(scope: Scope, mostNames?: number): CommandDescription {
  const commands = scope.subcommands.map((subcommand) => describeTree(enterLoaded(scope, subcommand), mostNames));
  return { ...describePage(scope, mostNames), commands };
}

/** The whole tree of a command as plain data. Lazy commands must be loaded first, with `loadAll`. */
export function describeCommand(root: Command): CommandDescription {
  return describeTree(rootScope(root), Infinity);
}
