import { describe, expect, onTestFinished, test } from "vitest";
import { box, configureWidth, slice, stripAnsi, table, truncate, width, wrap } from "../../src/index.js";
import { seeded } from "../support/random.js";
import { createScreen } from "../support/screen.js";
import { styledText } from "../support/text.js";

const SEPARATORS = [" ", " ", "  ", "\t", "\n", "\r\n"];
const segmenter = new Intl.Segmenter();
const ink = (text: string) =>
  Array.from(segmenter.segment(stripAnsi(text)), ({ segment }) => segment).filter((it) => /\S/.test(it));
const screen = createScreen(400, 100);

/** Checks on a terminal that a character after each line would be plain and outside any link. */
async function expectTidyLines(text: string, columns: number) {
  const lines = text.split("\n");
  await screen.write(`\x1bc${lines.map((line) => `${line}\r.`).join("\n")}`);
  for (const [row, line] of lines.entries()) {
    expect(width(line), JSON.stringify(line)).toBeLessThanOrEqual(columns);
    // The emulator underlines a link.
    expect(screen.styleAt(row, 0), JSON.stringify(line)).toBe("");
  }
}

test("the check notices an open style and an open link", async () => {
  await expect(expectTidyLines("\x1b[1ma", 9)).rejects.toThrow();
  await expect(expectTidyLines("\x1b]8;;https://example.com\x07a", 9)).rejects.toThrow();
});

test("wrap keeps the width and every cluster", async () => {
  const random = seeded(7);
  for (let round = 0; round < 1000; round++) {
    const [text, columns] = [styledText(random, SEPARATORS), random.int(2, 20)];
    const wrapped = wrap(text, columns, { indent: random.int(0, 3), hangingIndent: random.int(0, 3) });
    await expectTidyLines(wrapped, columns);
    expect(ink(wrapped)).toEqual(ink(text));
  }
});

test("wrap leaves each character its style", async () => {
  const random = seeded(8);
  const stylesOf = async (text: string) => {
    await screen.write(`\x1bc${text}`);
    return screen
      .text()
      .split("\n")
      .flatMap((line, row) => [...line].flatMap((it, column) => (it === " " ? [] : screen.styleAt(row, column))));
  };
  for (let round = 0; round < 300; round++) {
    const text = styledText(random).replace(/[^\0-~]/gu, "o");
    expect(await stylesOf(wrap(text, random.int(3, 12))), JSON.stringify(text)).toEqual(await stylesOf(text));
  }
});

test("truncate keeps the width and as much of each end as fits", async () => {
  const random = seeded(9);
  for (let round = 0; round < 1000; round++) {
    const [text, columns, position] = [styledText(random), random.int(1, 30), random.pick(["end", "middle", "start"])];
    const cut = truncate(text, columns, { position });
    await expectTidyLines(cut, columns);
    const [head, tail = ""] = stripAnsi(cut).split("…");
    expect([stripAnsi(text).startsWith(head), stripAnsi(text).endsWith(tail)]).toEqual([true, true]);
    expect(width(cut)).toBeGreaterThanOrEqual(Math.min(width(text), columns - 1));
  }
});

test("slices that meet between clusters add up to the text", async () => {
  const random = seeded(10);
  for (let round = 0; round < 1000; round++) {
    const [text, column] = [styledText(random), random.int(0, 30)];
    const head = slice(text, 0, column);
    await expectTidyLines(head, column);
    await expectTidyLines(slice(text, column, column + 5), 5);
    expect(ink(head + slice(text, width(head)))).toEqual(ink(text));
  }
});

test("table keeps the width and every cluster, with no trailing space", async () => {
  const random = seeded(11);
  for (let round = 0; round < 500; round++) {
    const rows = random.list(1, 4, () => random.list(0, 3, () => styledText(random, SEPARATORS, 15)));
    const maxWidth = random.int(18, 60);
    const drawn = table(rows, {
      maxWidth,
      header: random.chance(0.5) ? [] : undefined,
      border: random.pick([false, true, "rule"]),
      indent: random.int(0, 2),
      columns: random.list(0, 3, () => ({ maxWidth: random.int(1, 20) })),
      align: random.pick(["left", "right", "center"]),
    });
    await expectTidyLines(drawn, maxWidth);
    expect(drawn).not.toMatch(/ $/m);
    expect(ink(drawn.replace(/[─-╿]/g, " ")).sort()).toEqual(rows.flat().flatMap(ink).sort());
  }
});

test("box keeps the width and every cluster, in lines of one width", async () => {
  const random = seeded(12);
  for (let round = 0; round < 300; round++) {
    const [text, maxWidth] = [styledText(random, SEPARATORS), random.int(6, 40)];
    const drawn = box(text, { maxWidth, title: styledText(random, SEPARATORS, 10) });
    await expectTidyLines(drawn, maxWidth);
    const lines = drawn.split("\n");
    expect(new Set(lines.map(width)).size).toBe(1);
    expect(ink(lines.slice(1).join("\n").replace(/[─-╿]/g, " "))).toEqual(ink(text));
  }
});

test("truncate leaves each character its style, and gives the ellipsis that of a replaced one", async () => {
  const random = seeded(13);
  const stylesOf = async (text: string) => {
    await screen.write(`\x1bc${text}`);
    return Array.from({ length: width(text) }, (_, column) => screen.styleAt(0, column));
  };
  for (let round = 0; round < 300; round++) {
    const text = styledText(random, ["_"]).replace(/[^\0-~]/gu, "o");
    const position = random.pick(["end", "middle", "start"]);
    const cut = truncate(text, random.int(2, 12), { position });
    const [head, tail] = stripAnsi(cut).split("…");
    const expected = await stylesOf(text);
    const replaced =
      tail === undefined ? [] : expected.splice(head.length, expected.length - head.length - tail.length);
    if (tail !== undefined) expected.splice(head.length, 0, replaced.at(position === "start" ? -1 : 0));
    expect(await stylesOf(cut), JSON.stringify(text)).toEqual(expected);
  }
});

describe.each([{}, { ambiguous: 2 }, { method: "codePoints" }, { ambiguous: 2, method: "codePoints" }])(
  "with %j",
  (options) => {
    test("everything keeps its width, and borders line up", () => {
      onTestFinished(() => configureWidth({ ambiguous: 1, method: "clusters" }));
      configureWidth(options);
      const random = seeded(14);
      const widthsOf = (text: string) => text.split("\n").map(width);
      for (let round = 0; round < 300; round++) {
        const [text, limit] = [styledText(random, [...SEPARATORS, "я", "…"]), random.int(19, 40)];
        const columns = random.list(0, 2, () => ({ overflow: random.pick(["wrap", "truncate"]) }));
        const framed = [
          table([[text, styledText(random)], [text]], { maxWidth: limit, border: true, columns }),
          box(text, { maxWidth: limit, title: styledText(random) }),
        ];
        const results = [
          ...framed,
          wrap(text, limit),
          truncate(text, limit, { position: "middle" }),
          slice(text, 0, limit),
        ];
        expect(Math.max(...results.flatMap(widthsOf))).toBeLessThanOrEqual(limit);
        expect(framed.map((drawn) => new Set(widthsOf(drawn)).size)).toEqual([1, 1]);
      }
    });
  },
);
