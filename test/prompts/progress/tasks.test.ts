import { setTimeout as delay } from "node:timers/promises";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { command, redirectOutput, TtykitError } from "../../../src/index.js";
import { ask, search, tasks } from "../../../src/prompts/index.js";
import { runForTest } from "../../../src/testing/index.js";
import { moduleArguments, runModule } from "../../support/child.js";
import { startInPty } from "../../support/pty.js";
import { seeded } from "../../support/random.js";

let log = "";
beforeEach(() => {
  log = "";
  vi.stubEnv("LC_ALL", "C.UTF-8").stubEnv("TERM", "xterm");
  vi.spyOn(performance, "now").mockReturnValue(0);
  return redirectOutput("stderr", (text) => {
    log += text;
  });
});
afterEach(() => void vi.unstubAllEnvs().restoreAllMocks());

const boom = new Error("boom\nand more");
const failing = { title: "bad", run: () => Promise.reject(boom) };
const untilAborted = ({ signal }) =>
  new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));

test("results have the shape of the list, and a line is logged as each task ends", async () => {
  const never = vi.fn();
  const results = await tasks([
    {
      title: "Lint",
      tasks: [
        { title: "css", run: async () => 1 },
        { title: "js", run: ({ skip }) => skip("no files") },
      ],
    },
    { title: "Docs", skip: async () => true, tasks: [{ title: "api", run: never }] },
    { title: "Pack", skip: false, run: ({ update }) => update({ title: "Packed\x1b[2J", detail: "x" }) },
  ]);
  expect(results).toEqual([
    {
      title: "Lint",
      status: "done",
      tasks: [
        { title: "css", status: "done", value: 1 },
        { title: "js", status: "skipped", reason: "no files" },
      ],
    },
    { title: "Docs", status: "skipped", tasks: [{ title: "api", status: "skipped" }] },
    { title: "Pack", status: "done" },
  ]);
  expect(never).not.toHaveBeenCalled();
  expect(log.split("\n").sort()).toEqual([
    "",
    "↓ Docs  skipped",
    "↓ Lint > js  skipped: no files",
    "✔ Lint",
    "✔ Lint > css",
    "✔ Packed\\x1b[2J",
  ]);
  expect(log.indexOf("✔ Lint\n")).toBeLessThan(log.indexOf("Docs"));
});

test("a failure aborts the others, waits for them, starts no more and rejects", async () => {
  const never = vi.fn();
  const list = [
    { title: "slow", run: untilAborted },
    { title: "group", tasks: [failing] },
    { title: "later", run: never },
  ];
  await expect(tasks(list, { concurrency: 2 })).rejects.toBe(boom);
  expect(never).not.toHaveBeenCalled();
  expect(log.split("\n").sort()).toEqual(["", "  and more", "■ slow  cancelled", "✖ group", "✖ group > bad  boom"]);
});

test("keepGoing gives failures as results, also one of a skip function", async () => {
  const list = [
    failing,
    { title: "unsure", skip: failing.run, run() {} },
    { title: "good", run: ({ signal }) => signal.aborted },
  ];
  expect(await tasks(list, { keepGoing: true })).toEqual([
    { title: "bad", status: "failed", error: boom },
    { title: "unsure", status: "failed", error: boom },
    { title: "good", status: "done", value: false },
  ]);
});

test("tasks that fail by themselves all show their errors, and those that heed the abort are cancelled", async () => {
  const moment = delay(1);
  const list = [
    { title: "bad", run: () => moment.then(failing.run) },
    { title: "worse", run: () => moment.then(() => Promise.reject(new Error("bang"))) },
    { title: "timer", run: ({ signal }) => delay(60_000, undefined, { signal }) },
    {
      title: "wrapped",
      run: (context) => untilAborted(context).catch((cause) => Promise.reject(new Error("x", { cause }))),
    },
  ];
  await expect(tasks(list, { concurrency: 4 })).rejects.toBe(boom);
  expect(log.split("\n").sort()).toEqual([
    "",
    "  and more",
    "■ timer  cancelled",
    "■ wrapped  cancelled",
    "✖ bad  boom",
    "✖ worse  bang",
  ]);
});

test.each([
  ["fail in a task", (fail) => ({ run: () => fail("no", 4) }), 4],
  ["fail in a skip function", (fail) => ({ skip: () => fail("no", 4), run() {} }), 4],
  [
    "fail in an inner list",
    (fail) => ({ run: () => tasks([{ title: "inner", run: () => fail("no", 4) }], { keepGoing: true }) }),
    4,
  ],
  ["fail in a check", (fail) => ({ run: () => ask("Q?", { validate: async () => fail("no", 4) }) }), 4],
  ["fail in a search", (fail) => ({ run: () => search("Q?", () => fail("no", 4)) }), 4],
  ["a cancelled question", () => ({ run: () => Promise.reject(new TtykitError("CANCELLED", "cancelled")) }), 130],
])("under keepGoing, %s stops the run with its status", async (_, first, status) => {
  const deploy = vi.fn();
  const run = (_, { fail }) =>
    tasks(
      [
        { title: "first", ...first(fail) },
        { title: "deploy", run: deploy },
      ],
      { keepGoing: true },
    );
  expect((await runForTest(command({ run }), { stdin: "x\n" })).status).toBe(status);
  expect(deploy).not.toHaveBeenCalled();
});

