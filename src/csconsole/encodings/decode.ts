import { iso2022JpDecode } from "./iso-2022-jp.js";
import { legacyDecode } from "./legacy.js";

/** Turns bytes into text. It throws a TypeError if they are invalid, and a TtykitError if this runtime cannot tell. */
export interface Decode {
  (bytes: Uint8Array): string;
  /** ISO-2022-JP is in its Roman mode, the only state that outlasts a line. */
  isRoman?: boolean;
}

/** Apart from UTF-8, Node calls a few hundred MiB invalid if it gets them at once. */
const PIECE_BYTES = 1 << 24;

function runtimeDecode(encoding: string, fatal: boolean): Decode {
  const create = (): InstanceType<typeof TextDecoder> => new TextDecoder(encoding, { fatal, ignoreBOM: true });
  let decoder = create();
  return (bytes) => {
    try {
      let text = "";
      let rest = bytes;
      for (; encoding !== "utf-8" && rest.length > PIECE_BYTES; rest = rest.subarray(PIECE_BYTES))
        text += decoder.decode(rest.subarray(0, PIECE_BYTES), { stream: true });
      return text + decoder.decode(rest);
    } catch (error) {
      // A decoder that has failed may still hold part of a character.
      decoder = create();
      throw error;
    }
  };
}

/** A decoder that gives the result of the WHATWG Encoding Standard on every runtime. It goes on where `previous` stopped. */
export function createDecode(encoding: string, fatal: boolean, previous?: Decode): Decode {
  if (encoding.startsWith("utf-")) return runtimeDecode(encoding, fatal);
  // The standard gives both one decoder, but Node's gbk is another.
  if (encoding === "gbk" || encoding === "gb18030") return runtimeDecode("gb18030", fatal);
  if (encoding === "iso-2022-jp") return iso2022JpDecode(fatal, previous?.isRoman ?? false);
  return legacyDecode(encoding, fatal);
}
