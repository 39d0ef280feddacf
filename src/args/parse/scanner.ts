// Walks a command line: takes subcommands, and gives each word to its option or operand. It converts nothing.
import { quote } from "../../checks/quote.js";
import type { Entry } from "../define/checked-field.js";
import { displayName, type Name } from "../define/option-names.js";
import type { Scope, Subcommand } from "../define/scope.js";
import { END_OF_OPTIONS, lex, suggestName } from "./lexer.js";
import { createGiven, type Given, type Givens, IMPLICIT } from "./raw-values.js";
import { suggest } from "./suggest.js";
import { type UsageError, usageError } from "./usage-error.js";

export class Scanner {
  readonly givens: Givens = [];
  readonly errors: UsageError[] = [];
  readonly rest: string[] = [];
  request: "help" | "version" | undefined;
  /** The lazy subcommand of `scope` at which the scan had to stop. */
  unloaded: Subcommand | undefined;
  /** An unknown command was named, so the words after it mean nothing. */
  lost = false;

  private index = 0;
  private readonly operands: string[] = [];
  private hasSurplus = false;
  private afterHelpCommand = false;
  /** The command whose default was taken by the current word, which may be a mistyped sibling. */
  private defaultedFrom: Scope | undefined;

  constructor(
    public scope: Scope,
    private readonly argv: readonly string[],
  ) {}

  scan(): this {
    const { argv } = this;
    while (this.index < argv.length && !this.unloaded) {
      const word = argv[this.index++] as string;
      if (word === END_OF_OPTIONS) break;
      const token = lex(word, this.scope);
      if (token.kind === "options") this.takeOptions(token.names, token.attached);
      else if (token.kind === "operand") this.takeWord(word);
      else if (this.enterDefault()) this.index--;
      else this.takeUnknown(word, token.typed);
    }
    while (!this.request && this.enterDefault());
    if (this.unloaded) return this;
    while (this.index < argv.length) this.takeOperand(argv[this.index++] as string);
    this.shareOperands();
    if (this.scope.needsSubcommand && !this.lost) {
      this.errors.push(usageError("MISSING_COMMAND", this.scope.messages.missingCommand(visibleCommands(this.scope))));
    }
    return this;
  }

  private enter(subcommand: Subcommand): void {
    const scope = this.scope.enter(subcommand);
    if (scope) this.scope = scope;
    else this.unloaded = subcommand;
  }

  private get takesSubcommand(): boolean {
    return this.scope.subcommands.length > 0 && this.operands.length === 0 && !this.lost && !this.unloaded;
  }

  private enterDefault(): boolean {
    const { definition, subcommandsByName } = this.scope;
    if (definition.defaultCommand === undefined || !this.takesSubcommand || this.afterHelpCommand) return false;
    this.defaultedFrom = this.scope;
    this.enter(subcommandsByName.get(definition.defaultCommand) as Subcommand);
    return true;
  }

  private takeWord(word: string): void {
    const { scope } = this;
    const subcommand = this.takesSubcommand ? scope.subcommandsByName.get(word) : undefined;
    if (subcommand) this.enter(subcommand);
    else if (!this.takesSubcommand) this.takeOperand(word);
    else if (word === "help" && scope.hasHelpCommand) {
      this.request = "help";
      this.afterHelpCommand = true;
    } else if (this.enterDefault()) this.index--;
    else if ((scope.positionals.length > 0 || scope.definition.collectRest) && !this.afterHelpCommand)
      this.takeOperand(word);
    else {
      // `help nonsense` is an error, where `nonsense --help` is a call for help.
      if (this.afterHelpCommand) this.request = word === "help" ? "help" : undefined;
      const suggestion = suggest(word, visibleCommands(scope));
      this.errors.push(
        usageError("UNKNOWN_COMMAND", scope.messages.unknownCommand(quote(word)), undefined, undefined, suggestion),
      );
      this.lost = true;
    }
  }

  private takeOperand(word: string): void {
    const { positionals, definition, messages } = this.scope;
    if (this.operands.length < positionals.length || positionals.some(gathers)) this.operands.push(word);
    else if (definition.collectRest) this.rest.push(word);
    else if (!this.hasSurplus && !this.lost) {
      this.hasSurplus = true;
      const suggestion = this.defaultedFrom && suggest(word, visibleCommands(this.defaultedFrom));
      this.errors.push(
        usageError("UNEXPECTED_OPERAND", messages.unexpectedOperand(quote(word)), undefined, undefined, suggestion),
      );
    }
  }

