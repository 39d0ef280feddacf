import { expect, onTestFinished, test, vi } from "vitest";
import { configureWidth, width } from "../../../src/index.js";
import { ask, confirm, multiselect, password, search, select } from "../../../src/prompts/index.js";
import { seeded } from "../../support/random.js";
import { deferred } from "./deferred.js";
import { open, settle } from "./support.js";

vi.mock("../../../src/screen/asking/audience.js");
vi.mock("../../../src/screen/asking/run-widget.js");

const choice = (label: string, more = {}) => ({ label, value: label, ...more });
const pointed = (shown: string) => /❯ (.*)/.exec(shown)?.[1];
const rowsOf = (shown: string) => shown.match(/(?<=^│ . ).*/gm);
const GAPPED = [choice("a", { disabled: true }), "b", choice("c", { disabled: "sold out" }), "d"];

test("the pointer passes over disabled choices, which give their reason", async () => {
  const { press, shown } = await open(() => select("Q?", GAPPED));
  expect(shown()).toBe(
    "◆ Q?\n│ - a  (not available)\n│ ❯ b\n│ - c  (sold out)\n│   d\n└ ↑↓ move · enter pick · type to filter",
  );
  const keys = ["<down>", "<down>", "<up>", "<home>", "<end>", "<page-up>", "<page-down>", "<tab>"];
  expect(keys.map((key) => pointed(press(key))).join("")).toBe("dbdbdbdb");
  expect(press("c", "<enter>")).toMatch(/^◆ Q\? c\n│ - c {2}\(sold out\)\n└/);
});

test("disabled choices at the ends of a long list come into sight", async () => {
  const choices = Array.from({ length: 30 }, (_, n) => choice(`n${n}`, { disabled: n < 3 || n > 26 }));
  const { press } = await open(() => select("Q?", choices));
  expect(press("<end>")).toMatch(/❯ n26\n.*n27.*\n.*n28.*\n.*n29/);
  expect(press("<home>")).toMatch(/^◆ Q\?\n│ - n0 /);
});

test("typing filters by words, whatever their case and accents, with the closest first", async () => {
  const choices = [choice("Bern", { description: "not Zürich" }), "Lake Zurich", "Zürich Airport", "ZURICH", "zurich"];
  const { press, answer } = await open(() => select("Q?", [...choices, "Basel"], { default: "Basel" }));
  expect(rowsOf(press("zurich"))).toEqual(["zurich", "ZURICH", "Zürich Airport", "Lake Zurich", "Bern  not Zürich"]);
  expect(press("x", "<enter>")).toContain("Nothing matches");
  expect(pointed(press("<delete-word>"))).toBe("Basel");
  expect(rowsOf(press("port zu"))).toEqual(["Zürich Airport"]);
  expect(rowsOf(press("<escape>"))).toHaveLength(6);
  expect(press("<enter>")).toBe("✔ Q? Zürich Airport");
  expect(await answer).toBe("Zürich Airport");
});

test.each([
  [["<down>", "<down>", " "], "apple"],
  [["b", "<down>", " ", "<backspace>"], "Bern"],
  [["b"], "Basel"],
  [["b", "b"], "Bern"],
  [["bb"], "Bern"],
  [["b", "b", "b"], "Basel"],
  [["b", "b", "a"], "Basel"],
  [["p", "p"], "apple"],
  [["1", "1"], undefined],
])("a space leaves the pointer, and a repeated letter steps on unless it filters: %j", async (keys, expected) => {
  const choices = ["pear", "Basel", "apple", choice("Biel", { disabled: true }), "Bern", "plum", "1", "10"];
  const { press } = await open(() => select("Q?", choices));
  expect(pointed(press(...keys))).toBe(expected);
});

