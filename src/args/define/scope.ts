import { invalidDefinition } from "../../checks/invalid-definition.js";
import { quote } from "../../checks/quote.js";
import { choice } from "../../values/built-in-types.js";
import { checkName, createEntry, type Entry } from "./checked-field.js";
import type { AnyDefinition, Builtins, Command, CommandSummary, LazyCommand, Syntax } from "./command-types.js";
import type { Field, FieldKind } from "./field-builders.js";
import { MESSAGES, type Messages } from "./messages.js";
import { listNames, type Name, type Prefixes } from "./option-names.js";
import { overlay } from "./overlay.js";
import { listRelations, type Relations } from "./relations.js";

export interface CommandNode extends Command<never> {
  readonly root: Scope;
}

export interface LazyNode extends LazyCommand<never> {
  readonly load: () => Promise<unknown>;
  readonly summary: CommandSummary;
  loaded: CommandNode | undefined;
}

export interface Subcommand {
  readonly key: string;
  readonly node: CommandNode | LazyNode;
  readonly summary: CommandSummary;
  scope: Scope | undefined;
}

const OPTION_KINDS: readonly FieldKind[] = ["option", "flag", "count"];

function colorField(description: string): Field {
  const settings = {
    global: true,
    default: "auto",
    implicit: "always",
    negated: "never",
    valueName: "when",
    description,
  };
  return { kind: "option", "~definition": { type: choice(["auto", "always", "never"]), settings } };
}

/** A command at one place in a tree: its own definition, joined with what it gets from its ancestors. */
export class Scope {
  readonly path: readonly string[];
  readonly pathText: string;
  /** The program's name and the path, as typed. */
  readonly words: string;
  readonly prefixes: Prefixes;
  readonly messages: Required<Messages>;
  readonly builtins: Builtins;
  readonly syntax: Syntax;
  readonly rejectRepeats: boolean;
  readonly helpOnError: boolean;
  /** The nearest command that has a version. */
  readonly versioned: Scope | undefined;
  readonly color: Entry | undefined;

  /** Everything that gets a value here: the ancestors' options and variables, then this command's own entries. */
  readonly entries: Entry[];
  readonly firstOwnIndex: number;
  /** Every key, with the source of a value that nothing gives. */
  readonly defaultSources: Readonly<Record<string, "default">>;
  /** The options that can be typed here. */
  readonly options: readonly Entry[];
  readonly positionals: readonly Entry[];
  readonly names: ReadonlyMap<string, Name>;
  readonly relations: Relations;
  readonly subcommands: Subcommand[] = [];
  readonly subcommandsByName = new Map<string, Subcommand>();

  constructor(
    readonly definition: AnyDefinition,
    readonly parent?: Scope,
    key = "",
  ) {
    if (definition.name === "") throw invalidDefinition("the name of a command must not be empty");
    this.path = parent ? [...parent.path, key] : [];
    this.pathText = this.path.join(" ");
    this.words = parent ? `${parent.words} ${key}` : (definition.name ?? "program");
    this.prefixes = overlay(parent?.prefixes ?? { long: "--", short: "-" }, definition.prefixes);
    if (!this.prefixes.long || !this.prefixes.short) throw invalidDefinition("a prefix must not be empty");
    const messages = parent?.messages ?? MESSAGES;
    this.messages = overlay(messages, definition.messages);
    this.builtins = overlay(parent?.builtins ?? { help: true, helpCommand: true, version: true }, definition.builtins);
    this.syntax = overlay(parent?.syntax ?? {}, definition.syntax);
    this.rejectRepeats = definition.rejectRepeats ?? parent?.rejectRepeats ?? false;
    this.helpOnError = definition.helpOnError ?? parent?.helpOnError ?? false;
    this.versioned = (definition.version ?? definition.versionText) === undefined ? parent?.versioned : this;

    this.entries = parent?.entries.filter(({ kind }) => kind !== "positional") ?? [];
    this.firstOwnIndex = this.entries.length;
    const own = [...this.addEntries(definition.options, OPTION_KINDS), ...this.addUnclaimedGlobals()];
    const color = definition.colorOption && !parent?.color ? { color: colorField(this.messages.colorDescription) } : {};
    const colorEntries = this.addEntries(color, OPTION_KINDS);
    this.color = colorEntries[0] ?? parent?.color;
    this.options = [...own, ...colorEntries, ...(parent?.options.filter(({ settings }) => settings.global) ?? [])];
    this.addEntries(definition.variables, ["variable", "presence"]);
    // Operands come last, so that leaving them out for a subcommand changes no index.
    this.positionals = this.addEntries(definition.positionals, ["positional"]);
    this.checkPositionals();
    this.defaultSources = Object.fromEntries(this.entries.map((entry) => [entry.key, "default"]));

    const version = this.versioned && this.builtins.version;
    this.names = listNames(this.options, this.prefixes, { help: this.builtins.help, version });
    this.relations = listRelations(this.entries, this.firstOwnIndex, definition.groups ?? [], parent?.relations);
    this.addSubcommands();
  }

