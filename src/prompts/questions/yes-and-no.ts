import { clusterEnd } from "../../cells/clusters.js";
import { stripAnsi } from "../../cells/width.js";
import { toBoolean } from "../../values/conversion.js";
import { fold } from "./fold.js";

/** Marks the default in a hint, with capitals where its script has them. */
function stressed(key: string): string {
  return key.toUpperCase() === key ? `[${key}]` : key.toUpperCase();
}

/** What a person can type to `confirm`, in the language of its two words. */
export class YesAndNo {
  /** The shortest answers: the first letters of the words, or the words themselves if those are alike. */
  readonly #keys: readonly [yes: string, no: string];
  readonly #words: readonly [yes: string, no: string];
  readonly #meanings = new Map<string, boolean>();

  constructor(yesWord: string, noWord: string) {
    const [yes, no] = [stripAnsi(yesWord).trim().toLowerCase(), stripAnsi(noWord).trim().toLowerCase()];
    const [yesLetter, noLetter] = [yes.slice(0, clusterEnd(yes, 0)), no.slice(0, clusterEnd(no, 0))];
    this.#keys = fold(yesLetter) === fold(noLetter) ? [yes, no] : [yesLetter, noLetter];
    this.#words = [yes, no];
    if (fold(noLetter) !== "y") this.#meanings.set("y", true);
    if (fold(yesLetter) !== "n") this.#meanings.set("n", false);
    for (const [forYes, forNo] of [this.#keys, this.#words]) {
      // Two words can differ only in an accent, and must then be typed with it.
      if (fold(forYes) !== fold(forNo)) this.#meanings.set(fold(forYes), true).set(fold(forNo), false);
      this.#meanings.set(forYes, true).set(forNo, false);
    }
  }

  meaningOf(text: string): boolean | undefined {
    const word = text.trim().toLowerCase();
    // Beside "oui" and "non", the keys of "on" would be a change of mind, so a pipe must not take it for yes either.
    const isBarred = /^o(n|ff)$/.test(word) && this.#meanings.has("o");
    return this.#meanings.get(word) ?? this.#meanings.get(fold(word)) ?? (isBarred ? undefined : toBoolean(word));
  }

  /** Whether a letter after an answer is a change of mind, as "n" after "y" is, and not the rest of a word. */
  startsOver(typed: string, letter: string): boolean {
    if (this.meaningOf(typed) === undefined || !this.#meanings.has(fold(letter))) return false;
    return ![...this.#words, "yes", "no"].some((word) => fold(word).startsWith(fold(typed + letter)));
  }

  /** Such as `y/N`. */
  hint(preset?: boolean): string {
    const [yes, no] = this.#keys;
    return `${preset === true ? stressed(yes) : yes}/${preset === false ? stressed(no) : no}`;
  }
}