test("a narrow terminal shows the current description under its label", async () => {
  const choices = ["one", "two"].map((label) => choice(label, { description: `all about number ${label}` }));
  const { press } = await open(() => select("Q?", choices), { columns: 20, rows: 24 });
  expect(rowsOf(press("<down>"))).toEqual(["one", "two", "  all about", "  number two"]);
});

test("any of 100,000 choices can be reached", async () => {
  const { press, answer } = await open(() =>
    select(
      "Q?",
      Array.from({ length: 100_000 }, (_, n) => `item ${n}`),
    ),
  );
  expect(press("<up>")).toContain("❯ item 99999\n│   ↑ 99988 more\n");
  press("54321", "<enter>");
  expect(await answer).toBe("item 54321");
});

test("multiselect keeps what is checked through a filter, and gives it in order", async () => {
  const { press, answer } = await open(() => multiselect("Q?", ["ab", "b", "c", "ad"], { default: ["c"] }));
  expect(rowsOf(press("d ", "<escape>"))).toEqual(["◻ ab", "◻ b", "◼ c", "◼ ad"]);
  expect(press("b", "<tab>")).toMatch(/^◆ Q\? \(4 chosen\) b\n/);
  expect(press("<tab>", "<down>", " ", "<enter>")).toBe("✔ Q? ab, c, ad");
  expect(await answer).toEqual(["ab", "c", "ad"]);
});

test("multiselect holds to min and max, and a paste checks nothing", async () => {
  const { press, answer } = await open(() => multiselect("Q?", ["a", "b", "c"], { min: 1, max: 2 }));
  expect(press({ name: "paste", text: " " }, "<enter>")).toMatch(/└ Needs at least 1 choice$/);
  expect(press("<tab>")).toMatch(/└ Needs at most 2 choices$/);
  expect(press("<enter>", " ")).toMatch(/^◆/);
  press("<enter>");
  expect(await answer).toEqual(["b", "c"]);
});

test.each([
  [{ min: 1 }, "at least 1"],
  [{ max: 2 }, "at most 2"],
  [{ min: 1, max: 2 }, "1 to 2"],
  [{ min: 2, max: 2 }, "exactly 2"],
])("multiselect shows the limits %j before they are broken", async (options, limits) => {
  const { shown } = await open(() => multiselect("Q?", ["a", "b", "c"], options));
  expect(shown().split("\n")[0]).toBe(`◆ Q? (0 chosen; pick ${limits})`);
});

test("a disabled choice stays as the default has it", async () => {
  const { press, answer } = await open(() => multiselect("Q?", GAPPED, { default: ["c"] }));
  press("<tab>", "<tab>", "<enter>");
  expect(await answer).toEqual(["c"]);
});

async function openSearch(options = {}) {
  const requests = new Map();
  const source = (text: string, { signal }) => {
    requests.set(text, { ...deferred(), signal });
    return requests.get(text).promise;
  };
  const question = await open(() => search("Q?", source, options));
  const reply = async (text: string, results: string[] | Error) => {
    await vi.runAllTimersAsync();
    requests.get(text)[results instanceof Error ? "reject" : "resolve"](results);
    await settle();
    return question.shown();
  };
  return { ...question, requests, reply };
}

test.each([[["stale"]], [new Error("stale")]])("a slow earlier search never replaces a later one: %j", async (late) => {
  const { press, requests, reply, answer } = await openSearch();
  press("a", "b");
  expect(rowsOf(await reply("ab", ["ab1", "ab2"]))).toEqual(["ab1", "ab2"]);
  expect(await reply("", late)).not.toContain("stale");
  expect([...requests].map(([text, { signal }]) => [text, signal.aborted])).toEqual([
    ["", true],
    ["ab", false],
  ]);
  press("<down>", "<enter>");
  expect(await answer).toBe("ab2");
});

