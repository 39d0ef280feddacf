import { describe, expect, test, vi } from "vitest";
import { shellLine } from "../../src/args/missing/shell-words.js";
import * as t from "../../src/index.js";
import { askMissing, configurePrompts } from "../../src/prompts/index.js";
import { runForTest, startForTest } from "../../src/testing/index.js";

const needed = (type = t.string(), settings = {}) => t.option(type, { required: true, ...settings });

/** Starts a command on a terminal. `answer` waits for a question, and sends a text or some keys and then Enter. */
function start(definition, argv: string[] = [], options = {}) {
  const run = vi.fn();
  const command = t.command({ name: "app", ...(definition.commands ? {} : { run }), ...definition });
  const app = startForTest(command, { argv, onMissing: askMissing, columns: 120, rows: 60, ...options });
  const answer = async (question: string, input: string | string[] = []) => {
    await app.waitFor(new RegExp(`^[◆▲] ${question.replace(/[()?]/g, "\\$&")}`, "m"));
    await (typeof input === "string" ? app.type(input) : app.press(...input));
    await app.press("enter");
  };
  const end = async () => {
    const { status, stderr } = await app.result;
    return { status, values: run.mock.calls[0]?.[0], line: /Next time, run:\n {2}(.*)/.exec(stderr)?.[1] };
  };
  return { ...app, answer, end, run };
}

describe("when it asks", () => {
  const options = { name: needed(), port: t.option(t.integer()) };

  test("a whole line runs with no word from it", async () => {
    const app = start({ options }, ["--name", "a"]);
    expect(await app.end()).toEqual({ status: 0, values: { name: "a", port: undefined }, line: undefined });
    expect(app.screen()).toBe("");
  });

  test.each([
    ["a bad value", ["--port", "x"], {}],
    ["an unknown option", ["--prot"], {}],
    ["an option with no value", ["--port"], {}],
    ["CI", [], { env: { CI: "1" } }],
    ["piped input", [], { stdin: "a\n" }],
  ])("%s gives the usual error", async (_, argv, settings) => {
    const app = start({ options }, argv, settings);
    expect((await app.end()).status).toBe(2);
    expect(app.screen()).toContain("error: --name is required");
  });

  test("pipes give the same as without it", async () => {
    const command = t.command({ options, run() {} });
    expect(await runForTest(command, { stdin: "a\n", onMissing: askMissing })).toEqual(await runForTest(command));
  });

  test("input that is turned off gives the usual error", async () => {
    const app = startForTest(() => {
      configurePrompts({ input: "none" });
      return t.run(t.command({ options }), { onMissing: askMissing });
    });
    expect((await app.result).status).toBe(2);
  });

  test("an option that was typed after -- keeps its explanation", async () => {
    const app = start({ options, positionals: { files: t.positional(t.string(), { variadic: true }) } }, [
      "--",
      "--name",
      "a",
    ]);
    expect((await app.end()).status).toBe(2);
    expect(app.screen()).toContain('("--" ended the options)');
  });

  test("Ctrl+C and Ctrl+D leave without a run", async () => {
    for (const [key, status] of [
      ["ctrl+c", 130],
      ["ctrl+d", 1],
    ] as const) {
      const app = start({ options });
      await app.waitFor("--name");
      await app.press(key);
      expect(await app.end()).toEqual({ status, values: undefined, line: undefined });
    }
  });
});

