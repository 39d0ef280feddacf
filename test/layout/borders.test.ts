import { afterEach, describe, expect, test } from "vitest";
import { box, configureWidth, createColors, stripAnsi, table, width } from "../../src/index.js";
import { thrownBy } from "../support/errors.js";
import { type Random, seeded } from "../support/random.js";
import { styledText } from "../support/text.js";

const { red, green } = createColors({ level: 1 });
const lines = (...each: string[]) => each.join("\n");
const OUTER = ["topLeft", "top", "topRight", "left", "right", "bottomLeft", "bottom", "bottomRight"];
const INNER = ["vertical", "horizontal", "topJoin", "bottomJoin", "leftJoin", "rightJoin", "cross"];
const piecesOf = (names: string[], pieces: Iterable<string>) =>
  Object.fromEntries([...pieces].map((piece, index) => [names[index], piece]));
const own = piecesOf(OUTER, "1^2<>3_4");
const header = ["a", "b"];
const rows = [
  ["c", "d"],
  ["e", "f"],
];

afterEach(() => configureWidth({ ambiguous: 1 }));

describe("a named border", () => {
  test.each([
    ["round", "╭───┬───╮", "│ a │ b │", "├───┼───┤", "│ c │ d │", "╰───┴───╯"],
    ["double", "╔═══╦═══╗", "║ a ║ b ║", "╠═══╬═══╣", "║ c ║ d ║", "╚═══╩═══╝"],
    ["heavy", "┏━━━┳━━━┓", "┃ a ┃ b ┃", "┣━━━╋━━━┫", "┃ c ┃ d ┃", "┗━━━┻━━━┛"],
  ])("%s has its own lines, and is ASCII where those are wide", (border, ...drawn) => {
    expect(table([rows[0]], { header, border })).toBe(lines(...drawn));
    expect(box("a", { border })).toBe(table([["a"]], { border }));
    configureWidth({ ambiguous: 2 });
    expect(table(rows, { header, border })).toBe(table(rows, { header, border: "ascii" }));
    expect(box("a", { border })).toBe("+---+\n| a |\n+---+");
  });

  test.each(["single", "constructor", 1, {}, { style: "round" }, ["ascii"], () => {}])(
    "a table takes %o as true",
    (border) => expect(table(rows, { border })).toBe(table(rows, { border: true })),
  );
});

describe("a border's own characters", () => {
  test("eight are enough for a box and for a table", () => {
    expect(box("a", { border: own, title: "T" })).toBe(lines("1^ T ^2", "< a   >", "3_____4"));
    expect(table([rows[0]], { header, border: own })).toBe(
      lines("1^^^^^^^2", "< a < b >", "<^^^^^^^>", "< c < d >", "3_______4"),
    );
  });

  test("the inner pieces go to their places", () => {
    expect(table([rows[0]], { header, border: { ...own, ...piecesOf(INNER, "!~TU[]+") } })).toBe(
      lines("1^^^T^^^2", "< a ! b >", "[~~~+~~~]", "< c ! d >", "3___U___4"),
    );
  });

  test("wide ones leave a space where half of one would be needed", () => {
    const border = piecesOf(OUTER, "🌟".repeat(8));
    expect(box("ab", { border })).toBe(lines("🌟🌟🌟🌟", "🌟 ab 🌟", "🌟🌟🌟🌟"));
    expect(box("a", { border })).toBe(lines("🌟🌟 🌟", "🌟 a 🌟", "🌟🌟 🌟"));
    expect(box("a", { border, title: "ab" })).toBe(lines("🌟🌟 ab 🌟🌟", "🌟 a      🌟", "🌟🌟🌟🌟🌟🌟"));
  });

  test("they can differ in width, be a pattern, or be empty", () => {
    expect(box("abc", { border: { ...own, topLeft: "日", top: "-=", right: "", bottom: "" } })).toBe(
      lines("日-=-=-2", "<  abc  ", "3      4"),
    );
  });

  test("a style ends with its piece, and other escapes are spelled out", () => {
    expect(box("a", { border: { ...own, left: "\x1b[31m<" } })).toContain(`${red("<")} a >`);
    expect(box("a", { border: { ...own, left: "\x1b[2J" } })).toContain("\\x1b[2J a >");
  });
});

