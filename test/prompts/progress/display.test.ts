import { afterEach, expect, test, vi } from "vitest";
import { createColors, ewrite, write } from "../../../src/index.js";
import { configurePrompts, confirm, log, progress, tasks, track } from "../../../src/prompts/index.js";
import { runForTest } from "../../../src/testing/index.js";
import { onTerminal } from "../../support/app.js";
import { runModule } from "../../support/child.js";
import { deferred } from "../questions/deferred.js";

afterEach(() => void vi.restoreAllMocks());
const { red } = createColors({ level: 1 });

async function everything(options = {}) {
  vi.spyOn(performance, "now").mockReturnValue(0);
  const bar = progress({ label: red("bar"), ...options });
  bar.log("logged");
  bar.fail();
  Array.from(track([1], { label: "loop", ...options }));
  await tasks([{ title: "group", tasks: [{ title: "task", run() {} }] }], options);
}
const LINES = "logged\n✖ bar\n✔ loop  1/1\n✔ group > task\n✔ group";
const LIVE = "logged\n✖ bar\n✔ loop  1/1\n✔ group\n  ✔ task";

test.each([
  [undefined, undefined, LIVE],
  ...["", "0", "false", "False"].map((CI) => ["auto", CI, LIVE]),
  ...["1", "true", "woodpecker"].map((CI) => [undefined, CI, LINES]),
  ["live", "true", LIVE],
  ["lines", undefined, LINES],
  ["none", undefined, ""],
])("display %j with CI=%j is the same by configuration and by option", async (display, CI, expected) => {
  const configured = onTerminal(
    () => {
      configurePrompts({ display });
      return everything();
    },
    { env: { CI } },
  );
  const own = onTerminal(() => everything({ display }), { env: { CI } });
  for (const app of [configured, own]) {
    const { stderr } = await app.result;
    expect([app.screen(), stderr.includes("\x1b[2K")]).toEqual([expected, expected === LIVE]);
  }
});

test("a call's own display wins, and live is lines in a pipe", async () => {
  const main = () => {
    configurePrompts({ display: "none" });
    return everything({ display: "live" });
  };
  expect((await runForTest(main)).stderr).toBe(`${LINES}\n`);
});

test("a function gets each line by itself, as plain text, and stderr gets none", async () => {
  const display = vi.fn();
  const main = async () => {
    configurePrompts({ display });
    await everything();
    log.warn(red("a\nb"));
    log.note("c");
  };
  expect((await runForTest(main, { colorLevel: 1 })).stderr).toBe("");
  const lines = [...LINES.split("\n"), "▲ a", "  b", "╭───╮", "│ c │", "╰───╯"];
  expect(display.mock.calls).toEqual(lines.map((line) => [line]));
});

test("a function that throws stops the list with its error", async () => {
  const [later, full] = [vi.fn(), new Error("the log is full")];
  const display = () => {
    throw full;
  };
  const list = [later, later].map((run) => ({ title: "t", run }));
  await expect(tasks(list, { display, keepGoing: true })).rejects.toBe(full);
  expect(later).toHaveBeenCalledTimes(1);
});

const logAll = () => {
  for (const name of ["heading", "info", "success", "warn", "error", "note"]) log[name](name);
};

test("log has a mark for each kind, and none keeps warnings, errors and questions", async () => {
  expect(await onTerminal(logAll).after()).toBe(
    "▌ heading\n• info\n✔ success\n▲ warn\n✖ error\n╭──────╮\n│ note │\n╰──────╯",
  );
  expect((await runForTest(logAll, { env: { LC_ALL: "C" } })).stderr).toBe(
    "= heading\ni info\n+ success\n! warn\nx error\n+------+\n| note |\n+------+\n",
  );
  const quiet = onTerminal(() => {
    configurePrompts({ display: "none" });
    logAll();
    return confirm("Q?");
  });
  expect(await quiet.after("y", "<enter>")).toBe("▲ warn\n✖ error\n✔ Q? Yes");
});

test("on a terminal log wraps under its text, above what is live, and in a pipe only a note wraps", async () => {
  const main = () => {
    progress({ total: 1 }).log("first");
    log.info("one two three four\n\nfive");
    log.note("one two three four", { title: "Title" });
  };
  const note = "╭─ Title ─╮\n│ one two │\n│ three   │\n│ four    │\n╰─────────╯";
  expect(await onTerminal(main, { columns: 14 }).after()).toBe(
    `first\n• one two\n  three four\n\n  five\n${note}\n■ 0/1`,
  );
  expect((await runForTest(main, { columns: 14 })).stderr).toBe(`first\n• one two three four\n\n  five\n${note}\n`);
});

