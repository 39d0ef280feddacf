import { expect, test, vi } from "vitest";
import { z } from "zod";
import { duration, filePath, integer } from "../../../src/index.js";
import { ask, confirm, editor, password } from "../../../src/prompts/index.js";
import { deferred } from "./deferred.js";
import { open, settle } from "./support.js";

vi.mock("../../../src/screen/asking/audience.js");
vi.mock("../../../src/screen/asking/run-widget.js");

test.each([
  [["<word-left>", "|"], "cd src/été-|日本"],
  [["<word-left>", "<word-left>", "|"], "cd src/|été-日本"],
  [["<home>", "<word-right>", "<word-right>", "|"], "cd src|/été-日本"],
  [["<home>", "<word-right>", "<delete-next-word>"], "cd/été-日本"],
  [["  ", "<delete-word>"], "cd "],
  [["<left>", "<delete-to-start>"], "本"],
  [["<home>", "<end-of-input>", "<right>", "<delete-to-end>", "<tab>"], "d\t"],
])("the line editor: %j", async (keys, expected) => {
  const { press, answer } = await open(() => ask("Q?", { initial: "cd src/été-日本" }));
  press(...keys, "<enter>");
  expect(await answer).toBe(expected);
});

test("a refused answer stays, with its reason until it is mended", async () => {
  const { press, answer } = await open(() => ask("Port?", { type: integer(), validate: (n) => n > 9 || "Too low" }));
  expect(press("8xy", "<enter>")).toBe("▲ Port? 8xy\n└ Needs a whole number");
  expect(press("<backspace>")).toBe("▲ Port? 8x\n└ Needs a whole number");
  expect(press("<backspace>")).toBe("▲ Port? 8\n└ Too low");
  expect(press("0")).toBe("◆ Port? 80");
  expect(press("<enter>")).toBe("✔ Port? 80");
  expect(await answer).toBe(80);
});

test.each([
  ["function", async (text: string) => (text === "ok" ? 1 : Promise.reject(new Error("No such user")))],
  [
    "schema",
    z
      .string()
      .refine(async (text) => text === "ok", "No such user")
      .transform(() => 1),
  ],
])("an asynchronous %s that refuses asks again", async (_, type) => {
  const { press, shown, answer } = await open(() => ask("Who?", { type }));
  press("o", "<enter>");
  await settle();
  expect(shown()).toBe("▲ Who? o\n└ No such user");
  press("k", "<enter>");
  expect(await answer).toBe(1);
});

test("a function given as the type runs once for each Enter, since it may act on the answer", async () => {
  const type = vi.fn((text: string) => JSON.parse(text));
  const { press, answer } = await open(() => ask("Q?", { type }));
  expect(press("[", "<enter>")).toMatch(/^▲/);
  expect(press("1", "]", "<enter>")).toBe("✔ Q? [1]");
  expect([await answer, type.mock.calls.flat()]).toEqual([[1], ["[", "[1]"]]);
});

test("a reason keeps its styles, and its other escapes become text", async () => {
  const validate = (text: string) => `\x1b[${text}taken\x1b[22m`;
  const { press, view } = await open(() => ask("Q?", { validate }));
  expect(press("1m", "<enter>")).toBe("▲ Q? 1m\n└ taken");
  expect(view().lines[1]).toContain("\x1b[1mtaken");
  expect(press("<delete-word>", "2J")).toContain("\\x1b[2Jtaken");
});

test("keys during a check do not change the answer", async () => {
  const check = deferred<boolean>();
  const { press, view, answer } = await open(() => ask("Q?", { validate: () => check.promise }));
  expect(press("a", "<enter>", "b", "<enter>")).toMatch(/^[⠀-⣿] Q\? a$/);
  expect(view().isAnimated).toBe(true);
  check.resolve(true);
  expect(await answer).toBe("a");
});

test("a slow check is repeated at a pause, and an older result is ignored", async () => {
  const checks = new Map(["a", "abc", "abcd"].map((text) => [text, deferred<true | string>()]));
  const validate = vi.fn((text: string) => checks.get(text).promise);
  const { press, shown } = await open(() => ask("Q?", { validate }));
  checks.get("a").resolve("Taken");
  press("a", "<enter>");
  await settle();
  for (const keys of [["b", "c"], ["d"]]) {
    expect(press(...keys)).toContain("Taken");
    await vi.runAllTimersAsync();
  }
  checks.get("abcd").resolve(true);
  await settle();
  checks.get("abc").resolve("Stale");
  await settle();
  expect([shown(), validate.mock.calls.flat()]).toEqual(["◆ Q? abcd", ["a", "abc", "abcd"]]);
});

test.each([
  [8080, "<enter>", "◆ Q? (8080)", "✔ Q? 8080"],
  [8080, "<end-of-input>", "◆ Q? (8080)", "✔ Q? 8080"],
  [{ a: { b: [1] } }, "<enter>", '◆ Q? ({"a":{"b":[1]}})', '✔ Q? {"a":{"b":[1]}}'],
  [new Map(), "<enter>", "◆ Q?", "✔ Q?"],
])("the default %j is shown and recorded", async (preset, key, before, after) => {
  const { press, shown, answer } = await open(() => ask("Q?", { type: JSON.parse, default: preset }));
  expect([shown(), press(key)]).toEqual([before, after]);
  expect(await answer).toBe(preset);
});

test("a question with no punctuation is parted from its answer, and one with no answer is marked", async () => {
  expect((await open(() => ask("Name"))).press("Ada", "<enter>")).toBe("✔ Name · Ada");
  const { press, answer } = await open(() => ask("Name"));
  expect(press("<end-of-input>")).toBe("■ Name");
  await expect(answer).rejects.toMatchObject({ code: "END_OF_INPUT" });
});

