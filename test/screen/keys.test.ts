import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { firstKey } from "../../src/screen/keys/first-key.js";
import { seeded } from "../support/random.js";

/** The keys of some chunks, with text in quotes, after which the input pauses. */
function keysOf(...chunks: (string | Uint8Array)[]) {
  const keys: string[] = [];
  let bytes = Buffer.alloc(0);
  let searched = 0;
  const drain = (isFinal: boolean) => {
    for (let key = firstKey(bytes, isFinal, searched); key; key = firstKey(bytes, isFinal)) {
      keys.push(
        "content" in key
          ? key.name === "paste"
            ? `<${Buffer.from(key.content)}>`
            : `"${Buffer.from(key.content)}"`
          : key.name,
      );
      bytes = bytes.subarray(key.length);
    }
    searched = bytes.length;
  };
  for (const chunk of chunks) {
    bytes = Buffer.concat([bytes, Buffer.from(chunk)]);
    drain(false);
  }
  drain(true);
  return keys.join(" ").replaceAll('" "', "");
}

const KEYS = {
  up: ["\x1b[A", "\x1bOA", "\x10", "\x1b[1;2A"],
  left: ["\x1b[D", "\x1b[1;2D"],
  "word-left": ["\x1b[1;5D", "\x1b[1;3D", "\x1bb", "\x1bOd", "\x1b\x1b[D"],
  "word-right": ["\x1b[1;5C", "\x1bf"],
  "delete-word": ["\x17", "\x1b\x7f"],
  "delete-next-word": ["\x1bd", "\x1b[3;5~", "\x1b[3^"],
  home: ["\x1b[H", "\x1b[1~", "\x1b[7~", "\x01"],
  delete: ["\x1b[3~"],
  tab: ["\t"],
  "back-tab": ["\x1b[Z"],
  enter: ["\r", "\x1bOM"],
  interrupt: ["\x03"],
  suspend: ["\x1a"],
  unknown: [
    "\x1b[[A",
    "\x1b[3$",
    "\x1bO2P",
    "\x1b[15~",
    "\x1bx",
    "\x1b[I",
    "\x1b[12;40R",
    "\x1b[?2004;1$y",
    "\x1b[<0;3;4M",
    "\x1b[M !!",
    "\x1b]11;rgb:0000/0000/0000\x07",
    `\x1b]52;c;${"A".repeat(500)}\x1b\\`,
    "\x1bP>|tmux 3.3a\x1b\\",
    "\x1b_Gi=1;OK\x1b\\",
  ],
  "<a\r\x03\x1b[Ab>": ["\x1b[200~a\r\x03\x1b[Ab\x1b[201~"],
};
const ROWS = Object.entries(KEYS).flatMap(([name, forms]) => forms.map((form) => [form, name]));

test.each(ROWS)("%j is one key, %s", (form, name) => {
  expect(keysOf(`é${form}1`)).toBe(`"é" ${name} "1"`);
});

test.each([
  ["\x1b", "escape"],
  ["\x1b\x1b", "escape escape"],
  ["\x1b[1;", "unknown"],
  ["\x1b]11;rgb", "unknown"],
  ["\x1b\x03", "escape interrupt"],
  ["\x1b[1\x03", "unknown interrupt"],
  ["\x1b[200~a\ry\r", "<a\ry\r>"],
])("%j and then a pause is %j", (typed, expected) => {
  expect(keysOf(typed)).toBe(expected);
});

test("keys are the same wherever the chunks fall", () => {
  const random = seeded(13);
  for (let round = 0; round < 500; round++) {
    const rows = random.list(1, 8, () => (random.chance(0.3) ? ["日😀", '"日😀"'] : random.pick(ROWS)));
    const bytes = Buffer.from(rows.map(([form]) => form).join(""));
    const cuts = [0, ...random.list(0, 12, () => random.int(0, bytes.length)).sort((a, b) => a - b)];
    const chunks = cuts.map((cut, index) => bytes.subarray(cut, cuts[index + 1]));
    expect(keysOf(...chunks)).toBe(
      rows
        .map(([, name]) => name)
        .join(" ")
        .replaceAll('" "', ""),
    );
  }
});

describe("on a Windows console", () => {
  const { platform } = process;
  beforeAll(() => void Object.defineProperty(process, "platform", { value: "win32" }));
  afterAll(() => void Object.defineProperty(process, "platform", { value: platform }));

  test.each([
    [["a\ry\r"], "<a\ry\r>"],
    [["a\nb"], "<a\nb>"],
    [["\ry"], "<\ry>"],
    [["a\tb\r\nc\r\n"], "<a\tb\r\nc\r\n>"],
    [["a\rb", "c\r", "y\r"], "<a\rbc\ry\r>"],
    [["a\rb", "c\x03"], "<a\rbc> interrupt"],
    [["\x1b[200~a\rb\x1b[201~\r"], "<a\rb> enter"],
    [["\r\r"], "enter enter"],
    [["a\r"], '"a" enter'],
    [["a\r\n"], '"a" enter'],
    [["a\r", "y\r"], '"a" enter "y" enter'],
    [["a\t\r"], '"a" tab enter'],
    [["\r\x1b[A\r"], "enter up enter"],
  ])("%j is %j", (chunks, keys) => expect(keysOf(...chunks)).toBe(keys));
});