test("a source that throws shows its reason, and Enter tries again", async () => {
  const { press, reply, close, requests } = await openSearch();
  expect(await reply("", new Error("No network"))).toBe("▲ Q?\n│   Press enter to try again\n└ No network");
  press("<enter>");
  expect(pointed(await reply("", ["a"]))).toBe("a");
  press("x");
  await vi.runAllTimersAsync();
  close();
  expect(requests.get("x").signal.aborted).toBe(true);
});

test.each([
  [["zod-x", "zod"], "✔ Q? zod"],
  [["zodiac"], "✔ Q? zodiac"],
  [["zod-x", "zod-y"], "◆ Q? zod"],
  [["zod", "zod"], "◆ Q? zod"],
])("Enter before the results %j takes no old or doubtful one", async (results, expected) => {
  const { press, reply } = await openSearch();
  await reply("", ["old"]);
  press("zod", "<enter>", "next answer");
  expect((await reply("zod", results)).split("\n")[0]).toBe(expected);
});

test("Enter on an outdated result does not take another one in its place", async () => {
  const { press, reply } = await openSearch();
  await reply("", ["a", "b"]);
  expect(pointed(press("z", "<down>", "<enter>"))).toBe("b");
  expect(await reply("z", ["zod"])).toMatch(/^◆ Q\? z\n│ ❯ zod/);
});

test("a search gets its text without outer spaces, as from a pipe", async () => {
  const { press, reply, requests, shown } = await openSearch();
  press({ name: "paste", text: " a " });
  await reply("a", ["a1", "a2"]);
  press("<down>", " ");
  await vi.runAllTimersAsync();
  expect([[...requests.keys()], pointed(shown())]).toEqual([["", "a"], "a2"]);
});

test.each([
  [
    ["a", "b"],
    ["a", "b"],
  ],
  [["a"], ["b", "a"]],
])("a search starts at its default, among %j", async (results, rows) => {
  const { reply } = await openSearch({ default: "b" });
  const shown = await reply("", results);
  expect([rowsOf(shown), pointed(shown)]).toEqual([rows, "b"]);
});