test("a signal stops the list, even with keepGoing", async () => {
  const controller = new AbortController();
  const list = [
    { title: "slow", run: untilAborted },
    { title: "stop", run: () => controller.abort("enough") },
  ];
  await expect(tasks(list, { concurrency: 2, keepGoing: true, signal: controller.signal })).rejects.toBe("enough");
});

test("in any tree, tasks start in order and use the concurrency without passing it", async () => {
  const random = seeded(4);
  for (let round = 0; round < 100; round++) {
    const concurrency = random.int(1, 5);
    const started: number[] = [];
    let [made, running, most] = [0, 0, 0];
    const leaf = (number: number) => async () => {
      started.push(number);
      most = Math.max(most, ++running);
      for (let turns = random.int(1, 3); turns > 0; turns--) await new Promise(setImmediate);
      running--;
    };
    const grow = (depth: number) =>
      random.list(0, 4, () => ({
        title: "t",
        ...(depth < 3 && random.chance(0.3) ? { tasks: grow(depth + 1) } : { run: leaf(made++) }),
      }));
    await tasks(grow(0), { concurrency });
    expect(started).toEqual([...Array(made).keys()]);
    expect([most, running]).toEqual([Math.min(concurrency, made), 0]);
  }
});

test.each([
  [[{ title: "a" }], 'The task "a" needs a function as "run", or a list as "tasks", but got undefined'],
  [[{ title: "a", tasks: [], run() {} }], 'The task "a" needs no "run" beside its "tasks", but got a function'],
  [[{ title: "a", tasks: 1 }], 'The task "a" needs a list of tasks, but got 1'],
  [[null], "A task needs a title, but got null"],
])("a bad list is refused before anything runs: %j", async (list, message) => {
  const run = vi.fn();
  await expect(tasks([{ title: "first", run }, ...list])).rejects.toThrow(message);
  expect(run).not.toHaveBeenCalled();
});

function onScreen(body: string, options = {}) {
  const imports =
    'import * as t from "ttykit"; import { confirm, tasks } from "ttykit/prompts"; performance.now = () => 0;';
  return startInPty(process.execPath, moduleArguments(imports + body), options);
}

test("on a terminal each task keeps its place, above a question and below the log", async () => {
  const session = onScreen(
    `await tasks([
    { title: "Lint", tasks: [{ title: "css", run: ({ update }) => { update("a.css"); return confirm("Fix?"); } }, { title: "js", run: () => console.log("logged") }] },
    { title: "Test", run() { throw new Error("3 of the 14 tests have failed"); } }, { title: "Pack", run() {} },
  ]).catch(() => {});`,
    { columns: 30 },
  );
  await session.waitFor(/^❯ Lint {2}0\/2\n {2}⠋ css {2}a.css\n {2}◌ js\n◌ Test\n◌ Pack\n◆ Fix\?/);
  session.type("y\r");
  await session.exited;
  expect(session.screen.text()).toBe(
    "✔ Fix? Yes\nlogged\n✔ Lint\n  ✔ css\n  ✔ js\n✖ Test  3 of the 14 tests\n  have failed\n◌ Pack",
  );
});

test("a tree taller than the screen keeps to where the work is, and stays whole at the end", async () => {
  const session = onScreen(
    `await tasks([{ title: "All", tasks: Array.from({ length: 30 }, (_, n) => ({ title: "t" + n, run: () => n === 15 && t.readLineAsync() })) }]);`,
    { rows: 6 },
  );
  await session.waitFor(/^❯ All {2}15\/30\n {2}⠋ t15\n {2}◌ t16\n {2}◌ t17\n… 27 more$/);
  session.type("\x04");
  await session.exited;
  expect(session.screen.text()).toBe(["✔ All", ...Array.from({ length: 30 }, (_, n) => `  ✔ t${n}`)].join("\n"));
});

test("a detail of several lines shows its last", async () => {
  const session = onScreen(
    String.raw`await tasks([{ title: "Fetch", run: ({ update }) => (update("one\n10%\r20%\n"), t.readLineAsync()) }]);`,
  );
  await session.waitFor(/^⠋ Fetch {2}20%$/);
  session.type("\x04");
  expect((await session.exited).status).toBe(0);
});

test("a line of the log does not join a half-written one", () => {
  const source = `import { ewrite } from "ttykit"; import { tasks } from "ttykit/prompts"; performance.now = () => 0;
    await tasks([{ title: "a", run: () => ewrite("Name? ") }]);`;
  expect(runModule(source, { env: { LC_ALL: "C" } }).stderr).toBe("Name? \n+ a\n");
});

test.each([
  [() => tasks([], 4), "tasks needs its options in an object, but got 4"],
  [() => tasks([], { signal: new AbortController() }), 'The option "signal" needs an AbortSignal'],
  [() => tasks([{ title: "a", run: ({ update }) => update(Buffer.from("b")) }]), "update needs a text"],
])("a wrong argument is refused: %#", async (call, message) => {
  await expect(call()).rejects.toThrow(message);
});
