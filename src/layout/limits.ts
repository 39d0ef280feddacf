import { TtykitError } from "../errors.js";

/** The most spaces that one call adds to a line. */
export const PADDING_LIMIT = 1_000_000;

/** A little under the longest string that V8 can hold. */
const LONGEST_RESULT = 500_000_000;

export function checkResultLength(subject: string, length: number): void {
  if (length <= LONGEST_RESULT) return;
  const advice = 'Pass "maxWidth", so that one long line does not widen all the others';
  throw new TtykitError("INVALID_ARGUMENT", `The ${subject} would have over ${LONGEST_RESULT} characters. ${advice}`);
}

/** Gathers the lines of a result, and refuses the one that would make it too long. */
export class ResultLines {
  readonly #subject: string;
  #text: string | undefined;

  constructor(subject: string) {
    this.#subject = subject;
  }

  /** Adds a line, or several in one string. It passes over undefined. */
  readonly add = (line: string | undefined): void => {
    if (line === undefined) return;
    checkResultLength(this.#subject, (this.#text?.length ?? 0) + line.length);
    this.#text = this.#text === undefined ? line : `${this.#text}\n${line}`;
  };

  get text(): string {
    return this.#text ?? "";
  }
}
