import { characterIndex } from "./character-index.js";
import { TextBuilder } from "./text-builder.js";

type Mode = "ascii" | "roman" | "katakana" | "kanji";

interface Iso2022JpDecode {
  (bytes: Uint8Array): string;
  isRoman?: boolean;
}

const ESC = 0x1b;
/** The mode that the two bytes after ESC switch to. */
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

function endsRecord(byte: number): boolean {
  return byte === 0x0a || byte === 0x0d || byte === 0;
}

/** The character of one byte, or "" if it is invalid in this mode. */
function singleCharacter(byte: number, mode: Mode): string {
  if (mode === "katakana") return byte >= 0x21 && byte <= 0x5f ? String.fromCharCode(0xff61 - 0x21 + byte) : "";
  if (mode === "kanji" || byte > 0x7f || byte === 0x0e || byte === 0x0f) return "";
  if (mode === "roman" && (byte === 0x5c || byte === 0x7e)) return byte === 0x5c ? "¥" : "‾";
  return String.fromCharCode(byte);
}

/**
 * A decoder under which a line reads the same alone as in a whole text. For that, the Roman mode lasts from one call to
 * the next. And a line end or NUL ends the kanji and katakana modes, where the standard would call it invalid and so
 * join two lines.
 */
export function iso2022JpDecode(fatal: boolean, isRoman: boolean): Iso2022JpDecode {
  const index = characterIndex("euc-jp");
  const decode: Iso2022JpDecode = (bytes) => {
    const text = new TextBuilder(bytes.length, fatal);
    let mode: Mode = decode.isRoman ? "roman" : "ascii";
    let lastSwitchEnd = -1;
    for (let offset = 0; offset < bytes.length; ) {
      const byte = bytes[offset++] as number;
      const next = bytes[offset] ?? 0;
      if (byte === ESC) {
        const chosen = MODES[String.fromCharCode(next, bytes[offset + 1] ?? 0)];
        // The standard counts an unknown escape as invalid, and also one that directly follows another.
        if (!chosen || lastSwitchEnd === offset - 1) text.add("");
        if (!chosen) continue;
        mode = chosen;
        offset += 2;
        lastSwitchEnd = offset;
      } else if (mode === "kanji" && isGraphic(byte)) {
        // EUC-JP has the same characters, with the top bit of each byte set.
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
