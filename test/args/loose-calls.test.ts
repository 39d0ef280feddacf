// Calls that the types forbid, and that programs in plain JavaScript could make in 0.1.
import { expect, test } from "vitest";
import { command, flag, help, integer, manPage, option, parseLoose } from "../../src/index.js";
import { errorsOf, messagesOf, parsed } from "./support.js";

const app = command({ name: "app", options: { port: option(integer()) }, commands: { b: command({}) } });

test("a path is any iterable, and options that are no object mean none", () => {
  for (const path of ["b", new Set(["b"])]) expect(help(app, { path })).toMatch(/^Usage: app b/);
  for (const options of [100, "b", false]) {
    expect(help(app, options)).toBe(help(app));
    expect(manPage(app, options)).toMatch(/^\.TH "APP"/);
  }
  expect(parseLoose("ab").operands).toEqual(["a", "b"]);
});

test("a word that is no text stays in the rest, or is a usage error", () => {
  expect(parsed(command({ collectRest: true }), ["-n", 5, "--", undefined]).rest).toEqual(["-n", 5, undefined]);
  expect(messagesOf(app, ["--port", 80, "b"])).toEqual(["--port needs a valid value, but got 80"]);
  expect(messagesOf(app, [5])).toEqual(["unknown command 5"]);
});

test.each([true, [], "{}", Promise.resolve({})])("a config that is no object gives no values: %#", (config) => {
  expect(parsed(app, "b", { config }).warnings).toEqual([expect.stringContaining("must be an object")]);
});

test.each(["b", new Set(["b"])])("the keys of a relation are any iterable: %#", (keys) => {
  const related = (settings) => command({ options: { a: flag(settings), b: flag() } });
  expect(errorsOf(related({ conflicts: keys }), "--a --b")).toMatchObject([{ code: "CONFLICT" }]);
  expect(errorsOf(related({ requires: keys }), "--a")).toMatchObject([{ code: "MISSING_REQUIREMENT" }]);
});

test("odd settings of a command are put up with", () => {
  expect(parsed(command(false), "").values).toEqual({});
  expect(errorsOf(command({ version: null }), "--version")).toMatchObject([{ code: "UNKNOWN_OPTION" }]);
  const odd = command({ options: { a: flag({ description: [] }) }, examples: [{ command: 42 }] });
  expect(help(odd)).toContain("$ 42");
});

test("a type that is undefined, as after a misspelt import, is a bad definition", () => {
  expect(() => option(undefined)).toThrow("a value type must be one such as string()");
});
