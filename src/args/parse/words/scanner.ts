// Walks a command line: takes subcommands, and gives each word to its option or operand. It converts nothing.

import { loadNextDefault } from "../../define/lazy.js";
import type { Scope } from "../../define/scope/scope.js";
import type { Subcommand } from "../../define/scope/subcommands.js";
import { noteBooleanWord } from "./boolean-words.js";
import { takesDefaultCommand, withParentsNames } from "./default-command.js";
import { END_OF_OPTIONS, type Token } from "./lexer.js";
import { reportMisplacedOptions } from "./misplaced-options.js";
import { takeUnknownOption } from "./mistyped-options.js";
import { placeOperands, takeOperand } from "./operands.js";
import { takeOptions } from "./options.js";
import { Scan } from "./scan.js";
import { reportMissingCommand, reportUnknownCommand } from "./word-errors.js";

/** What `run` can add to the reading of a line. */
export interface ScanOptions {
  /** Stops at a word that a command's `onUnknownCommand` is to get. */
  readonly stopsAtUnknownCommand?: boolean;
  /** Subcommands that a person has picked, which are taken after the last word. */
  readonly picked?: readonly Subcommand[];
}

/** Whether an unknown option plainly holds its value, as `--depth=2`, `-j4` and `-C/x` do. `-abc` may be a bundle. */
function holdsValue(word: string): boolean {
  return /=|^.\p{L}\P{L}/u.test(word);
}

function enter(scan: Scan, subcommand: Subcommand): void {
  const scope = scan.scope.enter(subcommand);
  if (!scope) {
    scan.unloaded = subcommand;
    return;
  }
  scan.scope = scope;
  scan.hasOperand = false;
  scan.vocabulary = withParentsNames(scope, scan.defaultedFrom);
  enterDefault(scan);
}

function enterDefault(scan: Scan): void {
  const { defaultCommand } = scan.scope;
  if (!defaultCommand || scan.isAfterHelpCommand || !takesDefaultCommand(scan)) return;
  scan.defaultedFrom = [scan.scope, ...scan.defaultedFrom];
  enter(scan, defaultCommand);
}

/** Takes a word as the name of a subcommand, known or not. Returns false if it is an operand. */
function takeCommand(scan: Scan, word: string, options: ScanOptions | undefined): boolean {
  const { scope } = scan;
  if (!scan.seeksCommand || scan.hasGivenUp || (scope.subcommands.length === 0 && !scope.takesUnknownCommands))
    return false;
  const subcommand = scope.subcommandsByName.get(word);
  if (subcommand) enter(scan, subcommand);
  else if (word === "help" && scope.hasHelpCommand) {
    scan.request = "help";
    scan.requestName = undefined;
    scan.isAfterHelpCommand = true;
  } else if (!scan.isAfterHelpCommand && (scope.positionals.length > 0 || scope.definition.collectRest)) return false;
  else if (options?.stopsAtUnknownCommand && scope.takesUnknownCommands && !scan.request) scan.unknownCommand = word;
  else {
    // `help nonsense` is an error, where `nonsense --help` is a call for help.
    if (scan.isAfterHelpCommand && word !== "help") scan.request = undefined;
    reportUnknownCommand(scan, word);
  }
  return true;
}

/** Whether the word that was just read may be the value of an unknown option, as the `2` of `--depth 2` may. */
function mayBeUnknownValue({ scope, argv, index }: Scan, previous: Token | undefined): boolean {
  return (
    previous?.kind === "unknown" && Boolean(scope.definition.collectRest) && !holdsValue(argv[index - 2] as string)
  );
}

/** Whether `unknownTakesNext` gives the word that was just read to the option before it. A `--no-` form takes none. */
function isUnknownValue(scan: Scan, previous: Token | undefined): boolean {
  const { scope, argv, index } = scan;
  if (!mayBeUnknownValue(scan, previous) || !scope.spellings.unknownTakesNext) return false;
  return !argv[index - 2]?.startsWith(`${scope.prefixes.long}no-`);
}

/** Takes an operand that stands among the options, after the word that gave `previous`. */
function takeOperandAfter(scan: Scan, word: string, previous: Token | undefined): void {
  if (previous?.kind === "options") noteBooleanWord(scan, word, previous);
  takeOperand(scan, word);
  // In `app --depth 2 list`, `list` can still be the command.
  if (!mayBeUnknownValue(scan, previous) || scan.operands.length > 0) scan.seeksCommand = false;
}

/** Reads a command line, as far as the first lazy command that is not loaded. */
export function scanWords(root: Scope, argv: readonly string[], options?: ScanOptions): Scan {
  const scan = new Scan(root, argv);
  enterDefault(scan);
  let previous: Token | undefined;
  while (scan.index < argv.length && !scan.unloaded) {
    const word = argv[scan.index++] as string;
    if (word === END_OF_OPTIONS) {
      scan.dashes = { index: scan.index, errorCount: scan.errors.length };
      break;
    }
    const token = scan.lex(word);
    if (token.kind === "options") takeOptions(scan, word, token);
    else if (token.kind === "unknown") takeUnknownOption(scan, word, token);
    else if (!takeCommand(scan, word, options)) {
      if (isUnknownValue(scan, previous)) scan.rest.push(word);
      else {
        takeOperandAfter(scan, word, previous);
        if (scan.scope.definition.stopAtOperand === true) break;
      }
    }
    if (scan.unknownCommand !== undefined) return scan;
    previous = token;
  }
  if (options?.picked) for (const subcommand of options.picked) if (!scan.unloaded) enter(scan, subcommand);
  if (scan.unloaded) return scan;
  placeOperands(scan);
  reportMisplacedOptions(scan);
  if (scan.scope.needsSubcommand && !scan.hasOperand && !scan.hasGivenUp) reportMissingCommand(scan);
  return scan;
}

/** {@link scanWords}, which starts again each time that it has had to load a lazy command. */
export async function scanAndLoad(root: Scope, argv: readonly string[], options?: ScanOptions): Promise<Scan> {
  for (;;) {
    const scan = scanWords(root, argv, options);
    const { scope, unloaded, needsDefaultOf, request } = scan;
    if (needsDefaultOf) await loadNextDefault(needsDefaultOf);
    else if (unloaded) await scope.load(unloaded);
    // Help lists the options of a default command, which may also have its own use for the name that was typed.
    else if (!(request && (await loadNextDefault(scope)))) return scan;
  }
}
