import type { Entry } from "../../define/fields/entry.js";
import type { Name } from "../../define/scope/option-names.js";
import type { Scope } from "../../define/scope/scope.js";
import type { Subcommand } from "../../define/scope/subcommands.js";
import { createGiven, type Given, type Givens } from "../given.js";
import type { UsageError } from "../usage-error.js";
import { lex, type Token } from "./lexer.js";
import { nameIn, type Vocabulary } from "./vocabulary.js";

/** One use of an option, or one operand. */
export interface Use {
  /** Undefined for an operand that no field has got yet. */
  entry: Entry | undefined;
  /** Its values, unconverted. One that was left out is `IMPLICIT`. */
  readonly words: readonly unknown[];
}

/** What the walk over a command line has found so far. scanner.ts does the walking. */
export class Scan {
  readonly givens: Givens = [];
  /** In the order of the line. */
  readonly uses: Use[] = [];
  readonly errors: UsageError[] = [];
  readonly warnings: string[] = [];
  /** The words that `collectRest` gathers. */
  readonly rest: string[] = [];
  /** The operands that the command has room for. */
  readonly operands: Use[] = [];
  hasOperand = false;
  /** Set once an operand was one too many. Only the first is reported. */
  hasSurplus = false;
  /** The flags that an operand `true` or `false` follows directly, by the place of that operand. */
  flagsBeforeBooleans: Map<number, Name> | undefined;
  /** The place of the first word after `--`, and the number of errors before it. */
  dashes: { readonly index: number; readonly errorCount: number } | undefined;

  /** Whether a word can still name a subcommand. */
  seeksCommand = true;
  isAfterHelpCommand = false;
  /** What the line asks for in place of a run. */
  request: "help" | "version" | undefined;
  /** The option that made the request, unless the `help` command did. */
  requestName: string | undefined;
  /** Whether an option that has `prints` was typed. */
  mayPrint = false;
  /** Set after an error such as an unknown command, from which further errors would only follow. */
  hasGivenUp = false;
  /** Set once the name of a secret option was read as an operand or a value. The secret may land anywhere after it. */
  hasStraySecret = false;

  /** The commands whose default command was taken, the nearest first. Their options can still be typed. */
  defaultedFrom: readonly Scope[] = [];
  vocabulary: Vocabulary;
  /** The lazy subcommand of `scope` at which the walk had to stop. */
  unloaded: Subcommand | undefined;
  /** The word for `onUnknownCommand` at which the walk has stopped. */
  unknownCommand: string | undefined;
  /** A command whose lazy default is not loaded, and may own a name that was read here as an abbreviation. */
  needsDefaultOf: Scope | undefined;
  #optionCount = 0;

  /** `scope` is the command that has been reached, and `index` the place of the next word. */
  constructor(
    public scope: Scope,
    readonly argv: readonly string[],
    public index = 0,
  ) {
    this.vocabulary = scope;
  }

  get wantsShortHelp(): boolean {
    return this.request === "help" && this.requestName?.endsWith("help") === false;
  }

  /** Notes one use of an option, under the name that was typed. */
  use(entry: Entry, name: string): Given {
    const given = this.givens[entry.index] ?? createGiven("argv", name, []);
    this.givens[entry.index] = given;
    given.name = name;
    given.order = ++this.#optionCount;
    return given;
  }

  /** What a word is at this point of the line. */
  lex(word: string): Token {
    const { scope, vocabulary, defaultedFrom } = this;
    let token = lex(word, vocabulary);
    if (defaultedFrom.length === 0) return token;
    if (token.kind !== "options") {
      // The option of a parent is still spelled with the parent's prefixes.
      const others = defaultedFrom.filter(({ prefixes }) => prefixes !== vocabulary.prefixes);
      token = others.map((parent) => lex(word, parent)).find(({ kind }) => kind === "options") ?? token;
    }
    if (!this.hasOperand || !scope.definition.collectRest || token.kind === "operand") return token;
    // In `app rsync --dry-run` the flag is meant for rsync, which would run for real if the parent took it.
    const meant = token.kind === "options" ? token.names : (token.rivals ?? []);
    if (meant.every(({ entry }) => !entry || scope.options.includes(entry))) return token;
    // To this command the word may be no option at all, as `-1` is a number.
    const own = lex(word, scope);
    return own.kind === "operand" ? own : { kind: "unknown", typed: nameIn(word) };
  }
}
