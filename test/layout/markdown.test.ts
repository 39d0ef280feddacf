import markdownIt from "markdown-it";
import { expect, test } from "vitest";
import { createColors, table } from "../../src/index.js";
import { thrownBy } from "../support/errors.js";
import { seeded } from "../support/random.js";

const { red, link } = createColors({ level: 1 });
const lines = (...each: string[]) => each.join("\n");
const markdown = (rows: unknown[][], options?: object) => table(rows, { ...options, border: "markdown" });
const parser = markdownIt({ html: true, linkify: true });

/** The cells that a reader finds, header first. It fails at anything but one table of plain text. */
function read(source: string) {
  const tokens = parser.parse(source, {}).filter(({ type }) => !type.startsWith("blockquote"));
  expect(tokens.filter(({ type }) => !/^(?:table|thead|tbody|tr|th|td)_|^inline$/.test(type))).toEqual([]);
  expect(tokens.filter(({ type }) => type === "table_open")).toHaveLength(1);
  const rows: string[][] = [];
  for (const { type, children } of tokens) {
    if (type === "tr_open") rows.push([]);
    if (type !== "inline") continue;
    expect(children.filter((child) => child.type !== "text")).toEqual([]);
    rows.at(-1).push(children.map(({ content }) => content).join(""));
  }
  return rows;
}

test("the check notices markup and a broken table", () => {
  expect(read("| a |\n| - |\n| b |")).toEqual([["a"], ["b"]]);
  expect(() => read("| *a* |\n| - |")).toThrow();
  expect(() => read("| https://example.com |\n| - |")).toThrow();
  expect(() => read("| a | b |\n| - |")).toThrow();
});

test("the source lines up, and the delimiter row has the alignments", () => {
  const drawn = markdown([["日本", "a|b", 1], ["x"]], { header: ["A", "B", "C"], align: ["left", "center", "right"] });
  expect(drawn).toBe(
    lines("| A    |  B   |   C |", "| :--- | :--: | --: |", "| 日本 | a\\|b |   1 |", "| x    |      |     |"),
  );
  expect(parser.render(drawn).match(/(?<=<th style="text-align:)\w+/g)).toEqual(["left", "center", "right"]);
});

test("a table with no header gets an empty one, and one with no columns is empty", () => {
  expect(markdown([["a"]])).toBe(lines("|     |", "| :-- |", "| a   |"));
  expect(markdown([], { header: ["a"] })).toBe(lines("| a   |", "| :-- |"));
  expect(markdown([[]])).toBe("");
});

test("a column truncates its text before that is escaped", () => {
  const columns = [{ maxWidth: 3, overflow: "truncate" }, { maxWidth: 3 }];
  expect(read(markdown([["||||", "one two"]], { columns }))[1]).toEqual(["||…", "one two"]);
});

test("the options for a terminal are passed over", () => {
  const rows = [["one two\\", "b"], ["c"]];
  expect(markdown(rows, { maxWidth: 5, padding: { x: 0, y: 1 }, rowLines: true, borderColor: red })).toBe(
    markdown(rows),
  );
});

test.each([4, "# ", "\t", "- ", ">     ", red("> ")])("an indent of %j is refused", (indent) => {
  const { code, message } = thrownBy(() => markdown([["a"]], { indent }));
  expect([code, message]).toEqual(["INVALID_ARGUMENT", expect.stringContaining('"indent"')]);
});

test("whatever the cells hold, a reader finds their text and no markup", () => {
  const asTheyAre = [
    ..."|\\`*_~[]()<>!&#$:-+=/.@\"' a1日👍",
    ...["\\|", "``", "**b**", "~~s~~", "<b>", "<br>", "<!--", "&amp;", "&#124;", "[a](b)", "![a](b)", "[^1]", "---"],
    ...["<https://example.com>", "https://example.com/a_b", "www.example.com", "mailto:me@example.com"],
  ];
  const pieces = [
    ...asTheyAre.map((text) => [text, text]),
    ...["\n", "\r\n", "\rx", "\t"].map((text) => [text, text.replace(/\s+/, " ")]),
    [red("*"), "*"],
    [link("site", "https://example.com/|"), "site"],
    ["\x1b[2J", "\\x1b[2J"],
    ["\0", "\\x00"],
  ];
  const tidy = (text: string) => text.replace(/ +/g, " ").trim();
  const random = seeded(23);
  for (let round = 0; round < 1000; round++) {
    const cells = random.list(1, 4, () => random.list(1, 3, () => random.list(0, 6, () => random.pick(pieces))));
    const side = (index: number) => cells.map((row) => row.map((cell) => cell.map((it) => it[index]).join("")));
    const [given, shown, hasHeader] = [side(0), side(1), random.chance(0.5)];
    const drawn = markdown(given.slice(hasHeader ? 1 : 0), {
      header: hasHeader ? given[0] : undefined,
      align: random.pick(["left", "center", "right"]),
      indent: random.pick([0, 3, "> ", ">>", " >    "]),
    });
    const length = Math.max(...given.map((row) => row.length));
    expect(
      read(drawn).map((row) => row.map(tidy)),
      drawn,
    ).toEqual(
      (hasHeader ? shown : [[], ...shown]).map((row) => Array.from({ length }, (_, at) => tidy(row[at] ?? ""))),
    );
  }
});