test.each([
  ["C.UTF-8", 1],
  ["C.UTF-8", 2],
  ["C", 1],
] as const)(
  "every view fits its room and keeps the pointer in sight, in the locale %s with ambiguous: %i",
  async (locale, ambiguous) => {
    vi.stubEnv("LC_ALL", locale);
    configureWidth({ ambiguous });
    onTestFinished(() => configureWidth({ ambiguous: 1 }));
    const random = seeded(13);
    const words = ["a", "日本語", "👨‍👩‍👧", "long-".repeat(9), "\x1b[31mred\x1b[39m", "\x1b[2J", "x\ny", "\t"];
    const text = () => Array.from({ length: random.int(1, 5) }, () => random.pick(words)).join(" ");
    const keys = ["<up>", "<down>", "<page-down>", "<end>", "<home>", "<left>", "<backspace>", "<escape>", "<tab>"];
    for (let round = 0; round < 40; round++) {
      const choices = Array.from({ length: random.int(1, 30) }, () => choice(text(), { description: text() }));
      const { press, view, close } = await open(
        random.pick([
          () => select(text(), choices),
          () => multiselect(text(), choices),
          () => search(text(), () => choices),
          () => ask(text(), { initial: text(), default: text() }),
          () => password(text(), { mask: "＊" }),
          () => confirm(text()),
        ]),
      );
      for (let step = 0; step < 15; step++) {
        await vi.runAllTimersAsync();
        press(random.chance(0.75) ? random.pick(keys) : random.pick(words));
        const size = { columns: random.int(16, 70), rows: random.int(1, 25) };
        const { lines, cursor = { row: 0, column: 0 } } = view(size);
        const context = JSON.stringify({ size, lines });
        expect(lines.length, context).toBeLessThanOrEqual(size.rows);
        expect(Math.max(...lines.map(width), cursor.column), context).toBeLessThanOrEqual(size.columns);
        expect(cursor.row, context).toBeLessThan(lines.length);
        expect(lines.join("").replace(/\x1b\[\d+m/g, ""), context).not.toMatch(
          locale === "C" ? /[\0-\x1f←-⣿]/ : /[\0-\x1f]/,
        );
        if (/[↑↓^v] \d+ more$/m.test(lines.join("\n"))) expect(lines.join("\n"), context).toMatch(/^. [❯>] /m);
      }
      close();
    }
  },
);

test.each([
  ["select", () => select("Q?", ["a", "b"], { default: "a" }), "<down>", "a"],
  ["search", () => search("Q?", () => ["a", "b"], { default: "a" }), "<down>", "a"],
  ["multiselect", () => multiselect("Q?", ["a", "b"], { default: ["a"] }), " ", ["a"]],
])("Ctrl+D gives the default of %s only while it is marked", async (_, question, change, expected) => {
  const { press, isOpen, answer } = await open(question);
  await settle();
  press(change, "<end-of-input>");
  expect(isOpen()).toBe(true);
  press(change, "<end-of-input>");
  expect(await answer).toEqual(expected);
});

test.each([
  [["new jersey "], ["New Jersey"]],
  [[..."new jersey "], ["New Jersey"]],
  [["NEW y "], ["New York"]],
  [["york "], ["New York"]],
  [["new  "], ["New York"]],
  [["new", "<down>", " "], ["New Jersey"]],
  [["ne", "<down>", "w j "], ["New Jersey"]],
  [["ohio "], ["Ohio"]],
  [["new ", "<enter>"], ["New York"]],
  [["new ", "<backspace>"], []],
  [[" "], ["New York"]],
])("in multiselect, Space is typed only inside a label: %j", async (keys, expected) => {
  const { press, answer } = await open(() => multiselect("Q?", ["New York", "New Jersey", "Ohio"]));
  press(...keys, "<enter>");
  expect(await answer).toEqual(expected);
});

test.each([
  ["an object", (id) => ({ id, tags: [id] }), { tags: [2], id: 2 }],
  ["a list", (id) => [id], [2]],
  ["an address", (id) => new URL(`file:///${id}`), new URL("file:///2")],
  ["a map", (id) => new Map([[id, id]]), new Map([[2, 2]])],
])("a default that is %s matches an equal value", async (_, make, preset) => {
  const choices = [1, 2, 3].map((id) => ({ label: `n${id}`, value: make(id) }));
  for (const question of [
    () => select("Q?", choices, { default: preset }),
    () => search("Q?", () => choices, { default: preset }),
    async () => (await multiselect("Q?", choices, { default: [preset] }))[0],
  ]) {
    const { press, answer } = await open(question);
    await settle();
    expect(press("<enter>")).toBe("✔ Q? n2");
    expect(await answer).toBe(choices[1].value);
  }
});

test("the very object wins over an equal one, and objects that hide their content are not equal", async () => {
  const choices = ["a", "b"].map((label) => ({ label, value: {} }));
  expect(pointed((await open(() => select("Q?", choices, { default: choices[1].value }))).shown())).toBe("b");
  class Region {
    #name: string;
    constructor(name: string) {
      this.#name = name;
    }
    get name() {
      return this.#name;
    }
  }
  const regions = ["eu", "us"].map((label) => ({ label, value: new Region(label) }));
  await expect(select("Q?", regions, { default: new Region("us") })).rejects.toThrow("one of the choices");
});

test("a label keeps its styles and links, and each other escape is spelled out by itself", async () => {
  const link = "\x1b]8;;https://example.com\x07b\x1b]8;;\x07";
  const { view, shown } = await open(() => select("Q?", ["x", `\x1b[31m\x1b[Ka\x1b(B\x1b[m\x1b[2J${link}`]));
  expect(rowsOf(shown())[1]).toBe("a\\x1b[2Jb");
  expect(view().lines[2]).toContain(`\x1b[31ma\x1b[m\\x1b[2J${link}`);
});
