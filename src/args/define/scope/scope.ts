import { invalidDefinition } from "../../../checks/arguments.js";
import { quote } from "../../../checks/quote.js";
import { TtykitError } from "../../../errors.js";
import { type Entry, isVariable } from "../fields/entry.js";
import { defaultMessages, type Messages } from "../messages/messages.js";
import type { AnyDefinition, Builtins, Command, Syntax } from "../types/commands.js";
import { type Fields, gatherFields } from "./fields.js";
import { builtinShortNames, checkDistinctNames, listNames, type Name, type Prefixes } from "./option-names.js";
import { listRelations, type Relations, withoutWaivedGroups } from "./relations.js";
import { type CommandNode, loadCommand, loadedNode, nameSubcommands, type Subcommand } from "./subcommands.js";

const PREFIXES: Prefixes = { long: "--", short: "-" };
const BUILTINS: Builtins = { help: true, helpCommand: true, version: true };

/** `base` with the settings of `changes`. One that is undefined means the default, and so changes nothing. */
export function overlay<Settings extends object>(
  base: Settings,
  changes: { readonly [Name in keyof Settings]?: Settings[Name] | undefined } | undefined,
): Settings {
  if (!changes) return base;
  const result = { ...base };
  for (const name of Object.keys(changes) as (keyof Settings)[]) result[name] = changes[name] ?? base[name];
  return result;
}

/**
 * A command at one place in a tree: its own definition, joined with what it gets from its ancestors. Building it is
 * the check of that definition, and a bad one throws. ttykit 0.1 and 0.2 read these members of a command that they
 * are given, so test/releases/plug-ins.test.ts must pass after one is renamed.
 */
export class Scope implements Fields {
  readonly path: readonly string[];
  readonly pathText: string;
  /** The program's name and the path, as typed. */
  readonly words: string;
  readonly prefixes: Prefixes;
  readonly builtins: Builtins;
  readonly envPrefix: string | undefined;

  readonly entries: readonly Entry[];
  readonly firstOwnIndex: number;
  readonly entriesByKey: ReadonlyMap<string, Entry>;
  readonly options: readonly Entry[];
  readonly positionals: readonly Entry[];
  readonly color: Entry | undefined;
  readonly waived: ReadonlySet<Entry>;
  readonly relations: Relations;
  readonly hasRelations: boolean;
  /** With the groups that are waived here, since a subcommand can inherit their options again. */
  readonly declaredRelations: Relations;
  readonly subcommandsByName: ReadonlyMap<string, Subcommand>;
  readonly subcommands: readonly Subcommand[];

  readonly #entered = new Map<Subcommand, Scope>();
  #names: ReadonlyMap<string, Name> | undefined;
  #defaultSources: Readonly<Record<string, "default">> | undefined;
  #messages: Required<Messages> | undefined;
  #spellings: Syntax | undefined;
  #validating: readonly Scope[] | undefined;

  constructor(
    readonly definition: AnyDefinition,
    readonly parent: Scope | undefined = undefined,
    key = "",
  ) {
    if (definition.name === "") throw invalidDefinition("the name of a command must not be empty");
    this.path = parent ? [...parent.path, key] : [];
    this.pathText = this.path.join(" ");
    this.words = parent ? `${parent.words} ${key}` : (definition.name ?? "program");
    this.prefixes = overlay(parent?.prefixes ?? PREFIXES, definition.prefixes);
    if (!this.prefixes.long || !this.prefixes.short) throw invalidDefinition("a prefix must not be empty");
    this.builtins = overlay(parent?.builtins ?? BUILTINS, definition.builtins);
    if (definition.builtins) for (const role of ["help", "version"] as const) builtinShortNames(this.builtins, role);
    this.envPrefix = definition.envPrefix ?? parent?.envPrefix;
    if (this.envPrefix !== undefined && (typeof this.envPrefix !== "string" || this.envPrefix === ""))
      throw invalidDefinition("envPrefix must be a text, and must not be empty");

    const fields = gatherFields(this);
    this.entries = fields.entries;
    this.firstOwnIndex = fields.firstOwnIndex;
    this.entriesByKey = fields.entriesByKey;
    this.options = fields.options;
    this.positionals = fields.positionals;
    this.color = fields.color;
    this.waived = fields.waived;
    checkDistinctNames(this.options, this.prefixes);
    this.declaredRelations = listRelations(definition, fields, parent?.declaredRelations);
    this.relations = withoutWaivedGroups(this.declaredRelations, this.waived);
    this.hasRelations = Object.values(this.relations).some((list) => list.length > 0);
    this.subcommandsByName = nameSubcommands(definition, this.words);
    this.subcommands = [...new Set(this.subcommandsByName.values())];
  }

  // A setting that cannot be wrong is read only when it is needed, since a program may give it after `command`.

  /** The setting `syntax`. Under that name, ttykit 0.2 would take this scope for one of its own. */
  get spellings(): Syntax {
    this.#spellings ??= overlay(this.parent?.spellings ?? {}, this.definition.syntax);
    return this.#spellings;
  }

  get strictConfig(): boolean {
    return this.definition.strictConfig ?? this.parent?.strictConfig ?? false;
  }

  get rejectRepeats(): boolean {
    return this.definition.rejectRepeats ?? this.parent?.rejectRepeats ?? false;
  }

  get helpOnError(): boolean {
    return this.definition.helpOnError ?? this.parent?.helpOnError ?? false;
  }

