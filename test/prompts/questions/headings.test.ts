import { expect, test } from "vitest";
import { width } from "../../../src/index.js";
import { multiselect, search, select } from "../../../src/prompts/index.js";
import { runForTest } from "../../../src/testing/index.js";
import { onTerminal } from "../../support/app.js";
import { seeded } from "../../support/random.js";

const FOOD = ["water", { heading: "Fruit" }, "apple", "peanut", { heading: "Empty" }, { heading: "Nuts" }, "nut"];
/** The rows between the question and the keys. */
const body = (screen: string) =>
  screen
    .split("\n")
    .slice(1)
    .filter((line) => line.startsWith("│"))
    .map((line) => line.slice(2));

test("the pointer passes over headings, and one with nothing under it is hidden", async () => {
  const app = onTerminal(() => select("Q?", FOOD));
  expect(body(await app.after("<down>"))).toEqual(["  water", "Fruit", "❯ apple", "  peanut", "Nuts", "  nut"]);
  expect(body(await app.after("pp"))).toEqual(["Fruit", "❯ apple"]);
  expect(body(await app.after("<escape>", "fruit"))).toEqual(["  Nothing matches"]);
  expect(body(await app.after("<escape>", "nut"))).toEqual(["Fruit", "  peanut", "Nuts", "❯ nut"]);
  await app.press("enter");
  expect(await app.value()).toBe("nut");
});

test("multiselect counts and checks only choices, and search shows headings too", async () => {
  const app = onTerminal(async () => [await multiselect("Q?", FOOD), await search("S?", () => FOOD.slice(4))]);
  expect(await app.after("<tab>")).toContain("(4 chosen)");
  expect(body(await app.after("<enter>"))).toEqual(["Nuts", "❯ nut"]);
  await app.press("enter");
  expect(await app.value()).toEqual([["water", "apple", "peanut", "nut"], "nut"]);
});

test("in a pipe a heading has no number and is no answer", async () => {
  const { stderr } = await runForTest(() => select("Q?", FOOD), { stdin: "4\n" });
  expect(stderr).toBe("  1) water\nFruit\n  2) apple\n  3) peanut\nNuts\n  4) nut\nQ? 4\n");
  await expect(runForTest(() => select("Q?", FOOD), { stdin: "Fruit\n" })).rejects.toThrow(
    'needs one of water, apple, peanut, nut, or a number from 1 to 4, but got "Fruit"',
  );
});

test("a heading stays text, and an object with a label or a value stays a choice", async () => {
  const choices = [{ heading: "\x1b[2J\nnext" }, { heading: "h", label: "a", value: 1 }, { heading: "h", value: "b" }];
  expect(body(await onTerminal(() => select("Q?", choices)).after())).toEqual(["\\x1b[2J", "next", "❯ a", "  b"]);
  await expect(select("Q?", [{ heading: "only" }])).rejects.toThrow(
    "select needs one or more choices, but got only headings",
  );
  await expect(select("Q?", [{ heading: 1 }, "a"])).rejects.toThrow('A "heading" among choices needs text, but got 1');
});

const TALL = [
  { label: "two\nlines", value: 2, description: "one" },
  { label: "one", value: 1, description: "two\r\nlines\n" },
];

test("labels and descriptions of several lines stand in their columns", async () => {
  const app = onTerminal(() => multiselect("Q?", TALL));
  expect(body(await app.after("<space>"))).toEqual([
    "❯ ◼ two    one",
    "    lines",
    "  ◻ one    two",
    "           lines",
  ]);
  expect(await app.after("<enter>")).toBe("✔ Q? two lines");
  const { stderr } = await runForTest(() => select("Q?", TALL), { stdin: "two lines\n" });
  expect(stderr).toBe("  1) two\n     lines  one\n  2) one  two\n     lines\nQ? two lines\n");
});

test("wherever a list has scrolled, the pointer is in sight under its heading, and the counts add up", async () => {
  const random = seeded(20);
  for (let round = 0; round < 40; round++) {
    const headingOf: string[] = [];
    const choices = random
      .list(1, 8, () => random.int(1, 9))
      .flatMap((count, part) => [
        { heading: `H${part}` },
        ...random.list(count, count, () => `c${headingOf.push(`H${part}`) - 1}${"\n.".repeat(random.int(0, 2))}`),
      ]);
    const [columns, rows] = [random.int(45, 60), random.int(8, 24)];
    const app = onTerminal(() => select("Q?", choices), { columns, rows });
    for (let step = 0; step < 25; step++) {
      const screen = await app.after(random.pick(["<up>", "<down>", "<down>", "<pagedown>", "<pageup>", "<end>"]));
      expect(screen).toMatch(/^◆ Q\?\n│ H\d\n[\s\S]*❯ c[\s\S]*\n└ /);
      expect(Math.max(...screen.split("\n").map(width))).toBeLessThan(columns);
      let heading = "";
      for (const row of body(screen)) {
        if (row.startsWith("H")) heading = row;
        else if (/c\d/.test(row)) expect(heading, screen).toBe(headingOf[Number(row.slice(3))]);
      }
      const hidden = [...screen.matchAll(/(\d+) more/g)].reduce((sum, [, count]) => sum + Number(count), 0);
      expect(screen.match(/c\d/g).length + hidden, screen).toBe(headingOf.length);
    }
    await app.press("enter");
  }
});
