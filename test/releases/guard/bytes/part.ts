import { knownTo, type Version } from "../../releases.js";
import { evaluate } from "../evaluate.js";
import type { Input, Part } from "../part.js";
import { type Setting, someSettings } from "../settings.js";
import { call, toSource } from "../source.js";
import { CORRECTIONS } from "./corrections.js";
import { damaged, ENCODERS, someText, someTextWithHeading } from "./texts.js";

export interface ByteStream extends Input {
  bytes: Uint8Array;
  /** What the bytes were written in. */
  encoding: keyof typeof ENCODERS;
  hasMark: boolean;
  isDamaged: boolean;
  options: Record<string, unknown>;
  /** Whether it is read as one text, and not as lines. */
  isWhole: boolean;
}

const OPTIONS: Setting<string>[] = [
  { name: "encoding", values: (_, encoding) => encoding },
  { name: "encoding", chance: 0.08, values: ["utf-8", "windows-1252", "koi8-r", "shift_jis", "gbk", "euc-kr", "big5"] },
  { name: "encoding", since: "0.2", chance: 0.03, values: ["cp437", "850", "ucs2", "utf-8-sig"] },
  { name: "invalid", chance: 0.2, values: ["replace"] },
  { name: "keepLoneCR", values: [true] },
  { name: "maxLineBytes", chance: 0.05, values: [4, 16] },
  { name: "separator", since: "0.2", values: ["\0", ","] },
];

/** `from` names the function that turns the bytes into a source. */
const WAYS: { probe: string; method: string; from?: string; since?: Version }[] = [
  { probe: "tryReader", method: "readLine" },
  { probe: "tryReader", method: "readLine", from: "file" },
  { probe: "tryReader", method: "readLineAsync", from: "chunks" },
  { probe: "tryReader", method: "readLineAsync", from: "stream" },
  { probe: "tryStdin", method: "readLine" },
  { probe: "tryStdin", method: "readLineAsync" },
  { probe: "tryText", method: "readText", since: "0.2" },
  { probe: "tryText", method: "readTextAsync", from: "chunks", since: "0.2" },
];

export const byteStreams: Part<ByteStream> = {
  name: "byte streams",
  count: 6600,
  generate(draw, index) {
    const encoding = draw.pick(
      draw.chance(0.9) ? (["utf-8", "utf-8", "utf-16le", "utf-16be"] as const) : (["utf-32le", "latin1"] as const),
    );
    const hasMark = encoding !== "latin1" && draw.chance(0.15);
    const isDamaged = draw.chance(0.1);
    const text = index < 6000 ? someText(draw) : someTextWithHeading(draw);
    const sound = ENCODERS[encoding]((hasMark ? "\ufeff" : "") + text);
    const bytes = isDamaged ? damaged(draw, sound) : sound;
    const options = someSettings(draw, OPTIONS, encoding);
    const { probe, method, from } = draw.pick(knownTo(draw.version, WAYS));
    const content = call("bytes", Buffer.from(bytes).toString("hex"));
    const sizes = draw.list(1, 3, () => draw.pick([1, 2, 3, 7, 64, 1000]));
    const source = toSource(call(probe, from ? call(from, content, sizes) : content, options, method));
    return { source, bytes, encoding, hasMark, isDamaged, options, isWhole: probe === "tryText" };
  },
  observe: evaluate,
  corrections: CORRECTIONS,
};
