import { TtykitError } from "../../errors.js";
import { corrections } from "./corrections-table.js";
import { isFullyTabled } from "./names.js";

/** The text of one character's bytes, given as one big-endian number, or "" if they stand for none. */
export type CharacterIndex = (code: number) => string;

const NO_CHARACTER = 0;

/** Calls `set` for each entry of a table in the format of corrections-table.ts. */
function readCorrections(table: string, set: (code: number, point: number) => void): void {
  let code = 0;
  for (const [, start, first = "", length = "1"] of table.matchAll(/(?:(\w+):)?(\w+)(?:\*(\w+))?/g)) {
    if (start !== undefined) code = Number.parseInt(start, 16);
    const point = Number.parseInt(first, 16);
    for (let step = 0; step < Number.parseInt(length, 16); step++)
      set(code++, point === NO_CHARACTER ? point : point + step);
  }
}

function runtimeIndex(encoding: string): CharacterIndex {
  if (isFullyTabled(encoding)) return () => "";
  const decoder = new TextDecoder(encoding);
  return (code) => {
    const bytes = [code >> 16, (code >> 8) & 0xff, code & 0xff].filter((byte) => byte !== 0);
    const text = decoder.decode(Uint8Array.from(bytes));
    // Node's EUC decoders take a first byte below 0xA0 for a control character of its own.
    return /\ufffd|^[\x80-\x9f]./s.test(text) ? "" : text;
  };
}

/** Windows gave the Hangul syllables that EUC-KR lacks, in their order, the free codes before and beside it. */
function addWindowsHangul(known: Map<number, string>, index: CharacterIndex): void {
  const standard = new Set<string>();
  for (let lead = 0xb0; lead <= 0xc8; lead++) {
    for (let trail = 0xa1; trail <= 0xfe; trail++) standard.add(index((lead << 8) | trail));
  }
  let code = 0x8140;
  const isFree = (lead: number, trail: number): boolean =>
    /[A-Za-z\x81-\xfe]/.test(String.fromCharCode(trail)) && (lead < 0xa1 || trail < 0xa1);
  for (let point = 0xac00; point <= 0xd7a3; point++) {
    const syllable = String.fromCharCode(point);
    if (standard.has(syllable)) continue;
    do code++;
    while (!isFree(code >> 8, code & 0xff));
    known.set(code, syllable);
  }
}

function hongKongRefusal(code: number): TtykitError {
  const bytes = `0x${code.toString(16).toUpperCase()}`;
  const problem = `${bytes} is one of Hong Kong's additions to Big5 (HKSCS), which this runtime cannot decode`;
  return new TtykitError("UNSUPPORTED_ENCODING", `${problem}. Convert the text to UTF-8, or use Bun or Deno`);
}

function createIndex(encoding: string): CharacterIndex {
  const fromRuntime = runtimeIndex(encoding);
  const known = new Map<number, string>();
  readCorrections(corrections(encoding), (code, point) =>
    known.set(code, point === NO_CHARACTER ? "" : String.fromCodePoint(point)),
  );
  if (encoding === "euc-kr") addWindowsHangul(known, fromRuntime);
  return (code) => {
    let text = known.get(code);
    if (text !== undefined) return text;
    text = fromRuntime(code);
    // Node gives private-use characters for them, which the standard's Big5 never does.
    if (encoding === "big5" && /[\ue000-\uf8ff]/.test(text)) throw hongKongRefusal(code);
    known.set(code, text);
    return text;
  };
}

const indexes: Record<string, CharacterIndex> = {};

/** The runtime's characters, asked for one at a time, with what Node gets wrong put right. */
export function characterIndex(encoding: string): CharacterIndex {
  indexes[encoding] ??= createIndex(encoding);
  return indexes[encoding];
}
