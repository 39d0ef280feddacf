import { afterEach, describe, expect, test } from "vitest";
import * as termcolor from "../../src/termcolor/index.js";
import { thrownBy } from "../support/errors.js";
import { seeded } from "../support/random.js";
import { createScreen } from "../support/screen.js";

const { bold, dim, red, green, cyan, bgBlue, underline, hex, link, header, tail } = termcolor.createColors({
  level: 3,
});

/** The style of each cell of the first row, and of one plain character written after the text. */
async function shown(text: string) {
  const screen = createScreen(500);
  await screen.write(`${text}.`);
  return Array.from(screen.text(), (_, column) => screen.styleAt(0, column));
}

afterEach(() => termcolor.setColorLevel(undefined));

test("the alpha of a hex colour is left out", () => {
  expect(["#f80c", "#ff8800cc", "FF880000"].map((color) => hex(color).open)).toEqual(
    Array(3).fill("\x1b[38;2;255;136;0m"),
  );
  expect(red.bgHex("#f80c").open).toBe("\x1b[31m\x1b[48;2;255;136;0m");
});

test("a style resumes after the shortest reset, even at the end of its text", () =>
  expect(red("\x1b[1ma\x1b[22m\x1b[m")).toBe("\x1b[31m\x1b[1ma\x1b[22m\x1b[0m\x1b[31m\x1b[39m"));

describe("on a terminal", () => {
  test.each([
    [dim(`a${bold("b")}c`), ["dim", "bold dim", "dim"]],
    [green(`x${cyan("y")}z`), ["fg2", "fg6", "fg2"]],
    [red.bold("a\x1b[0mb\x1b[mc\x1b[00md"), ["fg1 bold", "fg1 bold", "fg1 bold", "fg1 bold"]],
    [red.bold("a\x1b[0;32mb\x1b[4;39mc\x1b[24m"), ["fg1 bold", "fg2 bold", "fg1 bold underline"]],
    [bold("\x1b[38;2;0;22;0ma\x1b[39mb"), ["fg#001600 bold", "bold"]],
    [red.bold(cyan(`a${bold("b")}c`)), ["fg6 bold", "fg6 bold", "fg6 bold"]],
    [hex("#f80").bgLightRed.italic("a"), ["fg#ff8800 bg9 italic"]],
    [`${header("lightBlue", "bold")}a${tail()}`, ["fg12 bold"]],
    [`${underline.open}a${underline.close}`, ["underline"]],
  ])("%j", async (text, styles) => expect(await shown(text)).toEqual([...styles, ""]));

  test("each line stands alone", async () => {
    const lines = bgBlue(`a\r\n${red("b\nc")}d`).split(/\r?\n/);
    expect(await Promise.all(lines.map(shown))).toEqual([
      ["bg4", ""],
      ["fg1 bg4", ""],
      ["fg1 bg4", "bg4", ""],
    ]);
  });

  test("seeded nestings show the styles of their ancestors", async () => {
    const random = seeded(5);
    const styles = { fg1: red, fg2: green, bg4: bgBlue, bold, dim, underline };
    const build = (active: string[], depth: number, expected: string[]): string => {
      if (depth === 0 || random.chance(0.3)) {
        const color = active.findLast((name) => name.startsWith("fg"));
        expected.push(
          Object.keys(styles)
            .filter((name) => (name.startsWith("fg") ? name === color : active.includes(name)))
            .join(" "),
        );
        return "x";
      }
      const name = random.pick(Object.keys(styles));
      return styles[name](random.list(1, 3, () => build([...active, name], depth - 1, expected)).join(""));
    };
    for (let round = 0; round < 400; round++) {
      const expected: string[] = [];
      const text = build([], 5, expected);
      expect(await shown(text), JSON.stringify(text)).toEqual([...expected, ""]);
    }
  });
});

test("deep nesting grows linearly", () => {
  let text = "x";
  for (let depth = 0; depth < 900; depth++) text = [bold, dim, red][depth % 3](`(${text})`);
  expect(text.length).toBeLessThan(900 * 25);
});

test("every named export is the style of that name, and follows stdout", () => {
  const styles = Object.entries(termcolor).filter(([, value]) => typeof value === "function" && "open" in value);
  expect(styles).toHaveLength(61);
  termcolor.setColorLevel(1, "stdout");
  termcolor.setColorLevel(0, "stderr");
  for (const [name, style] of styles) expect(style("x")).toBe(termcolor.colors[name]("x"));
  expect([
    termcolor.red("x"),
    termcolor.bgRedBright("x"),
    termcolor.gray("x"),
    termcolor.stderrColors.red("x"),
  ]).toEqual(["\x1b[31mx\x1b[39m", "\x1b[101mx\x1b[49m", "\x1b[90mx\x1b[39m", "x"]);
  termcolor.setColorLevel(0);
  expect([
    termcolor.red.bold("x"),
    termcolor.red.open,
    termcolor.header("red"),
    termcolor.tail(),
    termcolor.link("x", "y"),
  ]).toEqual(["x", "", "", "", "x"]);
});

test("takes templates and any value", () => {
  expect(red`a\t${1}b${null}`).toBe(red("a\t1bnull"));
  expect([1, "b"].map(red)).toEqual([red("1"), red("b")]);
  expect(red("")).toBe("");
});

test("deeper colours fall to the nearest of the level", () => {
  const at = (level) => termcolor.createColors({ level });
  expect([3, 2, 1].map((level) => at(level).rgb(255, 135, 0).open)).toEqual([
    "\x1b[38;2;255;135;0m",
    "\x1b[38;5;208m",
    "\x1b[33m",
  ]);
  expect([at(2).bgHex("#080808").open, at(1).ansi256(196).open, at(1).bgAnsi256(4).open]).toEqual([
    "\x1b[48;5;232m",
    "\x1b[91m",
    "\x1b[44m",
  ]);
});

test("a link resumes after a link inside it", () => {
  expect(link(`a${link("b", "in")}c`, "out")).toBe("\x1b]8;;out\x07a\x1b]8;;in\x07b\x1b]8;;out\x07c\x1b]8;;\x07");
});

test("a link's address cannot end its sequence", () => {
  expect(link("a\nb", "http://x/\x07\x1b[2Jü")).toBe(
    "\x1b]8;;http://x/\\x07\\x1b[2J%C3%BC\x07a\x1b]8;;\x07\n\x1b]8;;http://x/\\x07\\x1b[2J%C3%BC\x07b\x1b]8;;\x07",
  );
});

test.each([
  [() => hex("orange"), '"orange"'],
  [() => hex("#ff880"), '"#ff880"'],
  [() => hex("#ff8800c"), '"#ff8800c"'],
  [() => termcolor.rgb(0, 256, 0), "256"],
  [() => termcolor.ansi256(1.5), "1.5"],
  [() => header("toString"), '"toString"'],
  [() => termcolor.createColors({ level: 4 }), "4"],
  [() => termcolor.colorLevel("stdin"), '"stdin"'],
])("refuses a bad argument (%#)", (work, value) => expect(thrownBy(work).message).toContain(`but got ${value}`));

test("isStyleName knows every named style, and no other member of colors or of a style", () => {
  const { colors, isStyleName } = termcolor;
  const styles = Object.keys(termcolor).filter((name) => typeof colors[name]?.open === "string");
  expect(styles).toContain("bgRedBright");
  expect(Object.keys(termcolor).filter(isStyleName)).toEqual(styles);
  expect(["level", "open", "constructor", "Red", "red.bold", "", undefined, ["red"]].filter(isStyleName)).toEqual([]);
});