describe("the questions", () => {
  test("a value is refused in the words of the command line, and can be edited", async () => {
    const odd = (port: number) => {
      if (port % 2 === 0) throw new Error("it is even");
      return `:${port}`;
    };
    const app = start({ options: { port: needed(t.integer(), { description: "The port.\nMore.", transform: odd }) } });
    await app.answer("The port (--port)");
    await app.waitFor("Needs a value");
    await app.answer("The port", "8x");
    await app.waitFor('--port needs a whole number, but got "8x"');
    await app.answer("The port", ["backspace"]);
    await app.waitFor("it is even");
    await app.answer("The port", "1 ");
    expect(await app.end()).toEqual({ status: 0, values: { port: ":81" }, line: "app --port 81" });
  });

  test("choices are a list with their descriptions, without the hidden ones", async () => {
    const type = t.choice([{ value: "file", description: "Regular" }, { value: "door", hidden: true }, "link"]);
    const app = start({ options: { type: needed(type) } });
    await app.waitFor(/❯ file +Regular\n│ +link\n└/);
    await app.answer("--type", ["down"]);
    expect((await app.end()).line).toBe("app --type link");
  });

  test("a list that transformAll refuses is asked for again, with its items filled in", async () => {
    const transformAll = (items: string[]) => {
      if (items.length < 2) throw new Error("give two");
      return items.join("+");
    };
    const app = start({ options: { tag: t.option(t.string(), { repeat: true, transformAll }) } });
    await app.answer("--tag", "a");
    await app.answer("--tag (empty to finish)");
    await app.waitFor('✖ --tag cannot be "a": give two\n◆ --tag a');
    await app.answer("--tag");
    await app.answer("--tag", "b");
    await app.answer("--tag");
    expect(await app.end()).toMatchObject({ values: { tag: "a+b" }, line: "app --tag a --tag b" });
  });

  test("Tab gets the values that were typed and answered", async () => {
    const complete = (_, { values }) => [`${values.owner}/${values.host}`];
    const app = start(
      { options: { host: t.option(t.string()), owner: needed(), repo: needed(t.string(), { complete }) } },
      ["--host", "h"],
    );
    await app.answer("--owner", "ada");
    await app.answer("--repo", ["tab"]);
    expect((await app.end()).values.repo).toBe("ada/h");
  });

  test("a program's own conversion runs once for each word", async () => {
    const open = vi.fn((text: string) => ({ text }));
    const options = {
      typed: t.option(open),
      set: t.option(open, { env: "SET" }),
      one: needed(open),
      list: needed(open, { repeat: true }),
    };
    const app = start({ options, commands: { go: t.command({ run() {} }) } }, ["--typed", "t"], { env: { SET: "s" } });
    await app.answer("Which command?");
    await app.answer("--one", "o");
    await app.answer("--list", "l");
    await app.answer("--list");
    expect((await app.end()).status).toBe(0);
    expect(open.mock.calls.flat()).toEqual(["t", "s", "o", "l"]);
  });

  test("an answer reaches the config function, whose values are then not asked for", async () => {
    const config = ({ values }) => (values.file === "a.json" ? { name: "from the file" } : undefined);
    const app = start({ options: { file: needed(), name: needed() } }, [], { config });
    await app.answer("--file", "a.json");
    expect(await app.end()).toMatchObject({ values: { name: "from the file" }, line: "app --file a.json" });
    expect(app.run.mock.calls[0][1].sources).toEqual({ file: "argv", name: "config" });
    expect(t.occurrences(app.run.mock.calls[0][1])).toEqual([{ key: "file", words: ["a.json"] }]);
  });

  test("an answer that the config function refuses is asked for again", async () => {
    const app = start({ options: { file: needed() } }, [], { config: ({ values }) => JSON.parse(values.file ?? "{}") });
    await app.answer("--file", "{");
    await app.waitFor(/✖ .*JSON.*\n◆ --file \{/);
    await app.answer("--file", "}");
    expect((await app.end()).line).toBe("app --file '{}'");
  });

  test("only the lazy command that is picked is loaded, and a standalone one needs nothing from above", async () => {
    const load = vi.fn();
    const commands = {
      heavy: t.lazy(load, { description: "Takes long" }),
      secret: t.command({ hidden: true }),
      login: t.lazy(async () => t.command({ standalone: true, run() {} })),
    };
    const app = start({ options: { token: needed() }, commands });
    await app.waitFor(/❯ heavy +Takes long\n│ +login\n└/);
    await app.answer("Which command?", "login");
    expect(await app.end()).toMatchObject({ status: 0, line: "app login" });
    expect(load).not.toHaveBeenCalled();
  });

  test("its words can be translated", async () => {
    const app = start({
      options: { name: needed() },
      messages: { asking: { emptyAnswer: "Leer", sameLine: "Kürzer:" } },
    });
    await app.answer("--name");
    await app.waitFor("Leer");
    await app.answer("--name", "a");
    await app.waitFor("• Kürzer:\n  app --name a");
  });
});

describe("relations", () => {
  test("a group leaves out what conflicts with the line, also through a requirement or another group", async () => {
    const options = {
      offline: t.flag(),
      remote: t.flag({ conflicts: ["offline"] }),
      login: t.flag({ requires: ["remote"] }),
      lonely: t.flag({ conflicts: ["x", "y"] }),
      cache: t.flag(),
      disk: t.flag(),
      x: t.flag(),
      y: t.flag(),
    };
    const groups = [{ exactlyOne: ["remote", "login", "lonely", "cache", "disk"] }, { atLeastOne: ["x", "y"] }];
    const app = start({ options, groups }, ["--offline"]);
    await app.waitFor(/\?\n│ ❯ --cache\n│ +--disk\n└/);
    await app.answer("Which of these?");
    await app.answer("Which of these? Pick one or more", ["tab"]);
    expect((await app.end()).line).toBe("app --offline --cache --x --y");
  });

  test("a group offers what Tab would, but no option that prints", async () => {
    const options = {
      list: t.flag({ prints: () => "" }),
      rare: t.flag({ hidden: "help" }),
      old: t.flag({ deprecated: true }),
      usual: t.flag(),
    };
    await start({ options, groups: [{ exactlyOne: Object.keys(options) }] }).waitFor(/\?\n│ ❯ --rare\n│ +--usual\n└/);
  });

  test("nothing is asked where no answer could mend the line", async () => {
    const options = { name: needed(), a: t.flag({ requires: ["b"] }), b: t.flag(), c: t.flag({ conflicts: ["b"] }) };
    for (const argv of [
      ["--a", "--c"],
      ["--a", "--no-b"],
    ])
      expect((await start({ options }, argv).end()).status).toBe(2);
  });

  test("a group comes before a field that its members imply", async () => {
    const options = { url: needed(), prod: t.flag({ implies: { url: "live" } }), other: t.flag() };
    const [preset, own] = [1, 2].map(() => start({ options, groups: [{ exactlyOne: ["prod", "other"] }] }));
    await preset.answer("Which of these?");
    expect(await preset.end()).toMatchObject({ values: { url: "live" }, line: "app --prod" });
    await own.answer("Which of these?", ["down"]);
    await own.answer("--url", "mine");
    expect((await own.end()).line).toBe("app --other --url mine");
  });

  test("a flag that is needed is a question of yes or no", async () => {
    const options = { purge: t.flag({ requires: ["force"] }), force: t.flag() };
    for (const [answer, ending] of [
      ["y", { status: 0, line: "app --purge --force" }],
      ["n", { status: 2 }],
    ] as const) {
      const app = start({ options }, ["--purge"]);
      await app.answer("--force", answer);
      expect(await app.end()).toMatchObject(ending);
    }
  });

  test("a needed option offers its default, and an implied one is not asked for", async () => {
    const options = {
      tls: t.flag({ requires: ["wait"], implies: { port: 443 } }),
      port: needed(t.integer()),
      wait: t.option(t.duration(), { default: 5000 }),
    };
    const app = start({ options }, ["--tls"]);
    await app.answer("--wait 5s");
    expect(await app.end()).toMatchObject({ values: { port: 443, wait: 5000 }, line: "app --tls --wait 5s" });
  });

  describe("a command's validate", () => {
    const definition = {
      options: { from: t.option(t.integer(), { default: 5 }), to: needed(t.integer()) },
      validate: ({ from, to }) => from < to || "the range is empty",
    };

    test("has the answers edited", async () => {
      const app = start(definition);
      await app.answer("--to", "1");
      await app.waitFor("✖ the range is empty\n◆ --to 1");
      await app.answer("--to", "0");
      expect(await app.end()).toEqual({ status: 0, values: { from: 5, to: 10 }, line: "app --to 10" });
    });

    test("ends with its error when the answers stay the same", async () => {
      const app = start(definition);
      await app.answer("--to", "1");
      await app.answer("--to");
      expect((await app.end()).status).toBe(2);
      expect(app.screen()).toContain("error: the range is empty");
    });
  });
});

describe("the line", () => {
  test("a secret is never shown, whether it was typed, answered or refused", async () => {
    const pin = (text: string) => {
      if (text.length < 8) throw new Error(`${text} is short`);
      return text;
    };
    const options = {
      all: t.flag({ short: "a" }),
      key: t.option(t.string(), { short: "k", secret: true }),
      pin: needed(pin, { secret: true, env: "PIN" }),
    };
    const app = start({ options }, ["-akhunter2"]);
    await app.answer("--pin", "hunter3");
    await app.waitFor("--pin is not valid: … is short");
    await app.answer("--pin", "hunter444");
    expect(await app.end()).toEqual({
      status: 0,
      values: { all: true, key: "hunter2", pin: "hunter444" },
      line: "app --all",
    });
    expect((await app.result).stderr).not.toContain("hunter");
    expect(app.screen()).toContain(
      "• --key is secret, so it is left out\n• --pin is secret, so it is left out; set PIN to give it",
    );
  });

  test("what goes by the name of a secret is hidden too", async () => {
    const options = { token: t.option(t.string(), { secret: true }) };
    const below = start({ options, commands: { go: t.command({ options: { token: needed() } }) } }, ["go"]);
    await below.answer("--token", "hunter2");
    const mistyped = start({ options: { ...options, name: needed() }, collectRest: true }, ["--tokn=hunter2"]);
    await mistyped.answer("--name", "a");
    for (const app of [below, mistyped])
      expect(await app.result).toMatchObject({ stderr: expect.not.stringContaining("hunter2"), status: 0 });
  });

  test.each([
    [["--login"], "app --login --name a"],
    [["--login", "--token", "zebra99"], "app --all --name a"],
    [["as:zebra99"], "app --name a"],
  ])("%j is kept as it was typed only if it shows no secret", async (argv, line) => {
    const options = { token: t.option(t.string(), { secret: true }), all: t.flag(), name: needed() };
    const expand = (word: string) =>
      word === "--login" ? ["--all", "--token", "hunter2"] : word.replace(/^as:/, "--token=");
    const app = start({ options, rewrite: (words) => words.flatMap(expand) }, argv);
    await app.answer("--name", "a");
    expect((await app.end()).line).toBe(line);
    expect(app.screen().includes("left out")).toBe(!line.includes("--login"));
  });

  test.each([
    [["shop", "-p"], "app shop -p --name a"],
    [["-phunter2", "shop"], "app shop --name a"],
    [["-p", "hunter2"], undefined],
  ])("a secret whose value is optional: %j gives %j", async (argv, line) => {
    const options = { password: t.option(t.string(), { secret: true, short: "p", implicit: "" }), name: needed() };
    const app = start({ options, positionals: { database: t.positional(t.string()) } }, argv);
    await app.answer("--name", "a");
    expect(await app.end()).toMatchObject({ status: 0, line });
  });

  test.each([{ default: "dev" }, { required: true }])(
    "an answered variable reaches a field with %j",
    async (settings) => {
      const run = vi.fn();
      const go = t.command({ options: { target: t.option(t.string(), { env: "STAGE", ...settings }) }, run });
      const app = start({ variables: { stage: t.variable(t.string(), { required: true }) }, commands: { go } }, ["go"]);
      await app.answer("STAGE", "prod");
      expect((await app.end()).line).toBe("STAGE=prod app go");
      expect(run.mock.calls[0][0]).toEqual({ stage: "prod", target: "prod" });
    },
  );

  test("it names no default command that it can leave out", async () => {
    const main = t.command({
      hidden: true,
      options: { token: t.option(t.string(), { secret: true }), name: needed() },
    });
    const app = start({ commands: { main }, defaultCommand: "main" }, ["--token", "hunter2"]);
    await app.answer("--name", "a");
    expect((await app.end()).line).toBe("app --name a");
  });

  test("the occurrences are in its order", async () => {
    const app = start(
      { stopAtOperand: true, options: { into: needed() }, positionals: { file: t.positional(t.string()) } },
      ["a"],
    );
    await app.answer("--into", "@b");
    expect((await app.end()).line).toBe("app --into=@b a");
    expect(t.occurrences(app.run.mock.calls[0][1]).map(({ key }) => key)).toEqual(["into", "file"]);
  });

  test("it keeps the typed words, so that rewrite does not add its own twice", async () => {
    const app = start(
      { options: { verbose: t.count({ short: "v" }), name: needed() }, rewrite: (words) => ["-v", ...words] },
      ["-v"],
    );
    await app.answer("--name", "a");
    expect(await app.end()).toMatchObject({ values: { verbose: 2 }, line: "app -v --name a" });
  });

  test.each([
    ["before a subcommand", { commands: { go: t.command({}) } }, ["go"], "app --name a go"],
    ["before --", { positionals: { file: t.positional(t.string()) } }, ["--", "-x"], "app --name a -- -x"],
    [
      "before the words that are passed on",
      { stopAtOperand: true, positionals: { words: t.positional(t.string(), { variadic: true }) } },
      ["ls", "-l"],
      "app --name a ls -l",
    ],
    ["under other prefixes", { prefixes: { long: "/", short: "/" } }, [], "app /name a"],
  ])("an answer finds its place %s", async (_, definition, argv, line) => {
    const app = start({ options: { name: needed() }, ...definition }, argv);
    await app.answer("[-/]+name", "a");
    expect((await app.end()).line).toBe(line);
  });

  test("an operand that would name a response file goes after --", async () => {
    const app = start({
      positionals: { scope: t.positional(t.string(), { required: true }) },
      rewrite: t.expandResponseFiles,
    });
    await app.answer("<scope>", "@acme");
    expect(await app.end()).toMatchObject({ values: { scope: "@acme" }, line: "app -- @acme" });
  });

  test("where no line gives the answers, they count and none is shown", async () => {
    const app = start({ options: { pair: needed(t.string(), { arity: 2 }) } });
    await app.answer("--pair (1 of 2)", "a");
    await app.answer("--pair (2 of 2)", "--help");
    expect(await app.end()).toEqual({ status: 0, values: { pair: ["a", "--help"] }, line: undefined });
  });

  test("on Windows it has double quotes, or is left out", () => {
    expect(shellLine([], ["app", "--to", "C:\\My Files", "a,b", "it's"], true)).toBe(
      `app --to "C:\\My Files" "a,b" "it's"`,
    );
    for (const word of ["$x", "%x%", 'a"b', "C:\\", "", "a\nb"])
      expect(shellLine([], ["app", word], true)).toBe(undefined);
    expect(shellLine([["A", "1"]], ["app"], true)).toBe(undefined);
  });
});

test('display: "none" turns off the line for next time', async () => {
  const run = vi.fn();
  const app = startForTest(() => {
    configurePrompts({ display: "none" });
    return t.run(t.command({ name: "app", options: { name: needed() }, run }), { onMissing: askMissing });
  });
  await app.waitFor("--name");
  await app.press("a", "enter");
  expect((await app.result).stderr).not.toContain("Next time");
  expect(run.mock.calls[0][0]).toEqual({ name: "a" });
});
