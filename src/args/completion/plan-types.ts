// What every shell's script holds: tables that follow the words before the cursor, and lists of what to offer.
// The scripts only compare and print these texts, so none is ever evaluated.

/** A command, as reached by its name or as the default. Its number is its place in `states`. */
export interface State {
  /** The tables of options to look in, in order. Commands with the same global options share a table. */
  readonly tables: readonly number[];
  /** The state of its default command, or -1. */
  readonly fallback: number;
  /** The state after an operand, if the options of the parents end there. Otherwise -1. */
  readonly afterOperand: number;
  /** Whether one word after an unknown option that holds no value goes to `rest`, and so counts as no operand. */
  readonly skipsValues: boolean;
  readonly stopsAtOperand: boolean;
  readonly shortEquals: boolean;
}

export interface CommandStep {
  /** Each is `<state> <word>`. */
  readonly keys: readonly string[];
  readonly state: number;
}

export interface OptionStep {
  /** Each is `<table> <name>`. A name that ends with a dot stands for all that start so, as `--define.mode` does. */
  readonly keys: readonly string[];
  /** How many words follow, or -1 for any number. */
  readonly needs: number;
  /** Whether a word that looks like an option ends them. */
  readonly yields: boolean;
  readonly terminator: string;
  /** Whether it takes a next word of `true` or `false`. */
  readonly takesBoolean: boolean;
  /** The key of the offer for its value. Empty if it takes none. */
  readonly value: string;
  /** For an option of a default command: that command's state. Otherwise -1. */
  readonly enters: number;
}

export interface Offer {
  /** An option's `value`, `options <table>`, or after a state: `commands`, an operand's number, `rest` or `dashes`. */
  readonly key: string;
  readonly words: readonly string[];
  /** One for each word. */
  readonly notes: readonly string[];
  /** Undefined for a list of names. */
  readonly value: ValueOffer | undefined;
}

interface ValueOffer {
  readonly paths: "file" | "directory" | "none";
  readonly delimiter: string;
  /** What tells the program which completer to call. Empty if there is none. */
  readonly field: string;
}

export interface Plan {
  readonly program: string;
  /** The program's name as part of a function's. */
  readonly identifier: string;
  /** The characters that an option can start with. */
  readonly prefixes: string;
  /** The characters that make a number of a word when they follow its prefix: those that name no option, as in `-0`. */
  readonly numberStarts: readonly string[];
  /** The first arguments with which a script asks the program for candidates. */
  readonly request: readonly string[];
  readonly states: readonly State[];
  readonly commands: readonly CommandStep[];
  readonly options: readonly OptionStep[];
  readonly offers: readonly Offer[];
}