  /** Required operands are served first, then the others from left to right. */
  private shareOperands(): void {
    const { operands, scope } = this;
    let spare = operands.length;
    for (const { settings } of scope.positionals) if (settings.required) spare--;
    let taken = 0;
    for (const entry of scope.positionals) {
      const least = entry.settings.required ? 1 : 0;
      const extra = Math.max(0, entry.gathers ? spare : Math.min(spare, 1 - least));
      const words = operands.slice(taken, taken + least + extra);
      if (words.length > 0) this.givens[entry.index] = createGiven("argv", displayName(entry, scope.prefixes), words);
      taken += words.length;
      spare -= extra;
    }
  }

  private takeUnknown(word: string, typed: string): void {
    const { scope } = this;
    if (scope.definition.collectRest) this.rest.push(word);
    if (scope.definition.collectRest || this.lost) return;
    const suggestion = suggestName(typed, scope);
    const meant = suggestion === undefined ? undefined : scope.names.get(suggestion)?.entry;
    this.errors.push(
      usageError("UNKNOWN_OPTION", scope.messages.unknownOption(quote(typed)), typed, undefined, suggestion),
    );
    if (!meant) return;
    // One typing error gives one message: the value is passed over, and the option is not reported as missing.
    this.givenOf(meant, typed).broken = true;
    if (word === typed && meant.arity > 0 && meant.settings.implicit === undefined) this.takeValues(meant, [], 0);
  }

  private givenOf(entry: Entry, name: string): Given {
    const given = this.givens[entry.index] ?? createGiven("argv", name, []);
    this.givens[entry.index] = given;
    given.name = name;
    return given;
  }

  private takeOptions(names: readonly Name[], attached: string | undefined): void {
    for (let index = 0; index < names.length; index++) {
      const name = names[index] as Name;
      if (name.entry) this.takeOption(name, name.entry, index === names.length - 1 ? attached : undefined);
      else if (this.request !== "help") this.request = name.role === "help" ? "help" : "version";
    }
  }

  private takeOption({ text, role }: Name, entry: Entry, attached: string | undefined): void {
    const { messages, rejectRepeats } = this.scope;
    const { settings, kind } = entry;
    if (rejectRepeats && this.givens[entry.index] && !entry.gathers && kind !== "count") {
      this.errors.push(usageError("REPEATED_OPTION", messages.repeatedOption(text), text, entry));
    }
    const given = this.givenOf(entry, text);
    if (kind === "count" && attached === undefined) {
      given.uses++;
      return;
    }
    given.uses = 0;
    if (!entry.gathers && given.words.length > 0) given.words = [];

    if (role === "negation") {
      given.words.push(settings.negated ?? "false");
      if (attached !== undefined)
        this.errors.push(usageError("UNEXPECTED_VALUE", messages.unexpectedValue(text), text, entry));
    } else if (entry.arity === 0 || settings.implicit !== undefined) {
      given.words.push(attached ?? IMPLICIT);
    } else {
      if (attached !== undefined) given.words.push(attached);
      const needed = entry.arity === Infinity ? 1 : entry.arity;
      if (this.takeValues(entry, given.words, attached === undefined ? 0 : 1) >= needed) return;
      given.broken = true;
      this.errors.push(usageError("MISSING_VALUE", messages.missingValue(text, needed), text, entry));
    }
  }

  /** Moves the following words that belong to an option into `words`, and returns how many it then has. */
  private takeValues({ arity }: Entry, words: unknown[], alreadyTaken: number): number {
    let taken = alreadyTaken;
    for (; taken < arity && this.index < this.argv.length; taken++) {
      const word = this.argv[this.index] as string;
      if (word === END_OF_OPTIONS) break;
      const { kind } = lex(word, this.scope);
      if (kind === "options" || (kind === "unknown" && arity === Infinity && taken > 0)) break;
      words.push(word);
      this.index++;
    }
    return taken;
  }
}

function gathers(entry: Entry): boolean {
  return entry.gathers;
}

function visibleCommands(scope: Scope): string[] {
  return scope.subcommands.filter(({ summary }) => !summary.hidden).map(({ key }) => key);
}
