import { characterIndex } from "./character-index.js";
import type { Decode } from "./decode.js";
import { TextBuilder } from "./text-builder.js";

type Mode = "ascii" | "roman" | "katakana" | "kanji";

const ESC = 0x1b;
const MODES: Readonly<Record<string, Mode>> = {
  "(B": "ascii",
  "(J": "roman",
  "(I": "katakana",
  "$@": "kanji",
  $B: "kanji",
};

function isGraphic(byte: number): boolean {
  return byte >= 0x21 && byte <= 0x7e;
}

function singleCharacter(byte: number, mode: Mode): string {
  if (mode === "katakana") return byte >= 0x21 && byte <= 0x5f ? String.fromCharCode(0xff61 - 0x21 + byte) : "";
  if (mode === "kanji" || byte > 0x7f || byte === 0x0e || byte === 0x0f) return "";
  if (mode === "roman" && (byte === 0x5c || byte === 0x7e)) return byte === 0x5c ? "¥" : "‾";
  return String.fromCharCode(byte);
}

/**
 * A line must read the same alone as in a whole text. So the Roman mode lasts from one call to the next, and a line end or
 * NUL ends the modes that cannot express it, where the standard would make it an error and join two lines.
 */
export function iso2022JpDecode(fatal: boolean, isRoman: boolean): Decode {
  const index = characterIndex("euc-jp");
  const decode: Decode = (bytes) => {
    const text = new TextBuilder(bytes.length, fatal);
    let mode: Mode = decode.isRoman ? "roman" : "ascii";
    let lastSwitchEnd = -1;
    for (let offset = 0; offset < bytes.length; ) {
      const byte = bytes[offset++] as number;
      const next = bytes[offset] ?? 0;
      if (byte === ESC) {
        const chosen = MODES[String.fromCharCode(next, bytes[offset + 1] ?? 0)];
        // The standard forbids a mode with no text in it.
        if (!chosen || lastSwitchEnd === offset - 1) text.add("");
        if (!chosen) continue;
        mode = chosen;
        offset += 2;
        lastSwitchEnd = offset;
      } else if (mode === "kanji" && isGraphic(byte)) {
        text.add(isGraphic(next) ? index((byte << 8) | next | 0x8080) : "");
        if (next !== ESC && !endsRecord(next)) offset++;
      } else {
        if (endsRecord(byte) && mode !== "roman") mode = "ascii";
        text.add(singleCharacter(byte, mode));
      }
    }
    decode.isRoman = mode === "roman";
    return text.finish();
  };
  decode.isRoman = isRoman;
  return decode;
}

function endsRecord(byte: number): boolean {
  return byte === 0x0a || byte === 0x0d || byte === 0;
}
