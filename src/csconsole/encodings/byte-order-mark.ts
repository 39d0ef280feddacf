/** What the first bytes of an input announce. */
export interface Mark {
  /** Undefined if there is no mark. */
  readonly encoding: string | undefined;
  readonly length: number;
}

// UTF-32LE comes before UTF-16LE, whose mark is the start of its own.
const MARKS: readonly (readonly [encoding: string, bytes: readonly number[]])[] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32", [0xff, 0xfe, 0, 0]],
  ["utf-32", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** Looks for a byte-order mark. Undefined means: wait for more bytes. */
export function findMark(start: Uint8Array, ended: boolean): Mark | undefined {
  for (const [encoding, mark] of MARKS) {
    if (!mark.every((byte, index) => index >= start.length || start[index] === byte)) continue;
    if (start.length >= mark.length) return { encoding, length: mark.length };
    if (!ended) return undefined;
  }
  return { encoding: undefined, length: 0 };
}
