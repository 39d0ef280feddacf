import { invalidDefinition } from "../../checks/arguments.js";
import { VALUE_MESSAGES, type ValueMessages } from "../../values/conversion.js";
import { checkName, type Entry, OPTION_KINDS } from "./checked-field.js";
import { colorField } from "./color-option.js";
import type { AnyDefinition, Builtins, Syntax } from "./command-types.js";
import { addEntries, addInheritedGlobals, tableOf } from "./gather-entries.js";
import { loadSubcommand } from "./lazy-commands.js";
import { defaultMessages, type Messages } from "./messages.js";
import { checkOperands } from "./operands.js";
import { checkDistinctNames, listNames, type Name, type Prefixes } from "./option-names.js";
import { overlay } from "./overlay.js";
import { listRelations, type Relations, withoutWaivedGroups } from "./relations.js";
import { addSubcommands, definitionOf, loadedNode, type Subcommand } from "./subcommands.js";
import type { Tables } from "./tables.js";

export type { Subcommand };

const PREFIXES: Prefixes = { long: "--", short: "-" };
const BUILTINS: Builtins = { help: true, helpCommand: true, version: true };
const NONE: readonly Entry[] = [];
const GNU_SYNTAX: Syntax = {};
export const NO_RELATIONS: Relations = { conflicts: [], overrides: [], implications: [], requirements: [], groups: [] };

const hasRelations = (entry: Entry): boolean => entry.hasRelations;

/**
 * A command at one place in a tree: its own definition, joined with what it gets from its ancestors. The constructor
 * does only what finds a bad definition, because a program builds many scopes and then uses a few.
 */
export class Scope {
  readonly path: readonly string[];
  readonly pathText: string;
  /** The program's name and the path, as typed. */
  readonly words: string;
  readonly prefixes: Prefixes;
  readonly builtins: Builtins;
  readonly syntax: Syntax;
  readonly envPrefix: string | undefined;
  readonly strictConfig: boolean;
  readonly rejectRepeats: boolean;
  readonly helpOnError: boolean;
  /** The nearest command that has a version. */
  readonly versioned: Scope | undefined;
  readonly color: Entry | undefined;

  /** Everything that gets a value here: the ancestors' options and variables, then this command's own entries. */
  readonly entries: Entry[];
  readonly firstOwnIndex: number;
  /** Whether two entries have one key, because a command reuses that of an ancestor. */
  readonly reusesKeys: boolean;
  /** The options that can be typed here. */
  readonly options: readonly Entry[];
  readonly positionals: readonly Entry[];
  /** Those of this command and its ancestors, and those of them that apply here. */
  readonly declaredRelations: Relations = NO_RELATIONS;
  readonly relations: Relations = NO_RELATIONS;
  readonly subcommands: Subcommand[] = [];
  readonly subcommandsByName = new Map<string, Subcommand>();

  private readonly isTranslated: boolean;
  private knownKeys: ReadonlyMap<string, Entry> | undefined;
  private knownNames: ReadonlyMap<string, Name> | undefined;
  private knownSources: Readonly<Record<string, "default">> | undefined;
  private knownMessages: Required<Messages> | undefined;

  constructor(
    readonly definition: AnyDefinition,
    readonly parent?: Scope,
    key = "",
    tables: Tables = definition,
  ) {
    if (tables.name === "") throw invalidDefinition("the name of a command must not be empty");
    this.path = parent ? [...parent.path, key] : [];
    this.pathText = parent ? this.path.join(" ") : "";
    this.words = parent ? `${parent.words} ${key}` : (tables.name ?? "program");
    this.prefixes = overlay(parent?.prefixes ?? PREFIXES, definition.prefixes);
    if (!this.prefixes.long || !this.prefixes.short) throw invalidDefinition("a prefix must not be empty");
    this.builtins = overlay(parent?.builtins ?? BUILTINS, definition.builtins);
    const { version } = this.builtins;
    if (typeof version === "object" && version.short !== undefined) checkName(version.short, "version");
    this.syntax = overlay(parent?.syntax ?? GNU_SYNTAX, definition.syntax);
    this.envPrefix = definition.envPrefix ?? parent?.envPrefix;
    if (this.envPrefix !== undefined && (typeof this.envPrefix !== "string" || this.envPrefix === ""))
      throw invalidDefinition("envPrefix must be a text, and must not be empty");
    this.strictConfig = definition.strictConfig ?? parent?.strictConfig ?? false;
    this.rejectRepeats = definition.rejectRepeats ?? parent?.rejectRepeats ?? false;
    this.helpOnError = definition.helpOnError ?? parent?.helpOnError ?? false;
    this.isTranslated = definition.messages !== undefined || Boolean(parent?.isTranslated);
    this.versioned = (definition.version ?? definition.versionText) === undefined ? parent?.versioned : this;

    this.entries = parent ? parent.entries.filter(({ kind }) => kind !== "positional") : [];
    this.firstOwnIndex = this.entries.length;
    const { inherits, options, variables, positionals, commands } = tables;
    const byKey = tableOf(this.entries);
    const borrowed = inherits ? addInheritedGlobals(this, byKey, inherits) : NONE;
    const own = options ? addEntries(this, byKey, options, OPTION_KINDS) : NONE;
    const addsColor = definition.colorOption && !parent?.color;
    const color = addsColor ? addEntries(this, byKey, { color: colorField(this) }, OPTION_KINDS) : NONE;
    this.color = addsColor ? color[0] : parent?.color;
    this.options = own.concat(
      borrowed,
      color,
      parent ? parent.options.filter(({ settings }) => settings.global) : NONE,
    );
    checkDistinctNames(this.options, this.prefixes);
    if (variables) addEntries(this, byKey, variables, ["variable", "presence"]);
    // Operands come last, so that leaving them out for a subcommand changes no index.
    this.positionals = positionals ? addEntries(this, byKey, positionals, ["positional"]) : NONE;
    this.reusesKeys = byKey.size < this.entries.length;
    if (this.positionals.length > 0) checkOperands(this.positionals, definition.stopAtOperand);

    if (definition.groups || (parent && parent.declaredRelations !== NO_RELATIONS) || this.entries.some(hasRelations)) {
      this.declaredRelations = listRelations(this);
      this.relations = withoutWaivedGroups(this.declaredRelations, this);
    }
    if (commands || definition.defaultCommand !== undefined) addSubcommands(this, commands ?? {});
  }

