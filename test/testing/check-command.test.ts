import { expect, test, vi } from "vitest";
import { deploy } from "../../examples/deploy.js";
import { highlight } from "../../examples/highlight.js";
import { retry } from "../../examples/retry.js";
import { tally } from "../../examples/tally.js";
import { vcs } from "../../examples/vcs/main.js";
import * as t from "../../src/index.js";
import { askMissing } from "../../src/prompts/index.js";
import { checkCommand } from "../../src/testing/index.js";
import { fitted } from "../args/render/fitted.js";

const problemsOf = async (definition, options?) =>
  (await checkCommand(t.command({ name: "app", ...definition }), options)).map((problem) =>
    problem.replace(/^app: /, ""),
  );

test.each([deploy, highlight, retry, tally, vcs, fitted, t.completionCommand()])(
  "a sound command has no problem: %#",
  async (app) => {
    expect(await checkCommand(app)).toEqual([]);
  },
);

test.each([
  [{ descripton: "x" }, 'the command has no setting "descripton"; did you mean "description"?'],
  [{ action() {} }, 'the command has no setting "action"; ttykit calls it "run"'],
  [{ constructor: 1 }, 'the command has no setting "constructor"'],
  [{ after: "cleanup" }, 'the command needs a function as "after", but got "cleanup"'],
  [{ usageStatus: 256 }, 'the command needs a whole number from 0 to 255 as "usageStatus", but got 256'],
  [{ hidden: "hlep" }, 'the command needs true or "help" as "hidden", but got "hlep"'],
  [
    { options: { a: t.option(t.choice([{ value: "file", aliases: ["f"] }]), { default: "f" }) } },
    'the option "a" has a default that is no value of its type',
  ],
  [
    { commands: { a: t.lazy(async () => t.command({ aliases: ["b", "c"] }), { aliases: ["b"] }) } },
    'app a: the alias "c" works only if it is in the summary of lazy',
  ],
  [{ syntax: { camelcase: true } }, 'syntax has no setting "camelcase"; did you mean "camelCase"?'],
  [{ builtins: { help: { shrot: "?" } } }, 'builtins.help has no setting "shrot"; did you mean "short"?'],
  [{ messages: { usgae: "x" } }, 'messages has no setting "usgae"; did you mean "usage"?'],
  [
    { options: { a: t.option(t.string(), { multiple: true }) } },
    'the option "a" has no setting "multiple"; ttykit calls it "repeat"',
  ],
  [
    { positionals: { a: t.positional(t.string(), { multiple: true }) } },
    'the positional "a" has no setting "multiple"; ttykit calls it "variadic"',
  ],
  [
    { options: { a: t.option(t.string(), { choices: [] }) } },
    'the option "a" has no setting "choices"; the type is the first argument, such as choice([…])',
  ],
  [{ options: { a: t.flag({ required: true }) } }, 'the flag "a" has no setting "required"; did you mean "requires"?'],
  [{ options: { a: t.flag({ hiddenAliases: "b" }) } }, 'the flag "a" needs a list as "hiddenAliases", but got "b"'],
  [
    { options: { a: t.option(t.string(), { dotted: true }) } },
    'the option "a" is dotted, so it needs a keyValue type and a long name with no dot',
  ],
  [
    { options: { a: t.option(t.integer({ minimum: 1 })) } },
    'the type of "a" has no setting "minimum"; ttykit calls it "min"',
  ],
  [
    { options: { a: t.option(t.filePath({ mustExists: true })) } },
    'the type of "a" has no setting "mustExists"; did you mean "mustExist"?',
  ],
  [
    { options: { a: t.option(t.choice([{ value: "b", alias: "c" }])) } },
    'the choice "b" of "a" has no setting "alias"; ttykit calls it "aliases"',
  ],
  [{ footer: [] }, 'Invalid definition: "app" needs a text as its footer, but got an array'],
])("a setting is reported: %#", async (definition, problem) => expect(await problemsOf(definition)).toEqual([problem]));

test("the whole tree is loaded, and one broken command hides no other", async () => {
  const options = { verbose: t.flag({ global: true, short: "v", hiden: true }) };
  const commands = {
    broken: t.lazy(() => Promise.reject(new Error("no such module"))),
    clashing: t.lazy(async () => t.command({ options: { version: t.flag({ short: "v" }) } })),
    late: t.lazy(
      async () =>
        t.command({ inherits: options, rewrite: (words) => words, commands: { deep: t.command({ epilog: "" }) } }),
      { describe: "" },
    ),
  };
  expect(await problemsOf({ options, commands })).toEqual([
    'the flag "verbose" has no setting "hiden"; did you mean "hidden"?',
    "app broken: no such module",
    expect.stringMatching(/^app clashing: .*-v is a name of both/),
    'app late: the summary of lazy has no setting "describe"; ttykit calls it "description"',
    "app late: only the root's rewrite is called",
    'app late deep: the command has no setting "epilog"; ttykit calls it "footer"',
  ]);
});

const effect = vi.fn();
const definition = {
  rewrite: t.expandResponseFiles,
  options: {
    jobs: t.option(t.integer(), { short: "j" }),
    exec: t.option(t.string(), { arity: "many", terminator: ";" }),
    out: t.option(effect),
    input: t.option(t.filePath({ mustExist: true })),
  },
  validate: ({ jobs }) => jobs !== 0 || "no jobs",
  run: effect,
};

test.each([
  "app -j 2 # don't worry",
  "cat x | sudo ./bin/app -j2 2>&1 >out.txt | less && app --help",
  "app --exec wc ';' -j 1; app --exec 'a|b' \\;",
  'app -j $JOBS -j "$(nproc --all)" -j <count>',
  "app --out log.txt --input nowhere.txt < in.txt",
  "$ app \\\n  -j 1",
  "app @options.txt",
])("the example %j parses, with no effect", async (example) => {
  expect(await problemsOf({ ...definition, examples: [example] })).toEqual([]);
  expect(effect).not.toHaveBeenCalled();
});

test.each([
  ["ls | app --job 1 | wc", 'does not parse: unknown option "--job"'],
  ["app --out x -j many", 'does not parse: -j needs a whole number, but got "many"'],
  ["app -j 0", "does not parse: no jobs"],
  ["app -j '1", "has a quote that is not closed"],
  ["old-name -j 1", 'does not run "app"'],
])("the example %j is reported", async (command, problem) => {
  expect(await problemsOf({ ...definition, examples: [{ command, description: "" }] })).toEqual([
    `the example "${command}" ${problem}`,
  ]);
});

test("an example can leave out what comes from elsewhere", async () => {
  const options = { token: t.option(t.string(), { required: true, env: "TOKEN" }) };
  expect(await problemsOf({ options, examples: ["app", "TOKEN=a app"] })).toEqual([
    'the example "app" does not parse: --token is required, unless TOKEN is set',
  ]);
  for (const given of [{ env: { TOKEN: "a" } }, { config: { token: "a" } }, { onMissing: askMissing }])
    expect(await problemsOf({ options, examples: ["app"] }, given)).toEqual([]);
});