describe("borderColor", () => {
  test("styles the lines, and neither the text, the title nor the indent", () => {
    expect(box("a", { title: green("T"), borderColor: red })).toBe(
      lines(`${red("┌─")} ${green("T")} ${red("─┐")}`, `${red("│")} a   ${red("│")}`, red("└─────┘")),
    );
    expect(table([header], { border: "ascii", borderColor: red, indent: "#" })).toBe(
      lines(`#${red("+---+---+")}`, `#${red("|")} a ${red("|")} b ${red("|")}`, `#${red("+---+---+")}`),
    );
    expect(table([], { header: ["a", "b", ""], border: "rule", borderColor: red })).toBe(lines("a  b", red("─  ─")));
  });

  test("a style that is left open does not reach the text", () => {
    expect(box("a", { borderColor: (text: string) => `\x1b[31m${text}` })).toBe(box("a", { borderColor: red }));
  });
});

describe("padding and rowLines", () => {
  test("inside a border, padding surrounds each cell", () => {
    expect(box("a", { padding: 0 })).toBe(lines("┌─┐", "│a│", "└─┘"));
    expect(box("a", { padding: 0, title: "T" })).toBe(lines("┌─ T ─┐", "│a    │", "└─────┘"));
    expect(box("a", { padding: { y: 1 } })).toBe(lines("┌───┐", "│   │", "│ a │", "│   │", "└───┘"));
    expect(table([["c"]], { header, border: true, padding: { x: 0, y: 1 } })).toBe(
      lines("┌─┬─┐", "│ │ │", "│a│b│", "│ │ │", "├─┼─┤", "│ │ │", "│c│ │", "│ │ │", "└─┴─┘"),
    );
  });

  test("with no border, it lies only between cells", () => {
    expect(table(rows, { padding: 2 })).toBe(lines("c    d", "e    f"));
    expect(table(rows, { padding: { y: 1 }, indent: "# " })).toBe(lines("# c  d", "#", "#", "# e  f"));
    expect(table([rows[0]], { header, border: "rule", padding: { x: 2, y: 1 } })).toBe(
      lines("a    b", "", "─    ─", "", "c    d"),
    );
  });

  test("padding counts toward maxWidth", () => {
    expect(box("aa bb", { padding: 2, maxWidth: 10 })).toBe(lines("┌──────┐", "│  aa  │", "│  bb  │", "└──────┘"));
    expect(table([["aa bb", "c"]], { padding: 2, maxWidth: 8 })).toBe(lines("aa     c", "bb"));
  });

  test("rowLines parts rows, and not the lines of one row", () => {
    expect(table([["a\nb"], ["c"], ["d"]], { border: "ascii", rowLines: true })).toBe(
      lines("+---+", "| a |", "| b |", "+---+", "| c |", "+---+", "| d |", "+---+"),
    );
  });

  test.each([false, "rule"])("with a border of %s, rowLines draws one rule between every two rows", (border) => {
    expect(table(rows, { header, border, rowLines: true })).toBe(lines("a  b", "─  ─", "c  d", "─  ─", "e  f"));
  });
});

describe("the width and alignment of a box", () => {
  test("each line is aligned", () => {
    expect(box("a\nbcd", { align: "right" })).toBe(lines("┌─────┐", "│   a │", "│ bcd │", "└─────┘"));
    expect(box("a", { align: "center", width: 9 })).toBe(lines("┌───────┐", "│   a   │", "└───────┘"));
  });

  test("width wraps the text and truncates the title", () => {
    expect(box("one two", { width: 10, title: "Remember" })).toBe(
      lines("┌─ Rem… ─┐", "│ one    │", "│ two    │", "└────────┘"),
    );
  });

  test("the smaller of width and maxWidth wins, and a box overflows where it must", () => {
    expect(box("a", { width: 20, maxWidth: 7 })).toBe(lines("┌─────┐", "│ a   │", "└─────┘"));
    expect(box("a", { width: 7, maxWidth: 20 })).toBe(lines("┌─────┐", "│ a   │", "└─────┘"));
    expect(box("日", { width: 1 })).toBe(lines("┌────┐", "│ 日 │", "└────┘"));
  });
});