  get usageStatus(): number {
    return this.definition.usageStatus ?? this.parent?.usageStatus ?? 2;
  }

  get takesUnknownCommands(): boolean {
    return typeof this.definition.onUnknownCommand === "function";
  }

  /** The commands whose `validate` judges the values of this one. */
  get validating(): readonly Scope[] {
    this.#validating ??= this.hookLineage.filter(({ definition }) => typeof definition.validate === "function");
    return this.#validating;
  }

  /** The nearest command that has a version. */
  get versioned(): Scope | undefined {
    return (this.definition.version ?? this.definition.versionText) === undefined ? this.parent?.versioned : this;
  }

  /** Every spelling that can be typed here. */
  get names(): ReadonlyMap<string, Name> {
    const { builtins } = this;
    this.#names ??= listNames(this.options, this.prefixes, this.versioned ? builtins : { help: builtins.help });
    return this.#names;
  }

  get messages(): Required<Messages> {
    this.#messages ??= overlay(this.parent?.messages ?? defaultMessages(), this.definition.messages);
    return this.#messages;
  }

  /** The `sources` of a result in which nothing is given. */
  get defaultSources(): Readonly<Record<string, "default">> {
    this.#defaultSources ??= Object.fromEntries(this.entries.map(({ key }) => [key, "default"]));
    return this.#defaultSources;
  }

  /** The commands from the root down to this one. */
  get lineage(): Scope[] {
    return this.parent ? [...this.parent.lineage, this] : [this];
  }

  /** The commands whose hooks run for this one: from the root down, or from the nearest standalone one. */
  get hookLineage(): Scope[] {
    return this.parent && !this.definition.standalone ? [...this.parent.hookLineage, this] : [this];
  }

  get root(): Scope {
    return this.parent?.root ?? this;
  }

  /** Whether this subcommand, or one above it, is standalone. */
  get isStandalone(): boolean {
    return this.parent !== undefined && (Boolean(this.definition.standalone) || this.parent.isStandalone);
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

  /** The default command, that one's default, and so on, as far as they are loaded. */
  get defaults(): Scope[] {
    const below = this.defaultCommand && this.enter(this.defaultCommand);
    return below ? [below, ...below.defaults] : [];
  }

  /** The scope of a subcommand, or undefined if it is lazy and not loaded. It is built when it is first entered. */
  enter(subcommand: Subcommand): Scope | undefined {
    const scope = this.#entered.get(subcommand) ?? this.#build(subcommand);
    if (scope) this.#entered.set(subcommand, scope);
    return scope;
  }

  /** The scope of a subcommand, which is loaded first if it is lazy. */
  async load(subcommand: Subcommand): Promise<Scope> {
    const { key, node } = subcommand;
    if (node.kind !== "lazy") return this.enter(subcommand) as Scope;
    node.loaded ??= await loadCommand(key, node);
    const scope = this.enter(subcommand) as Scope;
    scope.checkCommandsBelow();
    return scope;
  }

  /** Throws if a command further down clashes with this one, or with one above it. */
  checkCommandsBelow(): void {
    if (this.subcommands.length === 0) return;
    // The scopes are not kept, because a program may still add to a subcommand, as for a plug-in.
    for (const subcommand of this.subcommands.filter(mayClashWith(this))) this.#build(subcommand)?.checkCommandsBelow();
  }

  #build(subcommand: Subcommand): Scope | undefined {
    const definition = loadedNode(subcommand)?.root.definition;
    if (!definition) return undefined;
    const whole = subcommand.node.kind === "lazy" ? overlay<AnyDefinition>(subcommand.summary, definition) : definition;
    return new Scope(whole, this, subcommand.key);
  }
}

/**
 * Each command was checked alone when it was defined. In a tree it can be wrong only under other prefixes, or if it
 * shares a key or a name with a global option or a variable from above. Building the others too would slow the start
 * of a large program.
 */
function mayClashWith({ entries, prefixes }: Scope): (subcommand: Subcommand) => boolean {
  if (prefixes !== PREFIXES) return () => true;
  const reaching = entries.filter((entry) => entry.settings.global || isVariable(entry));
  if (reaching.length === 0) return () => false;
  const fields = new Map(reaching.map(({ key, field }) => [key, field]));
  const names = new Set(
    reaching.flatMap(({ key, acceptedNames, shortNames }) => [key, ...acceptedNames, ...shortNames]),
  );
  const isTaken = (name: string): boolean => names.has(name);
  const mayClash = (subcommand: Subcommand): boolean => {
    const node = loadedNode(subcommand);
    if (!node) return false;
    const alone = rootScope(node);
    const sharesName = ({ key, field, acceptedNames, shortNames }: Entry): boolean => {
      if (field === fields.get(key) && field === alone.definition.inherits?.[key]) return false;
      return isTaken(key) || acceptedNames.some(isTaken) || shortNames.some(isTaken);
    };
    return alone.prefixes !== PREFIXES || alone.entries.some(sharesName) || alone.subcommands.some(mayClash);
  };
  return mayClash;
}

/** The scope of a command when it runs alone. */
export function rootScope(root: Command): Scope {
  if (root?.kind !== "command")
    throw new TtykitError("INVALID_ARGUMENT", `A command made by command() is needed, but got ${quote(root)}`);
  const scope = (root as CommandNode).root;
  return scope instanceof Scope ? scope : new Scope(scope.definition);
}
