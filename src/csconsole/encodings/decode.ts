import { iso2022JpDecode } from "./iso-2022-jp.js";
import { legacyDecode } from "./legacy.js";

/** Turns bytes into text. It throws a TypeError if they are invalid, and a TtykitError if this runtime cannot tell. */
export interface Decode {
  (bytes: Uint8Array): string;
  /**
   * Whether an ISO-2022-JP decoder is in its Roman mode. No other state of a decoder lasts from one line to the next.
   */
  isRoman?: boolean;
}

/**
 * Node calls valid text invalid if it gets a few hundred MiB at once, except in UTF-8. So it gets pieces of this size.
 */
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

/**
 * A decoder that gives the result of the WHATWG Encoding Standard on every runtime. With `fatal` it throws at invalid
 * bytes. It goes on in the state that `previous` was left in.
 */
export function createDecode(encoding: string, fatal: boolean, previous?: Decode): Decode {
  if (encoding.startsWith("utf-")) return runtimeDecode(encoding, fatal);
  // The standard decodes GBK as GB 18030, but Node has a different decoder under the name gbk.
  if (encoding === "gbk" || encoding === "gb18030") return runtimeDecode("gb18030", fatal);
  if (encoding === "iso-2022-jp") return iso2022JpDecode(fatal, previous?.isRoman ?? false);
  return legacyDecode(encoding, fatal);
}
