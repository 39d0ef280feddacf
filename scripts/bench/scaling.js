// Times each operation at one size and at ten times that size. Linear work takes about ten times as long.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as t from "ttykit";
import { openStore, setting } from "ttykit/binstore";
import { paragraph } from "./inputs.js";
import { alternate } from "./timing.js";

const SIZE = 100_000;
const fill = (unit, size) => unit.repeat(size / unit.length);
const prose = paragraph();
const TEXTS = {
  "mixed prose": (size) => fill(prose, size),
  "combining marks": (size) => `e${fill("\u0301", size)}`,
  "joined emoji": (size) => fill("👨\u200d", size),
  flags: (size) => fill("🇯", size),
  "an unterminated escape": (size) => `\x1b]8;;${fill("x", size)}`,
  "many unterminated escapes": (size) => fill("\x1b]8;\x1b[1;", size),
  "one endless word": (size) => fill("x", size),
  "only spaces": (size) => `a${fill(" ", size)}b`,
  "tabs and line ends": (size) => fill("\ta\r\n", size),
  "deep nesting": (size) => `${fill("\x1b[1m\x1b[31mx", size / 2)}${fill("x\x1b[39m\x1b[22m", size / 2)}`,
};
const { bold } = t.createColors({ level: 1 });
const OPERATIONS = {
  style: (text) => bold.red(text),
  width: t.width,
  stripAnsi: t.stripAnsi,
  sanitize: t.sanitize,
  wrap: (text) => t.wrap(text, 60),
  truncate: (text) => t.truncate(text, 60, { position: "middle" }),
  slice: (text) => t.slice(text, 5),
  pad: (text) => t.pad(text, 60),
  table: (text) => t.table([[text, "x"]], { maxWidth: 60 }),
  printf: (text) => t.printf("%-9.50s", text) + t.vprintf(text, []),
  "replace, split, join": (text) => t.join(t.split(t.replace(text, "x", "yy"), "y"), ","),
  "strip, trim": (text) => t.strip(text, "aex ") + t.trim(text),
  "lower, upper": (text) => t.lower(t.upper(text)),
  "reading lines": (text) => [...t.createLineReader(t.encodeUtf8(text)).lines()],
};

/** How many times longer `work` takes on the larger input. */
function growth(small, large, work) {
  const time = ([input, repeats]) => {
    const start = performance.now();
    for (let run = 0; run < repeats; run++) work(input);
    return (performance.now() - start) / repeats;
  };
  const times = alternate({ small: [small, 10], large: [large, 1] }, 3, time);
  return { factor: times.large / times.small, milliseconds: times.large };
}

function storeGrowth() {
  const folder = mkdtempSync(join(tmpdir(), "ttykit-bench-"));
  const [small, large] = [1000, 10_000].map((count) => {
    const keys = Array.from({ length: count }, (_, index) => `key${index}`);
    const options = {
      path: join(folder, `${count}`),
      settings: Object.fromEntries(keys.map((key) => [key, setting.string({ default: "" })])),
    };
    const store = openStore(options);
    for (const key of keys) store.set(key, key);
    store.save();
    return { options, store };
  });
  const rows = [
    ["opening a store", growth(small, large, ({ options }) => openStore(options))],
    ["saving a store", growth(small, large, ({ store }) => store.save())],
  ];
  rmSync(folder, { recursive: true });
  return rows;
}

const flat = (text) => JSON.parse(JSON.stringify(text));
const growthFrom = (size, input, work) => growth(flat(TEXTS[input](size)), flat(TEXTS[input](size * 10)), work);
const show = ({ factor, milliseconds }) => t.printf("%.0f× (%.0f ms)", factor, milliseconds);

t.writeLine("| Operation | Worst input | 100,000 to 1,000,000 | 1,000,000 to 10,000,000 |\n| --- | --- | --- | --- |");
for (const [name, work] of Object.entries(OPERATIONS)) {
  const results = Object.keys(TEXTS).map((input) => ({ input, ...growthFrom(SIZE, input, work) }));
  // Under a few milliseconds, the factor is noise.
  const rank = ({ factor, milliseconds }) => (milliseconds < 5 ? milliseconds / 5 : factor);
  const [worst] = results.sort((a, b) => rank(b) - rank(a));
  // Outgrowing the caches and the young heap makes one step look steep. Quadratic work would show 100× in both.
  t.writeLine(`| ${name} | ${worst.input} | ${show(worst)} | ${show(growthFrom(SIZE * 10, worst.input, work))} |`);
}
for (const [name, result] of storeGrowth()) t.writeLine(`${name}, from 1,000 to 10,000 settings: ${show(result)}`);
