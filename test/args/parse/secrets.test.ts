import * as v from "valibot";
import { describe, expect, test } from "vitest";
import {
  choice,
  command,
  flag,
  integer,
  keyValue,
  option,
  positional,
  string,
  url,
  variable,
} from "../../../src/index.js";
import { thrownBy } from "../../support/errors.js";
import { errorsOf, messagesOf } from "../support.js";

const echoing = (value) => {
  throw new Error(`cannot use ${String(value).toUpperCase()}`);
};

test.each([
  [string({ pattern: /^sk-\w+$/ }), "sk-abc ", "KEY needs text that matches /^sk-\\w+$/"],
  [url(), "postgres://me:hunter2@:x", "KEY needs a URL such as https://example.com"],
  [JSON.parse, '{"pass": hunter2}', "KEY is not valid: Unexpected token 'h', … … is not valid JSON"],
  [v.pipe(v.string(), v.email()), "hunter2", "KEY is not valid: Invalid email: Received …"],
  [
    string({ validate: () => "use a postgres:// address, with a port" }),
    "postgres:hunter2",
    "KEY is not valid: use a … address, with a port",
  ],
  [string({ validate: () => "it has expired" }), "hunter2", "KEY is not valid: it has expired"],
  [integer(), "80a", 'KEY needs a whole number, but got "80a"'],
  [choice(["a"]), "b", 'KEY needs one of a, but got "b"'],
])("case %# from the environment", (type, text, message) => {
  expect(messagesOf(command({ variables: { key: variable(type) } }), "", { env: { KEY: text } })).toEqual([message]);
});

test.each([
  [integer(), {}],
  [choice(["hunter3"]), {}],
  [keyValue(), {}],
  [string(), { transform: echoing }],
  [string(), { repeat: true, transformAll: echoing }],
])("case %# of a secret is hidden, whatever its source", (type, settings) => {
  const app = command({ options: { key: option(type, { ...settings, secret: true, env: "KEY" }) } });
  const errors = [
    errorsOf(app, "--key hunter2"),
    errorsOf(app, "", { env: { KEY: "hunter2" } }),
    errorsOf(app, "", { config: { key: "hunter2" } }),
  ];
  expect(JSON.stringify(errors)).not.toMatch(/hunter2|"suggestion"/i);
});

test("a secret default stays out of errors", () => {
  const app = command({
    positionals: { key: positional(string(), { secret: true, default: "hunter2", transform: echoing }) },
  });
  expect(messagesOf(app, "")).toEqual(["<key> is not valid: cannot use …"]);
  const pin = option(integer({ max: 9 }), { secret: true, default: 1234 });
  expect(thrownBy(() => command({ options: { pin } })).message).not.toContain("1234");
});

test.each([
  "--token hunter2 login",
  "list --token hunter2",
  "login --tokn hunter2",
  "login --tokn=hunter2",
  "login --tokenhunter2",
  "login -xthunter2",
  "list --tokn hunter2",
  "list --tok hunter2",
  "list -thunter2",
  "list -t hunter2",
  "login --tokne hunter2 --verbose",
])("a slip does not show it: %s", (line) => {
  const login = command({ options: { token: option(string(), { short: "t", secret: true }), verbose: flag() } });
  const errors = errorsOf(command({ commands: { login, list: command({}) } }), line);
  expect(errors).toMatchObject([{ code: "UNKNOWN_OPTION" }]);
  expect(JSON.stringify(errors)).not.toContain("hunter2");
});

test.each(["--myOwnApiKey", "--my-own", "--myOwn"])("%s after the wrong command does not show it", (name) => {
  const app = command({
    syntax: { camelCase: true, abbreviations: true },
    options: { myOwnApiKey: option(string(), { secret: true }) },
    commands: { list: command({}) },
  });
  expect(messagesOf(app, `list ${name} hunter2`)).toEqual([`unknown option "${name}"`]);
  expect(messagesOf(app, "list --other word")).toContain('unexpected argument "word"');
});

test("an error does not list the choices of a secret", () => {
  const key = option(choice(["hunter2", "hunter3"]), { secret: true, default: "hunter2" });
  const pin = option(integer({ oneOf: [1234] }), { secret: true });
  expect(messagesOf(command({ options: { key, pin } }), "--key x --pin 1")).toEqual([
    "--key is not valid",
    "--pin is not valid",
  ]);
});

test.each([
  ["login me -hunter2", 'unknown option "-…"'],
  ["login me correct hunter2", 'unexpected argument "…"'],
  ["login --tokn", 'unknown option "--tokn"'],
  ["list --token hunter2", 'unexpected argument "…"'],
  ["--token hunter2 list", 'unknown command "…"'],
  ["list --token=hunter2 more", 'unexpected argument "more"'],
])("a word that may be a secret out of place is not quoted: %s", (line, message) => {
  const positionals = { user: positional(string()), password: positional(string(), { secret: true }) };
  const app = command({
    options: { token: option(string(), { secret: true, implicit: "", global: true }) },
    commands: { login: command({ positionals }), list: command({}) },
  });
  expect(messagesOf(app, line)).toEqual([message]);
});

