import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { filePath } from "../../../src/index.js";
import { ask } from "../../../src/prompts/index.js";
import { onTerminal } from "../../support/app.js";
import { scratchFolder } from "../../support/files.js";
import { deferred } from "./deferred.js";

const asking = (options, terminal = {}) => onTerminal(() => ask("Q?", options), terminal);
const KEYS = "└ tab complete";

test("Tab types what all candidates share, lists them in doubt, and finishes the only one", async () => {
  const app = asking({ complete: () => ["main", "feature/a", "feature/b", "feature/b"] });
  expect(await app.after("f", "<tab>")).toBe(`◆ Q? feature/\n│ feature/a  feature/b\n${KEYS}`);
  expect(await app.after("x")).toBe(`◆ Q? feature/x\n${KEYS}`);
  expect(await app.after("<tab>")).toBe(`◆ Q? feature/x\n│ Nothing matches\n${KEYS}`);
  expect(await app.after("<ctrl+u>", "m!", "<left>", "<tab>")).toBe(`◆ Q? main!\n${KEYS}`);
});

test("candidates stay text, have their descriptions, and are never cut inside a cluster", async () => {
  const app = asking({ complete: () => [{ value: "👍🏽\x1b[2J", description: "\x1b[Hup" }, "👍🏿"] });
  expect(await app.after("<tab>")).toBe(`◆ Q?\n│ 👍🏽\\x1b[2J  \\x1b[Hup\n│ 👍🏿\n${KEYS}`);
  expect(await app.after("👍🏽", "<tab>", "<enter>")).toBe("✔ Q? 👍🏽\\x1b[2J");
  expect(await app.value()).toBe("👍🏽\x1b[2J");
});

test("candidates that have no room are counted", async () => {
  const complete = () => Array.from({ length: 100_000 }, (_, n) => `${n}`);
  const screen = await asking({ complete }, { columns: 16, rows: 5 }).after("<tab>");
  expect(screen).toBe(`◆ Q?\n│ 0   1   2\n│ 3   4   5\n│ … 99994 more\n${KEYS}`);
});

test("a slow function is aborted by the next key, and its late result is dropped", async () => {
  const calls = [];
  const complete = (prefix, { signal, values }) =>
    calls[calls.push({ prefix, signal, values, ...deferred() }) - 1].promise;
  const app = asking({ complete });
  await app.after("a", "<tab>", "b", "<tab>");
  calls[0].resolve(["apple"]);
  calls[1].resolve(["about"]);
  expect(await app.after()).toBe(`◆ Q? about\n${KEYS}`);
  expect(calls.map(({ prefix, signal, values }) => [prefix, signal.aborted, values])).toEqual([
    ["a", true, {}],
    ["ab", false, {}],
  ]);
});

test.each([
  [["main"], "✔ Q? main"],
  [[], "✔ Q? m"],
  [["main", "master"], `◆ Q? ma\n│ main    master\n${KEYS}`],
])("an Enter that comes before the candidates %j answers only where there is no doubt", async (found, expected) => {
  const search = deferred();
  const app = asking({ complete: () => search.promise });
  await app.after("m", "<tab>", "<enter>");
  search.resolve(found);
  expect(await app.after()).toBe(expected);
});

test.each([
  [() => JSON.parse("{"), /JSON/],
  [() => Promise.reject(new Error("offline")), /offline/],
  [() => "word", /Completion needs an array of candidates/],
  [() => ask("Inner?"), /Cannot ask inside another question/],
])("a function that fails shows its reason, and the question goes on: %#", async (complete, reason) => {
  const app = asking({ complete });
  expect(await app.after("<tab>")).toMatch(reason);
  expect(await app.after("a", "<enter>")).toBe("✔ Q? a");
});

test("a completion that mends a refused answer takes the reason away", async () => {
  const app = asking({ complete: () => ["main"], validate: (text) => text === "main" || "No such branch" });
  expect(await app.after("m", "<enter>")).toContain("No such branch");
  expect(await app.after("<tab>")).toBe(`◆ Q? main\n${KEYS}`);
});

function home() {
  const folder = scratchFolder();
  for (const name of ["src", ".git"]) mkdirSync(join(folder, name));
  writeFileSync(join(folder, "some file.txt"), "");
  symlinkSync("src", join(folder, "link"));
  return folder;
}

test.each([
  [{ complete: "file" }, "", "link/  some file.txt  src/"],
  [{ type: filePath() }, "s", "some file.txt  src/"],
  [{ complete: "directory" }, "", "link/  src/"],
  [{ type: filePath({ mustExist: "directory" }) }, "", "link/  src/"],
  [{ complete: "file" }, "missing/", "Nothing matches"],
])("%j lists the paths after %j", async (options, typed, listed) => {
  const screen = await asking(options, { columns: 200 }).after(`${home()}/${typed}`, "<tab>");
  expect(screen.split("\n")[1].replace(/ {2,}/g, "  ")).toBe(`│ ${listed}`);
});

test("a hidden name is completed after its dot, and the home folder only for a type that expands it", async () => {
  const env = { HOME: home() };
  const app = asking({ type: filePath({ expandHome: true }) }, { env });
  expect(await app.after("~/.", "<tab>", "<enter>")).toBe("✔ Q? ~/.git/");
  expect(await app.value()).toBe(`${env.HOME}/.git/`);
  expect(await asking({ complete: "file" }, { env }).after("~/.", "<tab>")).toContain("Nothing matches");
});

test("with none Tab is typed, a pipe calls no function, and a wrong value is named", async () => {
  expect(await asking({ type: filePath(), complete: "none" }).after("a", "<tab>")).toBe("◆ Q? a\\t");
  const complete = vi.fn();
  expect(await asking({ complete }, { stdin: "a\tb\n" }).value()).toBe("a\tb");
  expect(complete).not.toHaveBeenCalled();
  await expect(ask("Q?", { complete: "path" })).rejects.toThrow('The option "complete" needs "file", "directory"');
});
