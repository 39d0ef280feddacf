import { invalidArgument } from "../checks/arguments.js";
import { quote } from "../checks/quote.js";
import { TtykitError } from "../errors.js";
import { readFloat, readInteger, startsLikeNegativeNumber } from "../values/number-syntax.js";

/** What a key was followed by: no word, one word, or several. */
export type LooseType = "void" | "int" | "float" | "string" | "list";

/** Options of {@link parseLoose}. */
export interface LooseOptions {
  /** The key that each short form stands for: with `{ lp: "long-path" }`, `-lp` is `--long-path`. */
  readonly abbreviations?: Readonly<Record<string, string>> | undefined;
}

/** A command line that was read with no definition. A getter throws if the key is missing or cannot be converted. */
export interface LooseArguments {
  /** The words before the first key. */
  readonly operands: readonly string[];
  keys(): string[];
  has(key: string): boolean;
  typeOf(key: string): LooseType;
  /** An int, or a float cut toward zero. */
  getInt(key: string): number;
  /** A float or an int. */
  getFloat(key: string): number;
  /** A single word as it was typed, or `""` for void. */
  getString(key: string): string;
  /** The words, with ints and floats as numbers. */
  getList(key: string): (number | string)[];
}

function typeOfWords(words: readonly string[]): LooseType {
  if (words.length !== 1) return words.length === 0 ? "void" : "list";
  const word = words[0] as string;
  const whole = readInteger(word);
  // An integer too long to be exact stays text, so that no digit is lost.
  if (whole !== undefined) return Number.isSafeInteger(whole) ? "int" : "string";
  return readFloat(word) === undefined ? "string" : "float";
}

function gatherWords(
  argv: readonly string[],
  abbreviations: Readonly<Record<string, string>>,
  operands: string[],
): Map<string, string[]> {
  const wordsByKey = new Map<string, string[]>();
  let words = operands;
  let keysEnded = false;
  for (const word of argv) {
    const match = keysEnded || startsLikeNegativeNumber(word) ? null : /^(--?)([^-=][^=]*)(?:=(.*))?$/s.exec(word);
    if (match) {
      const [, dashes, name = "", attached] = match;
      words = attached === undefined ? [] : [attached];
      wordsByKey.set(
        dashes === "-" && Object.hasOwn(abbreviations, name) ? (abbreviations[name] as string) : name,
        words,
      );
    } else if (word === "--" && !keysEnded) keysEnded = true;
    else words.push(word);
  }
  return wordsByKey;
}

/**
 * Reads a command line with no definition. Each key takes the words up to the next key, and its last use wins.
 *
 * @example parseLoose(["--size", "2.5"]).getInt("size") // 2
 */
export function parseLoose(argv: readonly string[], { abbreviations = {} }: LooseOptions = {}): LooseArguments {
  if (typeof argv?.[Symbol.iterator] !== "function") throw invalidArgument("parseLoose", "the words as an array", argv);
  const operands: string[] = [];
  const wordsByKey = gatherWords(argv, abbreviations, operands);

  const wordsOf = (key: string, wanted: string, convertible?: readonly LooseType[]): string[] => {
    const words = wordsByKey.get(key);
    if (!words) throw new TtykitError("MISSING_KEY", `Cannot read the key ${quote(key)} as ${wanted}: it is missing`);
    const type = typeOfWords(words);
    if (!convertible || convertible.includes(type)) return words;
    throw new TtykitError(
      "WRONG_TYPE",
      `Cannot read the key ${quote(key)} as ${wanted}: it is ${type} (${quote(words.join(" "))})`,
    );
  };
  const numberOf = (key: string, wanted: string): number =>
    readFloat(wordsOf(key, wanted, ["int", "float"])[0] as string) as number;

  return {
    operands,
    keys: () => [...wordsByKey.keys()],
    has: (key) => wordsByKey.has(key),
    typeOf: (key) => typeOfWords(wordsOf(key, "any type")),
    getInt: (key) => Math.trunc(numberOf(key, "int")) + 0,
    getFloat: (key) => numberOf(key, "float"),
    getString: (key) => wordsOf(key, "string", ["void", "int", "float", "string"])[0] ?? "",
    getList: (key) =>
      wordsOf(key, "list").map((word) => (typeOfWords([word]) === "string" ? word : (readFloat(word) as number))),
  };
}