describe.each([1, 2])("with ambiguous characters of %d columns", (ambiguous) => {
  const PIECES = ["", " ", "*", "─", "║", "日", "🌟", "👍🏽", "🇯🇵", "-=", "<日", red("#"), green("🌟"), "\x1b[1m+"];
  const textOf = (random: Random) => styledText(random, [" ", "\n", "\t"], 15);
  function lookOf(random: Random) {
    const names = [...OUTER, ...INNER.filter(() => random.chance(0.5))];
    const characters = Object.fromEntries(names.map((name) => [name, random.pick(PIECES)]));
    return {
      border: random.chance(0.75) ? characters : random.pick([true, "ascii", "round", "double", "heavy"]),
      padding: { x: random.int(0, 3), y: random.int(0, 1) },
    };
  }
  const widthsOf = (drawn: string) => [...new Set(drawn.split("\n").map(width))];

  test("every line of a box has the width that was asked for", () => {
    configureWidth({ ambiguous });
    const random = seeded(21);
    for (let round = 0; round < 500; round++) {
      const text = textOf(random);
      const options = { ...lookOf(random), title: textOf(random), align: random.pick(["left", "center", "right"]) };
      const [wanted, where] = [random.int(16, 40), JSON.stringify([text, options])];
      expect(widthsOf(box(text, { ...options, width: wanted })), where).toEqual([wanted]);
      expect(widthsOf(box(text, { ...options, maxWidth: random.int(1, 40) })), where).toHaveLength(1);
      expect(stripAnsi(box(text, { ...options, borderColor: red })), where).toBe(stripAnsi(box(text, options)));
    }
  });

  test("every line of a table has the same width, within maxWidth", () => {
    configureWidth({ ambiguous });
    const random = seeded(22);
    for (let round = 0; round < 500; round++) {
      const [first, ...cells] = random.list(2, 4, () => random.list(1, 3, () => textOf(random)));
      const options = {
        ...lookOf(random),
        header: random.chance(0.5) ? first : undefined,
        rowLines: random.chance(0.5),
        borderColor: random.pick([red, undefined]),
        maxWidth: random.int(40, 70),
      };
      const widths = widthsOf(table(cells, options));
      expect(widths, JSON.stringify([cells, options])).toHaveLength(1);
      expect(widths[0]).toBeLessThanOrEqual(options.maxWidth);
    }
  });
});

describe("a bad setting is named in the error", () => {
  const expectRefusal = (name: string, work: () => string) => {
    const { code, message } = thrownBy(work);
    expect([code, /"(.*?)"/.exec(message)?.[1]]).toEqual(["INVALID_ARGUMENT", name]);
  };

  test.each([
    ["padding", { padding: -1 }],
    ["padding", { padding: 1001 }],
    ["padding", { padding: "2" }],
    ["padding", { padding: [1, 2] }],
    ["padding", { padding: { left: 2 } }],
    ["padding.x", { padding: { x: 0.5 } }],
    ["padding.y", { padding: { y: "1" } }],
    ["borderColor", { borderColor: "red" }],
    ["borderColor", { borderColor: () => {} }],
    ["borderColor", { borderColor: (text: string) => `[${text}]` }],
    ["border.bottom", { border: { ...own, bottom: undefined } }],
    ["border.cross", { border: { ...own, cross: 1 } }],
    ["border.top", { border: { ...own, top: "-\n-" } }],
    ["border.top", { border: { ...own, top: "🇯" } }],
    ["border.left", { border: { ...own, left: "\u0301" } }],
  ])("%s of both (%#)", (name, options) => {
    expectRefusal(name, () => box("a", options));
    expectRefusal(name, () => table(rows, { border: true, ...options }));
  });

  test.each([
    ["width", () => box("a", { width: 0 })],
    ["width", () => box("a", { width: Infinity })],
    ["align", () => box("a", { align: "top" })],
    ["border", () => box("a", { border: "markdown" })],
    ["border", () => box("a", { border: {} })],
    ["rowLines", () => table(rows, { rowLines: "yes" })],
  ])("%s of one (%#)", expectRefusal);

  test("null counts as left out", () => {
    const unset = { padding: null, borderColor: null, width: null, align: null, rowLines: null };
    expect(box("a", unset)).toBe(box("a"));
    expect(table(rows, { ...unset, border: true })).toBe(table(rows, { border: true }));
  });
});