test("a mask stands for each character, and the record hides the length", async () => {
  const validate = vi.fn((text: string) => text.length > 6 || "Too short");
  const { press, view, answer } = await open(() => password("Key:", { mask: "*", validate }));
  expect(press("a 👍🏽", "<enter>")).toBe("▲ Key: ***\n└ Too short");
  expect(press("b", "<word-left>")).toBe("◆ Key: ****");
  expect([view().cursor, validate.mock.calls.length]).toEqual([{ row: 0, column: 7 }, 1]);
  expect(press("<enter>")).toBe("✔ Key: ********");
  expect(await answer).toBe("a 👍🏽b");
});

test("a refused secret that cannot be seen starts over", async () => {
  const { press, answer } = await open(() => password("Key:", { validate: (text) => text === "right" }));
  expect(press("wrong")).toBe("◆ Key:\n└ what you type is hidden");
  expect(press("<enter>", "right", "<enter>")).toBe("✔ Key:");
  expect(await answer).toBe("right");
});

test.each([
  [true, [], true],
  [true, ["n"], false],
  [true, ["<right>"], false],
  [false, ["yes"], true],
  [false, ["on"], true],
  [false, ["y", "n"], false],
  [false, ["y", "<backspace>"], false],
  [false, ["y", "<tab>"], false],
  [undefined, ["<left>"], true],
  [undefined, ["<right>"], false],
])("confirm with the default %j and the keys %j waits for Enter", async (preset, keys, expected) => {
  const { press, answer } = await open(() => confirm("Q?", { default: preset }));
  expect(press(...keys)).toContain(expected ? "● Yes   ○ No" : "○ Yes   ● No");
  expect(press("<enter>")).toBe(expected ? "✔ Q? Yes" : "✔ Q? No");
  expect(await answer).toBe(expected);
});

test.each([
  [undefined, ""],
  [true, "nay"],
  [true, "sorry"],
])("confirm with the default %j refuses %j", async (preset, text) => {
  const { press } = await open(() => confirm("Q?", { default: preset }));
  expect(press(text, "<enter>")).toBe(`${`▲ Q? ${text}`.trim()}\n│ ○ Yes   ○ No\n└ Needs yes or no`);
  expect(press("<delete-to-start>", "n")).toMatch(/^◆/);
});

test.each([
  [8, "◆ a\n│ b\n│ c\n│ d\n│ e\n│ Delete?"],
  [6, "◆ … 3 more\n│ d\n│ e\n│ Delete?"],
])("a long question takes what room there is in %i rows, and says what is left out", async (rows, head) => {
  const { shown } = await open(() => confirm("a\nb\nc\nd\ne\nDelete?"), { columns: 60, rows });
  expect(shown().split("\n│ ○")[0]).toBe(head);
});

test("the editor's question shows how the text starts, and how much follows", async () => {
  const { shown } = await open(() => editor("Q?", { initial: "a\r\n\tb\nc\nd\ne\n" }));
  expect(shown()).toMatch(/^◆ Q\?\n│ a\n│ {3}b\n│ c\n│ … 2 more\n└ enter open/);
});

test.each([
  [duration(), 5000, "5s"],
  [integer({ radix: 8 }), 0o644, "644"],
])("a default is shown as it can be typed back: %#", async (type, preset, typed) => {
  const { press, shown } = await open(() => ask("Q?", { type, default: preset }));
  expect([shown(), press("<enter>")]).toEqual([`◆ Q? (${typed})`, `✔ Q? ${typed}`]);
  const again = await open(() => ask("Q?", { type }));
  again.press(typed, "<enter>");
  expect(await again.answer).toBe(preset);
});

test("a default path has its home folder expanded, like a typed one", async () => {
  vi.stubEnv("HOME", "/home/ada");
  const { press, answer } = await open(() => ask("Q?", { type: filePath({ expandHome: true }), default: "~/x" }));
  expect(press("<enter>")).toBe("✔ Q? ~/x");
  expect(await answer).toBe("/home/ada/x");
});

test.each([true, false])("Ctrl+D gives the default %j only while it is marked", async (preset) => {
  const { press, isOpen, answer } = await open(() => confirm("Q?", { default: preset }));
  press("<right>", "<end-of-input>");
  expect(isOpen()).toBe(true);
  press("<left>", "<end-of-input>");
  expect(await answer).toBe(preset);
});

test("Ctrl+D gives an editor's default only while no other text is shown", async () => {
  const empty = await open(() => editor("Q?", { default: "x" }));
  empty.press("<end-of-input>");
  expect(await empty.answer).toBe("x");
  const { press, isOpen } = await open(() => editor("Q?", { default: "x", initial: "y" }));
  press("<end-of-input>");
  expect(isOpen()).toBe(true);
});

test.each(["a\nb", "a\nb\n", "a\n\n", "\na"])("the paste %j is refused as a secret, with its Enter", async (text) => {
  const validate = vi.fn(() => true);
  const { press, answer } = await open(() => password("Key:", { mask: "*", validate }));
  expect(press({ name: "paste", text }, "<enter>")).toBe(
    "▲ Key:\n└ A secret must be one line, but the paste has several",
  );
  press({ name: "paste", text: "a b\n" }, "<enter>");
  expect([await answer, validate.mock.calls]).toEqual(["a b", [["a b"]]]);
});

test("a reason under a password does not show it", async () => {
  const { press } = await open(() => password("Key:", { validate: (text) => `"\x1b[1m${text}\x1b[22m" is too weak` }));
  expect(press("hunter2", "<enter>")).toBe("▲ Key:\n└ … is too weak");
});
