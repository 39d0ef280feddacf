// Walks a command line: takes subcommands, and gives each word to its option or operand. It converts nothing.
import { type Entry, isListOfLists } from "../define/checked-field.js";
import type { Name } from "../define/option-names.js";
import type { Scope, Subcommand } from "../define/scope.js";
import { dropOverridden } from "./apply-relations.js";
import { noteBooleanWord } from "./boolean-words.js";
import { lexBesideParents, takeDefaultCommand, withParentsNames } from "./default-command.js";
import { END_OF_OPTIONS, lex, type Token, type Vocabulary } from "./lexer.js";
import { addWord, createGiven, type Given, type Givens, IMPLICIT } from "./raw-values.js";
import { reportMisplacedOptions } from "./reused-keys.js";
import { secretNameAtStart } from "./secrets.js";
import { placeOperands, takeOperand } from "./share-operands.js";
import type { UsageError } from "./usage-error.js";
import {
  reportMissingCommand,
  reportMissingDash,
  reportMisuse,
  reportUnknownCommand,
  reportUnknownOption,
} from "./word-errors.js";

/** The words up to a terminator are one whole, such as a command, which a second use must not lengthen or replace. */
function isRepeatable(entry: Entry, { scope, defaultedFrom }: Scanner): boolean {
  const { gathers, isList, kind, settings } = entry;
  if (isList && settings.terminator !== undefined) return Boolean(settings.repeat);
  if (!scope.rejectRepeats || gathers || kind === "count") return true;
  // A default command sets no rule for the options of its parent.
  return defaultedFrom?.some(({ options, rejectRepeats }) => !rejectRepeats && options.includes(entry)) ?? false;
}

/** An option that plainly holds its value, as `--depth=2`, `-j4` and `-C/x` do. `-abc` may be a bundle. */
const HOLDS_VALUE = /=|^.\p{L}\P{L}/u;

export class Scanner {
  readonly givens: Givens = [];
  readonly errors: UsageError[] = [];
  readonly warnings: string[] = [];
  readonly rest: string[] = [];
  /** The operands that the command has room for. */
  readonly operands: string[] = [];
  request: "help" | "version" | undefined;
  /** The option that made the request, unless the `help` command did. */
  requestName: string | undefined;
  /** The lazy subcommand of `scope` at which the scan had to stop. */
  unloaded: Subcommand | undefined;
  /** The errors so far leave no sense in looking for more, as after an unknown command. */
  lost = false;
  /** The commands whose default was taken, the nearest first. Their options can still be typed. */
  defaultedFrom: readonly Scope[] | undefined;
  vocabulary: Vocabulary;
  /** A command whose lazy default may have a name that was read here as an abbreviation. */
  unsureOf: Scope | undefined;
  /** The place of the first word after `--`, and the number of errors before it. */
  dashes: { readonly index: number; readonly errorCount: number } | undefined;
  /** The flags that an operand `true` or `false` follows directly, by the place of that operand. */
  flagsBeforeBooleans: Map<number, Name> | undefined;
  hasOperand = false;
  hasSurplus = false;
  /** The name of a secret option was read as an operand or a value, so the secret may land anywhere after it. */
  hasStraySecret = false;
  /** Whether a word can still name a subcommand. */
  private seeksCommand = true;
  private afterHelpCommand = false;
  private optionCount = 0;

  constructor(
    public scope: Scope,
    readonly argv: readonly string[],
    public index = 0,
  ) {
    this.vocabulary = scope;
  }

  scan(): this {
    const { argv } = this;
    if (this.scope.subcommands.length > 0) this.arrive();
    let previous: Token | undefined;
    while (this.index < argv.length && !this.unloaded) {
      const word = argv[this.index++] as string;
      if (word === END_OF_OPTIONS) {
        this.dashes = { index: this.index, errorCount: this.errors.length };
        break;
      }
      const token = this.lex(word);
      if (token.kind === "options") this.takeOptions(word, token);
      else if (token.kind === "unknown") reportUnknownOption(this, word, token);
      else if (this.takeWord(word, previous)) break;
      previous = token;
    }
    if (this.unloaded) return this;
    placeOperands(this);
    if (this.scope.reusesKeys) reportMisplacedOptions(this);
    if (this.scope.needsSubcommand && !this.hasOperand && !this.lost) reportMissingCommand(this);
    return this;
  }

  /** A scanner at the same word, for looking ahead. */
  fork(): Scanner {
    const { vocabulary, defaultedFrom } = this;
    return Object.assign(new Scanner(this.scope, this.argv, this.index), { vocabulary, defaultedFrom });
  }

  lex(word: string): Token {
    return this.defaultedFrom ? lexBesideParents(word, this) : lex(word, this.vocabulary);
  }

  enter(subcommand: Subcommand): void {
    const scope = this.scope.enter(subcommand);
    if (!scope) {
      this.unloaded = subcommand;
      return;
    }
    this.scope = scope;
    this.hasOperand = false;
    this.vocabulary = this.defaultedFrom ? withParentsNames(scope, this.defaultedFrom) : scope;
    this.arrive();
  }