test("text from outside stays text, and keeps its styles only where stderr has colour", async () => {
  const main = () => log.info(`\x1b[31m%s\x1b[2J\x1b]52;c;eA==\x07\r\u202e\r\na\tb`);
  const shown = String.raw`%s\x1b[2J\x1b]52;c;eA==\x07\r\u202e`;
  expect((await runForTest(main)).stderr).toBe(`• ${shown}\n  a       b\n`);
  expect((await runForTest(main, { colorLevel: 1 })).stderr).toContain(` ${red(shown)}\n  ${red("a       b")}\n`);
  expect((await runForTest(() => log.note("\x1b[2J", { title: "\x1b[H" }))).stderr).not.toContain("\x1b");
});

test.each([write, ewrite])("a line of log does not join a half-written one: %#", async (half) => {
  expect(
    await onTerminal(() => {
      half("half");
      log.info("whole");
    }).after(),
  ).toBe("half\n• whole");
});

test("in the lines form a failed task's error is whole, and a tree shows its first line", async () => {
  const run = () => Promise.reject(new Error("\n2 problems\r\n\ta.js\x1b[2J\n"));
  const main = () => tasks([{ title: "lint", run }], { keepGoing: true });
  expect((await runForTest(main)).stderr).toBe("✖ lint  2 problems\n          a.js\\x1b[2J\n");
  expect(await onTerminal(main).after()).toBe("✖ lint  2 problems");
});

test("long work is named after ten seconds and then ever less often, until it ends", () => {
  const { stdout } = runModule(`import { mock } from "node:test"; import { progress, tasks } from "ttykit/prompts";
    mock.timers.enable({ apis: ["setTimeout"] });
    let now = 0; performance.now = () => now;
    const display = (line) => console.log(now / 1000 + ": " + line);
    const pass = async (seconds) => {
      while (seconds-- > 0) { await new Promise(setImmediate); now += 1000; mock.timers.tick(1000); }
    };
    let end; const hung = new Promise((resolve) => (end = resolve));
    const bar = progress({ label: "Waiting", display });
    const list = tasks([
      { title: "Test", tasks: [{ title: "unit", run: ({ update }) => (update("a.js"), hung) }] },
      { title: "Pack", skip: () => hung, run() {} },
    ], { concurrency: 2, display });
    await pass(31); bar.done({ clear: true }); await pass(40); end(true); await list; await pass(200);`);
  expect(stdout.trimEnd().split("\n").slice(0, -3).sort()).toEqual([
    "10: ❯ Pack  still running after 10s",
    "10: ❯ Test > unit  a.js  still running after 10s",
    "10: ❯ Waiting  still running after 10s",
    "30: ❯ Pack  still running after 30s",
    "30: ❯ Test > unit  a.js  still running after 30s",
    "30: ❯ Waiting  still running after 30s",
    "70: ❯ Pack  still running after 1m10s",
    "70: ❯ Test > unit  a.js  still running after 1m10s",
  ]);
  expect(stdout).toMatch(/\n71: .*\n71: .*\n71: .*\n$/);
});

test("an hour of a loop that never yields gives eight lines", () => {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => now);
  const times: number[] = [];
  const bar = progress({ total: 3600, display: () => times.push(now / 1000) });
  for (now = 1000; now <= 3_600_000; now += 1000) bar.advance();
  bar.done({ clear: true });
  expect(times).toEqual([10, 30, 70, 150, 310, 630, 1270, 2550]);
});

test("update sets the count, also backwards, where the rate starts over", async () => {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => now);
  const [started, gate] = [deferred(), deferred()];
  const app = onTerminal(() => {
    started.resolve(progress({ total: 100 }));
    return gate.promise;
  });
  const bar = await started.promise;
  const figuresAt = (time: number, value: number) => {
    now = time;
    bar.update({ value });
    return app.screen().replace(/^\S+ +/, "");
  };
  expect(figuresAt(1000, 50)).toBe("50%  50/100  1s left  50/s");
  expect(figuresAt(2000, 10)).toBe("10%  10/100");
  expect(figuresAt(3000, 20)).toBe("20%  20/100  8s left  10/s");
  expect(() => bar.update({ label: "no", value: -1 })).toThrow('The option "value" needs a number of at least 0');
  expect(app.screen()).not.toContain("no");
  gate.resolve(undefined);
  await app.result;
});

test.each([
  () => configurePrompts({ display: "quiet" }),
  () => progress({ display: true }),
  () => [...track([], { display: "line" })],
  () => tasks([], { display: 0 }),
])("a wrong display is named: %#", async (call) => {
  await expect(async () => call()).rejects.toThrow('The option "display" needs "auto", "live", "lines", "none" or a');
});