test("what a config function throws shows no secret that it was given, or that JSON.parse quotes", () => {
  const app = command({ options: { token: option(string(), { secret: true, env: "TOKEN" }) } });
  const fetching = ({ values }) => {
    throw new Error(`no settings at "https://a.test/?token=${values.token}"`);
  };
  expect(messagesOf(app, "", { env: { TOKEN: "hunter2" }, config: fetching })).toEqual(["no settings at …"]);
  expect(messagesOf(app, "", { env: { TOKEN: "two\nlines" }, config: fetching })[0]).not.toMatch(/two|lines/);
  const config = () => JSON.parse('{"token":\n hunter2\n}');
  expect(messagesOf(app, "", { config })).toEqual([`Unexpected token 'h', "…" is not valid JSON`]);
  expect(messagesOf(command({}), "", { config })[0]).toContain("hunter2");
});

test("a short secret garbles no other part of a config error", () => {
  const app = command({ options: { pin: option(string(), { secret: true }) } });
  const config = ({ values }) => {
    throw new Error(`app.json:12: no account for pin=${values.pin}`);
  };
  expect(messagesOf(app, "--pin 1", { config })).toEqual(["app.json:12: no account for pin=…"]);
});

test("a field does not quote a variable that a secret one reads too", () => {
  const login = command({ options: { key: option(string({ pattern: /^sk/ }), { secret: true }) } });
  const app = command({ envPrefix: "APP", options: { key: option(integer()) }, commands: { login } });
  expect(messagesOf(app, "login", { env: { APP_KEY: "hunter2" } })).toEqual([
    "APP_KEY needs a whole number",
    "APP_KEY needs text that matches /^sk/",
  ]);
});

test.each([
  ["-- --token=hunter2", 'unexpected argument "--token=…"'],
  ["-- -vthunter2", 'unexpected argument "-vt…"'],
  ["-- --token hunter2", 'unexpected argument "--token"'],
  ["-- --tokn=hunter2", 'unexpected argument "--tokn…"'],
  ["-- --token-file=a", 'unexpected argument "--token-file=a"'],
  ["name -- --token hunter2", 'unexpected argument "…"'],
  ["name a -- -thunter2", 'unexpected argument "-t…"'],
  ["name -- --other word", 'unexpected argument "word"'],
  ["size -- --token=hunter2", "<size> needs a whole number"],
  ["sizes -- --token=hunter2", "<sizes> needs a whole number"],
])("the name of a secret after -- does not show it: %s", (line, message) => {
  const app = command({
    options: {
      token: option(string(), { short: "t", secret: true }),
      tokenFile: option(string()),
      v: flag({ short: "v" }),
    },
    commands: {
      name: command({ positionals: { name: positional(string()) } }),
      size: command({ positionals: { size: positional(integer()) } }),
      sizes: command({ positionals: { sizes: positional(integer(), { variadic: true, afterDashes: true }) } }),
    },
    run() {},
  });
  expect(messagesOf(app, line)).toEqual([`${message} ("--" ended the options)`]);
});

test("the name of a secret as the value of another option does not show it", () => {
  const app = command({ options: { token: option(string(), { secret: true }), size: option(integer()) } });
  expect(messagesOf(app, "--size --tokn=hunter2")).toEqual(["--size needs a whole number"]);
  expect(messagesOf(app, "--size --tokn hunter2")).toEqual(['unexpected argument "…"', "--size needs a whole number"]);
  expect(messagesOf(app, "--token hunter2 --size x")).toEqual(['--size needs a whole number, but got "x"']);
});

describe("a key that is secret in one command", () => {
  const secret = option(string(), { secret: true, required: true });
  const number = option(integer(), { required: true });
  const tree = (above, below, settings = {}) =>
    command({
      envPrefix: "APP",
      options: { key: above },
      commands: { login: command({ options: { key: below } }) },
      run() {},
      ...settings,
    });

  test.each([
    ["--key hunter2 login --key hunter2", {}, "--key"],
    ["login", { env: { APP_KEY: "hunter2" } }, "APP_KEY"],
    ["login", { config: { key: "hunter2" } }, "the setting key"],
  ])("is not quoted by the other: %s %j", (line, options, name) => {
    for (const app of [tree(secret, number), tree(number, secret)])
      expect(messagesOf(app, line, options)).toEqual([`${name} needs a whole number`]);
  });

  test("nor by a default command, nor by a parent that runs alone", () => {
    const app = tree(secret, number, { defaultCommand: "login", run: undefined });
    expect(messagesOf(app, "--key hunter2")).toEqual(["--key needs a whole number"]);
    const config = { key: "hunter2" };
    expect(messagesOf(tree(number, secret), "", { config })).toEqual(["the setting key needs a whole number"]);
  });

  test("is quoted if it is typed for a command that has no such secret", () => {
    expect(messagesOf(tree(number, secret), "--key x")).toEqual(['--key needs a whole number, but got "x"']);
  });
});

const quoting = { validate: (value) => `cannot use ${value}` };

test.each([
  [integer(quoting), {}, "0731"],
  [integer(quoting), {}, "0x1234"],
  [integer({ ...quoting, radix: 16 }), {}, "beef"],
  [integer({ validate: echoing }), {}, "0731"],
  [keyValue(string(quoting)), {}, "a=731"],
  [keyValue(integer(quoting)), {}, "a=0731"],
  [keyValue(echoing), {}, "a=731"],
  [integer(), { transform: echoing }, "0731"],
  [integer(), { repeat: true, transformAll: echoing }, "0731"],
])("a reason does not show what a secret was converted to: %#", (type, settings, word) => {
  const app = command({ options: { pin: option(type, { ...settings, secret: true }) } });
  expect(messagesOf(app, ["--pin", word])).toEqual(["--pin is not valid: cannot use …"]);
});