  private arrive(): void {
    if (this.scope.defaultCommand && !this.afterHelpCommand) takeDefaultCommand(this);
  }

  /** Takes a word that is no option. Returns whether the options end with it. */
  private takeWord(word: string, previous: Token | undefined): boolean {
    const { scope } = this;
    if (scope.subcommands.length > 0 && this.seeksCommand && !this.lost && this.takeCommand(word)) return false;
    if (previous?.kind === "options") noteBooleanWord(this, word, previous);
    takeOperand(this, word);
    // A word that goes to the rest straight after an unknown option may be that option's value.
    const mayBeValue = previous?.kind === "unknown" && !HOLDS_VALUE.test(this.argv[this.index - 2] as string);
    if (!mayBeValue || !scope.definition.collectRest || this.operands.length > 0) this.seeksCommand = false;
    return scope.definition.stopAtOperand === true;
  }

  /** Takes a word where a subcommand can stand. Returns false if it is an operand. */
  private takeCommand(word: string): boolean {
    const { scope } = this;
    const subcommand = scope.subcommandsByName.get(word);
    if (subcommand) this.enter(subcommand);
    else if (word === "help" && scope.hasHelpCommand) {
      this.request = "help";
      this.requestName = undefined;
      this.afterHelpCommand = true;
    } else if (!this.afterHelpCommand && (scope.positionals.length > 0 || scope.definition.collectRest)) return false;
    else {
      // `help nonsense` is an error, where `nonsense --help` is a call for help.
      if (this.afterHelpCommand && word !== "help") this.request = undefined;
      reportUnknownCommand(this, word);
    }
    return true;
  }

  /** For a word that is not read as an option, whatever it looks like. */
  noteStraySecret(word: string): void {
    this.hasStraySecret ||= secretNameAtStart(this, word) !== undefined;
  }

  givenOf(entry: Entry, name: string): Given {
    const given = this.givens[entry.index] ?? createGiven("argv", name, []);
    this.givens[entry.index] = given;
    given.name = name;
    given.order = ++this.optionCount;
    return given;
  }

  takeOptions(word: string, token: Token & { kind: "options" }): void {
    const { names, attached } = token;
    if (attached !== undefined && names[0]?.role === "short" && reportMissingDash(this, word, token)) return;
    for (let index = 0; index < names.length; index++) {
      const name = names[index] as Name;
      const { entry } = name;
      if (entry) {
        this.takeOption(name, entry, index === names.length - 1 ? attached : undefined);
        if (this.scope.relations.overrides.length > 0) dropOverridden(this, entry);
      } else if (this.request !== "help" || (name.role === "help" && this.wantsShortHelp)) {
        this.request = name.role === "help" ? "help" : "version";
        this.requestName = name.text;
      }
    }
  }

  get wantsShortHelp(): boolean {
    return this.request === "help" && this.requestName?.endsWith("help") === false;
  }

  private takeOption({ text, role }: Name, entry: Entry, attached: string | undefined): void {
    const { settings, kind } = entry;
    if (this.givens[entry.index] && !isRepeatable(entry, this)) reportMisuse(this, "REPEATED_OPTION", text, entry);
    const given = this.givenOf(entry, text);
    if (kind === "count" && attached === undefined) {
      given.uses++;
      return;
    }
    given.uses = 0;
    if (!entry.gathers && given.words.length > 0) given.words = [];
    let { words } = given;
    if (isListOfLists(entry)) {
      words = [];
      given.words.push(words);
    }

    if (role === "negation") {
      words.push(settings.negated ?? "false");
      if (attached !== undefined) reportMisuse(this, "UNEXPECTED_VALUE", text, entry);
    } else if (entry.arity === 0) words.push(attached ?? IMPLICIT);
    else if (!this.takeValues(entry, words, attached)) {
      given.broken = true;
      reportMisuse(this, "MISSING_VALUE", text, entry);
    }
    if (this.hasStraySecret) given.mayHoldSecret = true;
  }

  /** Moves the words that belong to one use of an option into `words`. Returns whether their number is right. */
  takeValues({ arity, settings }: Entry, words: unknown[], attached: string | undefined): boolean {
    const { argv } = this;
    const { delimiter } = settings;
    const isOptional = settings.implicit !== undefined;
    let taken = attached === undefined ? 0 : addWord(words, attached, delimiter);
    while (taken < arity && this.index < argv.length && (!isOptional || settings.takesNext)) {
      const word = argv[this.index] as string;
      if (word === settings.terminator) {
        this.index++;
        break;
      }
      if (settings.hyphenValues) this.noteStraySecret(word);
      else {
        const kind = word === END_OF_OPTIONS ? "options" : this.lex(word).kind;
        if (kind === "options" || (kind === "unknown" && (isOptional || (arity === Infinity && taken > 0)))) break;
        if (kind === "unknown") this.noteStraySecret(word);
      }
      taken += addWord(words, word, delimiter);
      this.index++;
    }
    if (isOptional && taken === 0) taken = addWord(words, IMPLICIT, false);
    return arity === 1 || arity === Infinity ? taken > 0 : taken === arity;
  }
}
