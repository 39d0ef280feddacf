// Most faults lie where two settings meet, so these tests mix them all.
import { expect, test } from "vitest";
import { createPlan } from "../../src/args/completion/plan.js";
import { rootScope } from "../../src/args/define/scope/scope.js";
import {
  completionScript,
  describeCommand,
  help,
  loadAll,
  manPage,
  markdownHelp,
  occurrences,
  parse,
  parseAsync,
} from "../../src/index.js";
import { runForTest } from "../../src/testing/index.js";
import { seeded } from "../support/random.js";
import { randomTree, SECRET } from "./random-definitions.js";
import { randomInvocation } from "./random-invocations.js";

const everyCommand = (described) => [described, ...described.commands.flatMap(everyCommand)];

test("values come back, in whatever way, order and source they are spelled", async () => {
  const random = seeded(21);
  for (let round = 0; round < 300; round++) {
    const tree = randomTree(random);
    for (let line = 0; line < 6; line++) {
      const { argv, env, config, expected, printed } = randomInvocation(random, tree);
      const result = await parseAsync(tree.command, argv, { env, config: random.pick([config, async () => config]) });
      const { path, values, sources, warnings, errors } = result;
      expect(
        { path, values, sources, warnings: warnings?.length, errors },
        JSON.stringify({ round, argv, env, config }),
      ).toEqual(expected);
      // The options that were overridden are listed too, and those whose key a subcommand reuses.
      const typed = Object.keys(sources).filter((key) => sources[key] === "argv");
      expect(occurrences(result).map(({ key }) => key)).toEqual(expect.arrayContaining(typed));
      if (line === 0)
        expect(await runForTest(tree.command, { argv, env, config })).toMatchObject({ stdout: printed, status: 0 });
    }
  }
});

test("every option that help or completion offers parses", async () => {
  const random = seeded(22);
  let tried = 0;
  for (let round = 0; round < 60; round++) {
    const tree = randomTree(random);
    const app = await loadAll(tree.command);
    const { states, commands, offers } = createPlan(rootScope(app));
    for (const { path } of everyCommand(describeCommand(app))) {
      const state = path.reduce((from, name) => commands.find(({ keys }) => keys.includes(`${from} ${name}`)).state, 0);
      const completed = states[state].tables.flatMap(
        (table) => offers.find(({ key }) => key === `options ${table}`)?.words ?? [],
      );
      const shown = help(app, { path, columns: 300 }).match(/(?<=^ +(?:[-+]\w, )?)[-+]{1,2}(?:\[no-\])?\w[\w.-]*\b/gm);
      expect(completed).toContain(`${tree.settings.prefixes?.long ?? "--"}help`);
      for (const name of [
        ...completed,
        ...shown.flatMap((text) => ["", "no-"].map((start) => text.replace("[no-]", start))),
      ]) {
        const { errors = [], rest = [] } = parse(app, [...path, name]);
        // The option is known, but the default command reuses its key.
        const faults = errors.filter(({ message }) => !message.startsWith(`${name} has no effect here; use <`));
        const codes = [...faults.map(({ code }) => code), ...rest.map(() => "UNKNOWN_OPTION")];
        expect(
          codes.filter((code) => /UNKNOWN|AMBIGUOUS|UNEXPECTED/.test(code)),
          `${round}: ${path} ${name}`,
        ).toEqual([]);
        tried++;
      }
    }
  }
  expect(tried).toBeGreaterThan(2000);
});

test("no secret appears in any output", async () => {
  const random = seeded(23);
  const secretsOf = (node) => [
    ...[...node.options, ...node.variables, ...node.operands.map(([, settings]) => ({ settings }))].filter(
      ({ settings }) => settings.secret,
    ),
    ...node.children.flatMap(secretsOf),
  ];
  const refuse = (value) => {
    throw new Error(`no use for ${JSON.stringify(value)}`);
  };
  let refused = 0;
  for (let round = 0; round < 80; round++) {
    const tree = randomTree(random);
    const app = await loadAll(tree.command);
    const outputs = [
      ...everyCommand(describeCommand(app)).flatMap((each) => [JSON.stringify(each), help(app, { path: each.path })]),
      ...["bash", "zsh", "fish", "powershell"].map((shell) => completionScript(app, shell)),
      manPage(app),
      markdownHelp(app),
    ];
    const outputOf = async (options) => {
      const { stdout, stderr, status } = await runForTest(app, { ...options, columns: 300 });
      outputs.push(stdout, stderr);
      if (status === 2 || status === 64) refused++;
    };
    // The secrets are right here, and something else is wrong.
    const { argv, env, config } = randomInvocation(random, tree);
    await outputOf({ argv, env, config: ({ values }) => refuse(values) });
    await outputOf({ argv: argv.map((word) => word.replace("-name", "-nmae")), env, config });
    for (const { settings } of secretsOf(tree)) settings[random.pick(["transform", "transformAll"])] = refuse;
    for (let line = 0; line < 3; line++) await outputOf(randomInvocation(random, tree));
    expect(
      outputs.filter((text) => text.includes(SECRET)),
      JSON.stringify({ round, argv }),
    ).toEqual([]);
  }
  expect(refused).toBeGreaterThan(100);
});
