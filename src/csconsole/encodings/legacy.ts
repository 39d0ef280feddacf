// Node's decoders differ from the standard in where a character ends and in what follows an error, so the bytes are
// parted here, and the runtime is asked only what a whole character means.

import { characterIndex } from "./character-index.js";
import type { Decode } from "./decode.js";
import { TextBuilder } from "./text-builder.js";

function leadTest(encoding: string): (byte: number) => boolean {
  if (encoding === "shift_jis") return (byte) => (byte >= 0x81 && byte <= 0x9f) || (byte >= 0xe0 && byte <= 0xfc);
  if (encoding === "euc-jp") return (byte) => byte === 0x8e || byte === 0x8f || (byte >= 0xa1 && byte <= 0xfe);
  if (encoding === "big5" || encoding === "euc-kr") return (byte) => byte >= 0x81 && byte <= 0xfe;
  return () => false;
}

/** A decoder for an encoding that is not Unicode, GB 18030 or ISO-2022-JP. */
export function legacyDecode(encoding: string, fatal: boolean): Decode {
  const index = characterIndex(encoding);
  const isLead = leadTest(encoding);
  const singles = Array.from({ length: 0x80 }, (_, low) => (isLead(0x80 + low) ? undefined : index(0x80 + low)));
  const threeByteLead = encoding === "euc-jp" ? 0x8f : -1;
  return (bytes) => {
    const text = new TextBuilder(bytes.length, fatal);
    for (let offset = 0; offset < bytes.length; ) {
      let code = bytes[offset++] as number;
      if (code < 0x80) {
        text.addUnit(code);
        continue;
      }
      let character = singles[code - 0x80];
      if (character === undefined) {
        let last = bytes[offset] ?? 0;
        if (code === threeByteLead && last >= 0xa1 && last <= 0xfe) {
          code = (code << 8) | last;
          last = bytes[++offset] ?? 0;
        }
        character = last < 0x40 ? "" : index((code << 8) | last);
        // An ASCII byte that completes no character is one itself.
        if (character !== "" || last >= 0x80) offset++;
      }
      text.add(character);
    }
    return text.finish();
  };
}