  /** Whether `help <command>` works here. */
  get hasHelpCommand(): boolean {
    return Boolean(this.builtins.helpCommand) && this.subcommands.length > 0 && !this.subcommandsByName.has("help");
  }

  /** Whether this command can do nothing without a subcommand. */
  get needsSubcommand(): boolean {
    const { run, defaultCommand } = this.definition;
    return this.subcommands.length > 0 && this.positionals.length === 0 && !run && defaultCommand === undefined;
  }

  /** Whether an ancestor's entry need not be given, because this command is standalone and does not inherit it. */
  isWaived(entry: Entry): boolean {
    if (!this.parent || entry.index >= this.firstOwnIndex) return false;
    if (entry.settings.global && this.definition.inherits?.[entry.key] === entry.field) return false;
    return Boolean(this.definition.standalone) || this.parent.isWaived(entry);
  }

  /** The scope of a subcommand, or undefined if it is lazy and not loaded. */
  enter(subcommand: Subcommand): Scope | undefined {
    const node = subcommand.node.kind === "lazy" ? subcommand.node.loaded : subcommand.node;
    if (node) subcommand.scope ??= new Scope({ ...subcommand.summary, ...node.root.definition }, this, subcommand.key);
    return subcommand.scope;
  }

  async load(subcommand: Subcommand): Promise<Scope> {
    const { node } = subcommand;
    if (node.kind === "lazy" && !node.loaded) {
      type Loaded = { kind?: string; default?: Loaded } | undefined;
      const module = (await node.load()) as Loaded;
      // A CommonJS module that was compiled from `export default` has its command one level further down.
      node.loaded = [module, module?.default, module?.default?.default].find(
        (it) => it?.kind === "command",
      ) as CommandNode;
      if (!node.loaded)
        throw invalidDefinition(
          `the lazy command ${quote(subcommand.key)} must load a command, or a module whose default export is one`,
        );
    }
    return this.enter(subcommand) as Scope;
  }

  private addEntries(fields: Readonly<Record<string, Field>> | undefined, allowed: readonly FieldKind[]): Entry[] {
    return Object.entries(fields ?? {}).map(([key, field]) => {
      if (this.entries.some((entry) => entry.key === key)) {
        throw invalidDefinition(
          `the key ${quote(key)} is used twice in ${quote(this.words)} and the commands above it`,
        );
      }
      const entry = createEntry(key, field, this.entries.length, allowed);
      this.entries.push(entry);
      return entry;
    });
  }

  /** An inherited option that no ancestor has becomes the command's own, so that it also runs alone. */
  private addUnclaimedGlobals(): Entry[] {
    const unclaimed = Object.entries(this.definition.inherits ?? {}).filter(
      ([key, field]) =>
        field["~definition"].settings.global &&
        !this.entries.some((entry) => entry.key === key && entry.field === field),
    );
    return this.addEntries(Object.fromEntries(unclaimed), OPTION_KINDS);
  }

  private checkPositionals(): void {
    const variadic = this.positionals.find(({ gathers }) => gathers);
    const stranded =
      variadic &&
      this.positionals.find(
        ({ index, gathers, settings }) => index > variadic.index && (gathers || !settings.required),
      );
    if (stranded)
      throw invalidDefinition(`${quote(stranded.key)} follows a variadic operand, so it must be single and required`);
  }

  private addSubcommands(): void {
    for (const [key, value] of Object.entries(this.definition.commands ?? {})) {
      const node = value as CommandNode | LazyNode | undefined;
      if (node?.kind !== "command" && node?.kind !== "lazy")
        throw invalidDefinition(`${quote(key)} must be made by command() or lazy()`);
      const summary = node.kind === "lazy" ? node.summary : node.root.definition;
      const subcommand: Subcommand = { key, node, summary, scope: undefined };
      for (const name of [key, ...(summary.aliases ?? [])]) {
        checkName("the name of a command", name);
        if (this.subcommandsByName.has(name))
          throw invalidDefinition(`${quote(name)} names two commands of ${quote(this.words)}`);
        this.subcommandsByName.set(name, subcommand);
      }
      this.subcommands.push(subcommand);
      // Entering now finds a clash with an ancestor at once, not when a user first takes the subcommand.
      this.enter(subcommand);
    }
    const { defaultCommand } = this.definition;
    if (defaultCommand !== undefined && !this.subcommandsByName.has(defaultCommand)) {
      throw invalidDefinition(`the default command ${quote(defaultCommand)} is not one of the commands`);
    }
  }
}
