import { describe, expect, test } from "vitest";
import { runModule } from "../support/child.js";

const run = (body: string) =>
  runModule(
    `import * as t from "ttykit"; import * as p from "ttykit/prompts"; const never = () => new Promise(() => {}); ${body}`,
    { input: "x\n" },
  );

describe.each(["await", "void"])("when the event loop drains, after %s", (keyword) => {
  test.each([
    [`p.ask("Name?", { validate: never })`, 'The check for "Name?"'],
    [`p.ask("Name?", { type: never })`, 'The check for "Name?"'],
    [`(t.readLine(), p.ask("Name?", { default: "x", validate: never }))`, 'The check for "Name?"'],
    [`p.search("Tool?", never)`, 'The search for "Tool?"'],
    [`p.tasks([{ title: "Build", run: never }])`, 'The task "Build"'],
    [`p.tasks([{ title: "Build", skip: never, run() {} }])`, 'The "skip" of the task "Build"'],
    [`t.run(t.command({ name: "app", before: never }))`, 'The "before" hook of "app"'],
    [`t.run(t.command({ run() {} }), { config: never })`, 'The "config" function'],
    [`t.parseAsync(t.command({}), [], { config: never })`, 'The "config" function'],
    [`t.run(t.command({ commands: { up: t.lazy(never) } }), { argv: ["up"] })`, 'The loading of the command "up"'],
    [
      `t.run(t.command({ options: { to: t.option(t.string(), { complete: never }) } }), { argv: ["--ttykit-complete", "--help", "nul", '["to"]', ""] })`,
      'A "complete" function',
    ],
  ])("%s is named, and the program fails", (call, subject) => {
    const { stderr, status } = run(`${keyword} ${call};`);
    expect([stderr, status]).toEqual([expect.stringContaining(`${subject} never finished`), 1]);
  });
});

test.each([
  ["a handler that waits for ever", "t.run(t.command({ run: never }));"],
  ["an exit during a task", `p.tasks([{ title: "a", run: () => (setTimeout(process.exit), never()) }]);`],
  [
    "a check that was given up",
    `p.ask("Q?", { validate: never, signal: AbortSignal.timeout(50) }).catch(() => {}); setTimeout(() => {}, 100);`,
  ],
  [
    "a task that a listener for beforeExit ends",
    `p.tasks([{ title: "a", run: () => new Promise((end) => process.once("beforeExit", () => setTimeout(end))) }]);`,
  ],
])("%s is no unfinished work", (_, body) => {
  const { stderr, status } = run(body);
  expect([stderr.includes("never finished"), status]).toEqual([false, 0]);
});

describe("work that a failed handler leaves behind", () => {
  const LEFT = `await t.run(t.command({ async run(_, { fail }) {
    const slow = ({ signal }) => new Promise((end) => signal.addEventListener("abort", end));
    p.tasks([{ title: "slow", run: slow }, { title: "deploy", run: () => console.log("deployed") }])
      .finally(() => console.log("cleaned"));
    await new Promise((done) => setTimeout(done)); fail("no", 4); } }));`;

  test.each(["", `(await import("ttykit/crash")).installCrashHandler({ directory: "/dev/null" });`])(
    "stops, and keeps the status: %s",
    (before) => {
      expect(run(before + LEFT)).toMatchObject({ stdout: "cleaned\n", status: 4 });
    },
  );

  test("does not hide another rejection", () => {
    expect(run(`${LEFT} setTimeout(() => Promise.reject(new Error("bo" + "om")));`)).toMatchObject({
      stderr: expect.stringContaining("boom"),
      status: 1,
    });
  });

  test("is only what it began itself", () => {
    const inner = `t.run(t.command({ run: (_, { fail }) => fail("no", 4) }))`;
    const body = `await p.tasks([{ title: "a", run: () => ${inner} }, { title: "b", run: () => console.log("went on") }]);`;
    expect(run(body).stdout).toBe("went on\n");
  });
});

test("after a crash, no task starts while onCrash runs", () => {
  const { stdout, status } = run(`const sleep = (ms) => new Promise((done) => setTimeout(done, ms));
    (await import("ttykit/crash")).installCrashHandler({ directory: "/dev/null", onCrash: () => sleep(100) });
    const crash = () => new Promise((end) => setTimeout(() => { end(); throw new Error("boom"); }));
    p.tasks([{ title: "a", run: crash }, { title: "deploy", run: () => console.log("deployed") }]);`);
  expect([stdout, status]).toEqual(["", 1]);
});

test("fail in a list's only running task leaves the program's other lists alone", () => {
  const { stdout } = run(`await t.run(t.command({ async run(_, { fail }) {
    const failing = p.tasks([{ title: "a", run: async () => { await null; fail("no"); } }]).catch(() => {});
    await p.tasks([{ title: "wait", run: () => failing }, { title: "upload", run: () => console.log("uploaded") }]); } }));`);
  expect(stdout).toBe("uploaded\n");
});
