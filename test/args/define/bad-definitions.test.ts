import { expect, test } from "vitest";
import {
  choice,
  command,
  duration,
  filePath,
  flag,
  integer,
  lazy,
  loadAll,
  option,
  positional,
  string,
  url,
  variable,
} from "../../../src/index.js";
import { thrownBy } from "../../support/errors.js";

const withOption = (field, others?) => () => ({ options: { a: field(), ...others } });
const after = () => positional(string(), { variadic: true, afterDashes: true });
const deep = (definition) => ({ mid: command({ commands: { leaf: command(definition) } }) });

test.each([
  [withOption(() => flag({ conflicts: ["b"] })), 'names "b" in the conflicts of "a", but the keys are a'],
  [withOption(() => flag({ implies: { b: true } })), 'names "b" in the implies of "a"'],
  [withOption(() => flag({ overrides: ["b"] })), 'names "b" in the overrides of "a"'],
  [withOption(() => flag({ overrides: "both" })), "must be a list of keys"],
  [withOption(() => flag({ implies: ["b"] })), "must be an object of values"],
  [withOption(() => flag({ overrides: ["a"] })), "overrides itself"],
  [withOption(() => flag({ implies: { a: true } })), "implies itself"],
  [withOption(() => flag({ implies: { b: "yes" } }), { b: flag() }), 'a value that "b" cannot have'],
  [withOption(() => flag({ implies: { b: "y" } }), { b: option(choice(["x"])) }), 'a value that "b" cannot have'],
  [withOption(() => flag({ implies: { b: 0 } }), { b: option(integer({ min: 1 })) }), 'a value that "b" cannot have'],
  [withOption(() => flag({ implies: { b: "x" } }), { b: option(string(), { repeat: true }) }), '"b" cannot have'],
  [withOption(() => flag({ overrides: ["b"] }), { b: option(string(), { required: true }) }), '"b" is required'],
  [() => ({ options: { a: flag({ overrides: ["b"] }) }, positionals: { b: positional(string()) } }), "is no option"],
  [withOption(() => flag({ optional: true, default: true })), "is optional, so it cannot have a default"],
  [withOption(() => option(string(), { takesNext: true })), "needs an implicit value"],
  [withOption(() => option(string(), { hyphenValues: true, implicit: "" })), "needs takesNext"],
  [withOption(() => option(string(), { terminator: ";" })), 'needs the arity "many"'],
  [withOption(() => option(string(), { delimiter: "," })), "must be a list"],
  [withOption(() => option(string(), { delimiter: "", repeat: true })), "needs a text or false"],
  [withOption(() => option(integer({ radix: 37 }))), "from 2 to 36"],
  [withOption(() => option(duration)), "as in duration()"],
  [withOption(() => option(filePath({ mustExist: "folder" }))), 'but got "folder"'],
  [withOption(() => option(url({ protocols: [] }))), "at least one protocol"],
  [() => ({ positionals: { a: positional(string(), { afterDashes: true }) } }), "must be a variadic operand"],
  [() => ({ stopAtOperand: true, positionals: { a: positional(string()), b: after() } }), "under stopAtOperand"],
  [withOption(() => flag({ implies: { b: {} } }), { b: option(url()) }), 'a value that "b" cannot have'],
  [withOption(() => flag({ implies: { b: 1.5 } }), { b: option(integer()) }), 'a value that "b" cannot have'],
  [withOption(() => option(duration(), { default: "5s" })), "needs a number of milliseconds as its default"],
  [withOption(() => option(url(), { repeat: true, default: ["https://a.test"] })), "needs a URL object as its"],
  [withOption(() => option(duration({ max: "5s" }))), 'must be numbers of milliseconds, but got "5s"'],
  [() => undefined, "needs an object of settings"],
  [() => ({ before: [() => {}] }), "before must be a function"],
  [() => ({ envPrefix: true }), "envPrefix must be a text"],
  [() => ({ inherits: command({}) }), "inherits must be the options object"],
  [() => ({ positionals: { a: after(), b: after() } }), "only one operand"],
  [() => ({ envPrefix: "" }), "must not be empty"],
  [() => ({ builtins: { version: { short: "-V" } } }), 'but got "-V"'],
  [
    () => ({ variables: { a: variable(string()) }, commands: deep({ options: { a: flag() } }) }),
    'the key "a" is used twice in "program mid leaf"',
  ],
  [() => ({ colorOption: true, commands: deep({ options: { color: flag() } }) }), 'the key "color" is used twice'],
  [
    () => ({
      options: { a: flag({ short: "x", global: true }) },
      commands: deep({ options: { b: flag({ short: "x" }) } }),
    }),
    "-x is a name of both",
  ],
  [
    () => ({ options: { a: flag({ global: true }) }, commands: deep({ inherits: { a: flag({ global: true }) } }) }),
    'the key "a" is used twice',
  ],
  [
    () => ({
      prefixes: { long: "/", short: "/" },
      commands: deep({ options: { a: flag(), b: flag({ short: "a" }) } }),
    }),
    "/a is a name of both",
  ],
  [
    () => ({
      options: { a: flag({ global: true }) },
      commands: deep({ prefixes: { long: "-" }, options: { b: flag({ short: "a" }) } }),
    }),
    "-a is a name of both",
  ],
])("bad definition %# throws at once", (definition, message) => {
  expect(thrownBy(() => command(definition()))).toMatchObject({
    code: "INVALID_DEFINITION",
    message: expect.stringContaining(message),
  });
});

test("a clash below a lazy command is found when that is loaded", async () => {
  const later = lazy(async () => command({ commands: deep({ options: { a: flag() } }) }));
  const app = command({ options: { a: flag({ global: true }) }, commands: { later } });
  await expect(loadAll(app)).rejects.toMatchObject({ code: "INVALID_DEFINITION" });
});
