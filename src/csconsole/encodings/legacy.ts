// Node's decoders differ from the WHATWG standard in where a character ends, and in where they go on after an error. So
// the bytes are split into characters here, and the runtime is asked only what each character means.

import { characterIndex } from "./character-index.js";
import { TextBuilder } from "./text-builder.js";

/** Gives the test for a byte that starts a character of several bytes. */
function leadByteTest(encoding: string): (byte: number) => boolean {
  if (encoding === "shift_jis") return (byte) => (byte >= 0x81 && byte <= 0x9f) || (byte >= 0xe0 && byte <= 0xfc);
  if (encoding === "euc-jp") return (byte) => byte === 0x8e || byte === 0x8f || (byte >= 0xa1 && byte <= 0xfe);
  if (encoding === "big5" || encoding === "euc-kr") return (byte) => byte >= 0x81 && byte <= 0xfe;
  return () => false;
}

/** A decoder for an encoding that is not Unicode, GB 18030 or ISO-2022-JP. */
export function legacyDecode(encoding: string, fatal: boolean): (bytes: Uint8Array) => string {
  const index = characterIndex(encoding);
  const isLead = leadByteTest(encoding);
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
        // If the pair is invalid and its second byte is ASCII, the standard reads that byte again as a character.
        if (character !== "" || last >= 0x80) offset++;
      }
      text.add(character);
    }
    return text.finish();
  };
}
