import { describe, expect, test } from "vitest";
import { box, createColors, table, width } from "../../src/index.js";
import { runShell } from "../support/child.js";
import { thrownBy } from "../support/errors.js";

const { red } = createColors({ level: 1 });
const lines = (...each: string[]) => each.join("\n");

describe("table", () => {
  const rows = [["日本", 1], ["a\nb", 200, "x"], [null]];

  test("aligns, and leaves no trailing spaces", () => {
    expect(table(rows, { header: ["name", "n"], align: ["left", "right"], indent: 1 })).toBe(
      " name    n\n 日本    1\n a     200  x\n b\n",
    );
    expect(table([])).toBe("");
  });

  test("draws borders", () => {
    expect(table([["日本", 1]], { header: ["a", "b"], border: true })).toBe(
      "┌──────┬───┐\n│ a    │ b │\n├──────┼───┤\n│ 日本 │ 1 │\n└──────┴───┘",
    );
    expect(table([["a"]], { border: "ascii" })).toBe("+---+\n| a |\n+---+");
  });

  test("wraps two 60-column cells into 40", () => {
    const drawn = table([["a".repeat(60), "b".repeat(60)]], { maxWidth: 40 });
    expect(drawn.split("\n").map(width)).toEqual([40, 40, 40, 24]);
    expect([drawn.match(/a/g)?.length, drawn.match(/b/g)?.length]).toEqual([60, 60]);
  });

  test("narrows the widest column first, and overflows below its minimum", () => {
    expect(table([["id", "one two three"]], { maxWidth: 11 })).toBe("id  one two\n    three");
    expect(table([["日本", "語"]], { maxWidth: 3 })).toBe("日  語\n本");
  });

  test("a column has its own alignment, limit and overflow", () => {
    const columns = [{ maxWidth: 5, overflow: "truncate" }, { align: "right" }, { maxWidth: 3 }];
    expect(
      table(
        [
          [red("abcdefgh"), 1, "one two"],
          ["ab\ncdefgh", 200],
        ],
        { columns, align: "left" },
      ),
    ).toBe(lines(`${red("abcd…")}    1  one`, "            two", "ab     200", "cdef…"));
  });

  test.each([
    [21, "abcdefghijkl  one two"],
    [15, "abcde…  one two"],
    [12, "ab…  one two"],
    [8, "ab…  one\n     two"],
    [4, "…  o\n   n\n   e\n   t\n   w\n   o"],
  ])("a column that truncates gives way before the others wrap, at %d", (maxWidth, drawn) => {
    expect(table([["abcdefghijkl", "one two"]], { maxWidth, columns: [{ overflow: "truncate" }] })).toBe(drawn);
  });

  test("a rule goes under the header alone, and an indent can be a text", () => {
    expect(table([["日本", 1], []], { header: ["a", "bc"], border: "rule", indent: "# " })).toBe(
      lines("# a     bc", "# ────  ──", "# 日本  1", "#"),
    );
    expect(table([["a", "b"]], { border: "rule" })).toBe("a  b");
    expect(table([["aa bb"]], { border: "ascii", indent: "日", maxWidth: 8 })).toBe(
      lines("日+----+", "日| aa |", "日| bb |", "日+----+"),
    );
  });

  test.each([
    ["one wide cell", `[...Array(25_000).fill(["a", "b"]), ["a", "x".repeat(50_000)]]`, 175_003],
    ["one long row", `[...Array(25_000).fill(["a"]), Array(50_000).fill("x")]`, 199_998],
    ["a tall cell in a long row", `[["a\\n".repeat(50_000), ...Array(50_000).fill("x")]]`, 250_000],
    ["a tall blank cell that ends a long row", `[[...Array(100_000).fill("x"), "\\n".repeat(100_000)]]`, 399_998],
    ["a wide first cell over empty ones", `[["x".repeat(50_000), "y"], ...Array(25_000).fill(["a", " "])]`, 100_003],
  ])("takes memory in proportion to its result, with %s", (_, rows, length) => {
    const source = `import { table, write } from "ttykit"; write(String(table(${rows}).length));`;
    expect(runShell("app", source, { env: { NODE_OPTIONS: "--max-old-space-size=64" } }).stdout).toBe(`${length}`);
  });

  test("refuses a result that no string can hold", () => {
    const tall = [...Array(25_000).fill(["a"]), ["x".repeat(50_000)]];
    expect(thrownBy(() => table(tall, { border: true })).message).toContain('"maxWidth"');
    expect(thrownBy(() => box(tall.join("\n"))).message).toContain('"maxWidth"');
  });
});

describe("box", () => {
  test("surrounds the lines of a text", () => {
    expect(box(`日本\n${red("a")}`)).toBe(lines("┌──────┐", "│ 日本 │", `│ ${red("a")}    │`, "└──────┘"));
    expect(box("", { border: "ascii" })).toBe(lines("+--+", "|  |", "+--+"));
  });

  test("widens for its title", () => {
    expect(box("a", { title: "Note" })).toBe(lines("┌─ Note ─┐", "│ a      │", "└────────┘"));
    expect(box("a long text", { title: "x\ny" })).toBe(lines("┌─ x y ───────┐", "│ a long text │", "└─────────────┘"));
  });

  test("wraps its text and truncates its title to maxWidth", () => {
    expect(box("one two three", { title: "Remember", maxWidth: 11, border: "ascii" })).toBe(
      lines("+- Reme… -+", "| one two |", "| three   |", "+---------+"),
    );
    expect(box("a", { title: "Note", maxWidth: 5 })).toBe(lines("┌───┐", "│ a │", "└───┘"));
  });
});

test.each([
  () => table(["row"]),
  () => table(5),
  () => table([["a"]], { columns: [{ maxWidth: 0 }] }),
  () => table([["a"]], { columns: [{ overflow: "cut" }] }),
  () => table([["a"]], { columns: [{ align: "top" }] }),
  () => table([["a"]], { indent: "a\nb" }),
  () => box("a", { border: "rule" }),
  () => box("a", { maxWidth: 0 }),
  () => box("a", "Note"),
])("refuses a bad argument (%#)", (work) => expect(thrownBy(work).code).toBe("INVALID_ARGUMENT"));

test("a header that is no list of cells is named in the error", () => {
  expect(() => table([["a"]], { header: true })).toThrow('The option "header" needs an array of cells, but got true');
});
