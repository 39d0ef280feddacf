import { TtykitError } from "../../errors.js";
import { corrections } from "./corrections-table.js";
import { isOnlyInTable } from "./names.js";

/** The text of one character's bytes, given as one big-endian number, or "" if they stand for none. */
type CharacterIndex = (code: number) => string;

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
  if (isOnlyInTable(encoding)) return () => "";
  const decoder = new TextDecoder(encoding);
  return (code) => {
    const bytes = [code >> 16, (code >> 8) & 0xff, code & 0xff].filter((byte) => byte !== 0);
    const text = decoder.decode(Uint8Array.from(bytes));
    // Node's EUC decoders read an invalid pair whose first byte is below 0xA0 as a control and a second character.
    return /\ufffd|^[\x80-\x9f]./s.test(text) ? "" : text;
  };
}

/**
 * Adds the Hangul syllables that the standard's EUC-KR has and Node's lacks. They need no table, since Windows gave
 * them the free codes from 0x8141 on, in Unicode's order.
 */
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
    // Node lacks Hong Kong's additions, and gives private-use characters for them, which would pass for valid text.
    if (encoding === "big5" && /[\ue000-\uf8ff]/.test(text)) throw hongKongRefusal(code);
    known.set(code, text);
    return text;
  };
}

const indexes: Record<string, CharacterIndex> = {};

/** The characters of an encoding. Each is asked of the runtime at first need, unless the table corrects it. */
export function characterIndex(encoding: string): CharacterIndex {
  indexes[encoding] ??= createIndex(encoding);
  return indexes[encoding];
}
