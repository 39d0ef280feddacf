import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { command, integer, readLine } from "../../../src/index.js";
import * as p from "../../../src/prompts/index.js";
import { ENGLISH } from "../../../src/screen/messages.js";
import { runForTest } from "../../../src/testing/index.js";
import { VALUE_MESSAGES } from "../../../src/values/conversion.js";
import { messages as german } from "../../examples/german.js";
import { onTerminal } from "../../support/app.js";
import { root } from "../../support/files.js";

/** Each message as a script that has no Latin letter, so that any word which does not come from one stands out. */
const GREEK = Object.fromEntries(
  Object.entries(ENGLISH).map(([name, message]) => [
    name,
    typeof message === "string"
      ? name === "no"
        ? "όχι"
        : "ναι"
      : (...parts) => `λ ${parts.filter(Boolean).join(" ")}`,
  ]),
);
const latinIn = (text: string) => text.replace(/\x1b(\[[?\d;]*\w|\d)/g, "").match(/[a-z]+/gi) ?? [];
const NUMBERS = [{ label: "α", value: "α", disabled: true }, ...Array.from({ length: 30 }, (_, n) => `β${n}`)];

test.each([{}, { LC_ALL: "C" }, { TERM: "dumb" }])("no word on a terminal is beyond the messages: %j", async (env) => {
  const wizard = async () => {
    p.configurePrompts({ messages: GREEK, theme: { marks: { down: "!", checked: "+", failed: "!" } } });
    const bar = p.progress({ total: 900, unit: "bytes", initial: 100 });
    bar.update({ total: 999 });
    const attempts = [
      () => p.ask("1", { type: integer({ min: 5 }), complete: () => [] }),
      () => p.ask("2", { validate: async () => false }),
      () => p.password("3"),
      () => p.confirm("4"),
      () => p.select("5", NUMBERS),
      () => p.multiselect("6", NUMBERS, { min: 2 }),
      () => p.search("7", async (text) => (text === "" ? NUMBERS : text === "1" ? [] : Promise.reject(""))),
      () => p.editor("8", { initial: "α\n".repeat(9), requireSave: true, validate: () => false }),
    ];
    for (const attempt of attempts) await attempt().catch(() => {});
    bar.succeed();
    const failing = { title: "γ", run: () => Promise.reject(new Error("δ")) };
    await p.tasks([{ title: "α", keepGoing: false, tasks: [failing, failing] }], { keepGoing: true });
  };
  const app = onTerminal(
    () => {
      p.configurePrompts({ onCancel: "throw" });
      return wizard();
    },
    { env: { ...env, EDITOR: ":" } },
  );
  for (let question = 1; question <= 8; question++) {
    await app.waitFor(new RegExp(`^(\\S )?${question}\\b`, "m"), { timeout: 30_000 });
    if (question === 8 && !("TERM" in env)) {
      await app.press("enter");
      await app.waitFor(/^[▲!] 8/m, { timeout: 30_000 });
    } else if (question === 3) await app.after("ω");
    else await app.after("1", ...(question === 1 && !("TERM" in env) ? ["<tab>"] : []), "<ctrl+u>", "ω", "<enter>");
    await app.press("ctrl+c");
  }
  expect(latinIn((await app.result).stderr)).toEqual([]);
  expect(app.screen()).toMatch(/γ {2}δ/);
});

test.each([
  [() => p.confirm("α"), "ω\n"],
  [() => p.confirm("α"), ""],
  [() => p.confirm("α", { input: "none" }), ""],
  [() => p.confirm("α", { input: "terminal" }), ""],
  [() => p.ask("α", { default: "β", validate: () => "γ" }), ""],
  [() => p.password("α", { validate: () => false }), "β\n"],
  [() => p.select("α", NUMBERS), "α\n"],
  [() => p.multiselect("α", NUMBERS), "ω\n"],
  [() => p.multiselect("α", NUMBERS, { default: [], min: 1 }), "\n"],
  [() => p.search("α", () => NUMBERS, { default: "" }), "β\n"],
  [() => p.search("α", () => []), "β\n"],
])("nor is any in a pipe or its error: %#", async (question, stdin) => {
  const run = () => {
    p.configurePrompts({ messages: GREEK });
    return question();
  };
  const { stderr, status } = await runForTest(command({ run, messages: { error: "σφάλμα" } }), { stdin });
  expect([status, latinIn(stderr)]).toEqual([1, []]);
});

test("the German sample and the manual have every message", () => {
  expect(Object.keys(german).sort()).toEqual(Object.keys(ENGLISH).sort());
  const page = readFileSync(join(root, "docs/themes.md"), "utf8");
  expect(Object.keys(ENGLISH).filter((name) => !(name in VALUE_MESSAGES) && !page.includes(`\`${name}\``))).toEqual([]);
});

test("what a message function gives stays one harmless line, and must be a text", async () => {
  const asking = (needs) =>
    onTerminal(() => {
      p.configurePrompts({ messages: { needs } });
      return p.confirm("Q?");
    });
  expect(await asking(() => "a\n\x1b[2J").after("<enter>")).toContain("└ a\\n\\x1b[2J");
  const app = asking(() => {});
  await app.press("enter");
  expect(await app.value()).toBe(
    'INVALID_ARGUMENT: The option "messages.needs" needs to give a text, but got undefined',
  );
});

test.each([
  ["Ja", "Nein", "J/n", { j: true, JA: true, y: true, n: false, nein: false, yes: true, off: false }],
  ["Oui", "Non", "O/n", { o: true, oui: true, no: false, non: false, y: true }],
  ["Sí", "No", "S/n", { s: true, si: true, sí: true, yes: true }],
  ["Evet", "Hayır", "E/h", { HAYIR: false, EVET: true }],
  ["Ha", "Yo'q", "H/y", { h: true, y: false, n: false }],
  ["Ne", "Ohi", "N/o", { n: true, ne: true, o: false, y: true }],
  ["Naam", "Nahi", "NAAM/nahi", { n: undefined, na: undefined, naam: true, nahi: false, y: true }],
  ["Yebo", "Yhe", "YEBO/yhe", { y: undefined, n: false }],
  ["Sí", "Si", "SÍ/si", { sí: true, si: false, s: undefined }],
  ["是", "否", "[是]/否", { 是: true, 否: false, y: true, n: false }],
])("confirm with %s and %s shows %s, and a terminal agrees with a pipe", async (yes, no, hint, meanings) => {
  const main = () => {
    p.configurePrompts({ messages: { yes, no } });
    return p.confirm("Q?", { default: true });
  };
  for (const [typed, meaning] of Object.entries(meanings)) {
    const piped = onTerminal(main, { stdin: `${typed}\n` });
    expect(await piped.value(), typed).toEqual(meaning ?? expect.stringContaining("INVALID_ANSWER"));
    expect(piped.screen()).toBe(`Q? (${hint}) ${typed}`);
    const screen = await onTerminal(main).after(...typed, "<enter>");
    expect(screen, typed).toMatch(meaning === undefined ? /^▲/ : `✔ Q? ${meaning ? yes : no}`);
  }
});

test("the other answer's letter is a change of mind, also where the two would spell an English word", async () => {
  const main = () => {
    p.configurePrompts({ messages: { yes: "Oui", no: "Non" } });
    return p.confirm("Q?");
  };
  const app = onTerminal(main);
  expect(await app.after("o", "n", "<enter>")).toBe("✔ Q? Non");
  expect(await onTerminal(main, { stdin: "on\n" }).value()).toMatch(/^INVALID_ANSWER: .* needs oui or non/);
});

test.each([{}, { stdin: "typed\n" }])("with input none nothing is read or shown: %j", async (options) => {
  const app = onTerminal(async () => {
    p.configurePrompts({ input: "none" });
    const answers = [await p.ask("A?", { default: "a" }), await p.select("B?", ["x", "y"], { default: "y" })];
    const error = await p.ask("C?", { initial: "c" }).catch(({ code, message }) => `${code}: ${message}`);
    return [...answers, error, "stdin" in options ? readLine() : "typed"];
  }, options);
  const error = 'END_OF_INPUT: Input is turned off, and there is no default for "C?"';
  expect([await app.value(), (await app.result).stderr]).toEqual([["a", "y", error, "typed"], ""]);
});
