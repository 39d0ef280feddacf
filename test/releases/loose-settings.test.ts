// The guard draws definitions that the types allow. Plain JavaScript can give any value for any setting.
import { expect, test } from "vitest";
import { root } from "../support/files.js";
import { COMMAND_SETTINGS, FIELD_SETTINGS } from "./guard/command-lines/settings.js";
import { argsOf, checkoutOf } from "./project.js";
import { COMMITS } from "./releases.js";

const LOOSE = [undefined, null, false, true, 0, 1, "", "x", [], {}];

const FIELDS = {
  option: (t, settings) => ({ options: { a: t.option(t.string(), settings) } }),
  list: (t, settings) => ({ options: { a: t.option(t.string(), { repeat: true, ...settings }) } }),
  flag: (t, settings) => ({ options: { a: t.flag(settings) } }),
  count: (t, settings) => ({ options: { a: t.count(settings) } }),
  positional: (t, settings) => ({ positionals: { a: t.positional(t.string(), settings) } }),
  variable: (t, settings) => ({ variables: { a: t.variable(t.string(), settings) } }),
};
const COMMANDS = {
  command: (t, settings) => ({ options: { a: t.flag() }, ...settings }),
  subcommand: (t, settings) => ({ options: { a: t.flag({ global: true }) }, commands: { x: t.command(settings) } }),
};

/** The values of a few command lines, or undefined if anything throws. */
function valuesOf(t, define, settings: object) {
  try {
    const app = t.command(define(t, settings));
    return [[], ["x"], ["--a"], ["--a", "x,y"]].map((argv) => t.parse(app, argv).values);
  } catch {
    return undefined;
  }
}

test.each([
  ...Object.entries(FIELDS).map(([name, define]) => ({ name, define, rows: FIELD_SETTINGS })),
  ...Object.entries(COMMANDS).map(([name, define]) => ({ name, define, rows: COMMAND_SETTINGS })),
])("a loose setting that 0.2 took on $name gives the same values", ({ define, rows }) => {
  const [today, released] = [argsOf(root), argsOf(checkoutOf(COMMITS["0.2"]))];
  const all = [...new Set(rows.map(({ name }) => name))].flatMap((name) => LOOSE.map((value) => ({ [name]: value })));
  const taken = all.filter((settings) => valuesOf(released, define, settings));
  expect(taken.length).toBeGreaterThan(100);
  const outcomes = (t) => taken.map((settings) => ({ settings, values: valuesOf(t, define, settings) }));
  expect(outcomes(today)).toEqual(outcomes(released));
});
