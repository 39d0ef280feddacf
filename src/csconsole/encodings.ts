import { quote } from "../checks/quote.js";
import { TtykitError } from "../errors.js";

/** Turns bytes into text, or throws if they are invalid. */
export type Decode = (bytes: Uint8Array) => string;

/** What the first bytes of an input show. */
export interface Detection {
  /** Undefined if they show nothing. */
  readonly encoding: string | undefined;
  readonly markLength: number;
}

// UTF-32LE comes before UTF-16LE, whose mark is the start of its own.
const MARKS: readonly (readonly [encoding: string, bytes: readonly number[]])[] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** Bytes 0x80 to 0x9F of windows-1252, which Node 20 decodes as control characters. */
const WINDOWS_1252_HIGH = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function canonicalEncoding(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch (cause) {
    const advice = 'use a WHATWG label such as "utf-8", "utf-16le", "windows-1252", "shift_jis" or "gbk"';
    throw new TtykitError("UNSUPPORTED_ENCODING", `The encoding ${quote(label)} is not known here; ${advice}`, {
      cause,
    });
  }
}

function toWindows1252(control: string): string {
  return WINDOWS_1252_HIGH.charAt(control.charCodeAt(0) - 0x80);
}

/** Node's euc-kr lacks the syllables that Windows added, and gives control characters for their first bytes. */
function refuseControl(): never {
  throw new TypeError("The bytes are not valid here");
}

export function createDecode(encoding: string, fatal: boolean): Decode {
  // With ignoreBOM, Node 20 and 22 drop a leading 0xFF of windows-1252.
  const options = { fatal, ignoreBOM: encoding.startsWith("utf-") };
  const create = (): InstanceType<typeof TextDecoder> => new TextDecoder(encoding, options);
  let decoder = create();
  const decode: Decode = (bytes) => {
    try {
      return decoder.decode(bytes);
    } catch (error) {
      // A decoder that has failed may still hold part of a character.
      decoder = create();
      throw error;
    }
  };
  const mending =
    (mend: (control: string) => string): Decode =>
    (bytes) =>
      decode(bytes).replace(/[\x80-\x9f]/g, mend);
  if (encoding === "windows-1252") return mending(toWindows1252);
  if (encoding === "euc-kr") return mending(fatal ? refuseControl : () => "\ufffd");
  return decode;
}

/** Looks for a byte-order mark, and if `guess` is set for UTF-16 without one. Undefined means: wait for more bytes. */
export function detectEncoding(start: Uint8Array, ended: boolean, guess: boolean): Detection | undefined {
  for (const [encoding, mark] of MARKS) {
    if (!mark.every((byte, index) => index >= start.length || start[index] === byte)) continue;
    if (start.length >= mark.length) return { encoding, markLength: mark.length };
    if (!ended) return undefined;
  }
  if (guess && start.length < 2 && !ended) return undefined;
  const isUtf16 = guess && start.length >= 2 && (start[0] === 0) !== (start[1] === 0);
  return { encoding: isUtf16 ? (start[0] === 0 ? "utf-16be" : "utf-16le") : undefined, markLength: 0 };
}