  /** Where a command reuses the key of an ancestor, this has its own entry. */
  get entriesByKey(): ReadonlyMap<string, Entry> {
    this.knownKeys ??= tableOf(this.entries);
    return this.knownKeys;
  }

  /** Every spelling that can be typed here. */
  get names(): ReadonlyMap<string, Name> {
    this.knownNames ??= listNames(
      this.options,
      this.prefixes,
      this.versioned ? this.builtins : { help: this.builtins.help },
    );
    return this.knownNames;
  }

  /** Every key, with the source of a value that nothing gives. */
  get defaultSources(): Readonly<Record<string, "default">> {
    this.knownSources ??= Object.fromEntries(this.entries.map(({ key }) => [key, "default"]));
    return this.knownSources;
  }

  /** The commands from the root down to this one. */
  get lineage(): Scope[] {
    return this.parent ? [...this.parent.lineage, this] : [this];
  }

  get root(): Scope {
    return this.parent?.root ?? this;
  }

  /** Whether this subcommand, or one above it, is deprecated. */
  get isDeprecated(): boolean {
    return this.parent !== undefined && (Boolean(this.definition.deprecated) || this.parent.isDeprecated);
  }

  /** Whether this subcommand, or one above it, is standalone. */
  get isStandalone(): boolean {
    return this.parent !== undefined && (Boolean(this.definition.standalone) || this.parent.isStandalone);
  }

  get messages(): Required<Messages> {
    this.knownMessages ??= overlay(this.parent?.messages ?? defaultMessages(), this.definition.messages);
    return this.knownMessages;
  }

  /** The messages that a conversion needs, without the cost of the others. */
  get valueMessages(): Required<ValueMessages> {
    return this.isTranslated ? this.messages : VALUE_MESSAGES;
  }

  /** Whether `help <command>` works here. */
  get hasHelpCommand(): boolean {
    return Boolean(this.builtins.helpCommand) && this.subcommands.length > 0 && !this.subcommandsByName.has("help");
  }

  /** Whether this command can do nothing without a subcommand. */
  get needsSubcommand(): boolean {
    if (this.subcommands.length === 0 || this.positionals.length > 0) return false;
    return !this.definition.run && this.definition.defaultCommand === undefined;
  }

  get defaultCommand(): Subcommand | undefined {
    const { defaultCommand } = this.definition;
    return defaultCommand === undefined ? undefined : this.subcommandsByName.get(defaultCommand);
  }

  /** Whether an ancestor's entry need not be given, because this command is standalone and does not inherit it. */
  isWaived(entry: Entry): boolean {
    if (!this.parent || entry.index >= this.firstOwnIndex) return false;
    if (entry.settings.global && this.definition.inherits?.[entry.key] === entry.field) return false;
    return Boolean(this.definition.standalone) || this.parent.isWaived(entry);
  }

  /** The scope of a subcommand, or undefined if it is lazy and not loaded. */
  enter(subcommand: Subcommand): Scope | undefined {
    const node = loadedNode(subcommand);
    if (!node || subcommand.scope) return subcommand.scope;
    const definition = definitionOf(node);
    const whole = subcommand.node.kind === "lazy" ? overlay<AnyDefinition>(subcommand.summary, definition) : definition;
    subcommand.scope = new Scope(whole, this, subcommand.key);
    return subcommand.scope;
  }

  load(subcommand: Subcommand): Promise<Scope> {
    return loadSubcommand(this, subcommand);
  }
}
