// Which tasks are shown, and the events from which a program can show them itself.
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { tasks } from "../../../src/prompts/index.js";
import { runForTest } from "../../../src/testing/index.js";
import { onTerminal } from "../../support/app.js";
import { deferred } from "../questions/deferred.js";

beforeEach(() => void vi.spyOn(performance, "now").mockReturnValue(0));
afterEach(() => void vi.restoreAllMocks());

const boom = new Error("boom");
const good = (title: string, more = {}) => ({ title, run() {}, ...more });
const bad = (title: string) => ({ title, run: () => Promise.reject(boom) });
const linesOf = async (list, options = {}) => (await runForTest(() => tasks(list, options))).stderr;

describe("onlyIf", () => {
  test("a task has no row before its turn, and none at all if it is not needed then", async () => {
    const gate = deferred();
    let hasFailed = false;
    const run = vi.fn();
    const list = [
      { title: "work", run: () => gate.promise.then(() => (hasFailed = true)) },
      { title: "revert", onlyIf: async () => hasFailed, tasks: [good("files")] },
      { title: "publish", onlyIf: () => !hasFailed, tasks: [{ title: "upload", run }] },
      { title: "never", onlyIf: false, run },
      good("tidy", { onlyIf: true }),
    ];
    const app = onTerminal(() => tasks(list).then((results) => results.map(({ status }) => status)));
    await app.waitFor(/^⠋ work\n◌ tidy$/);
    gate.resolve(undefined);
    expect(await app.value()).toEqual(["done", "done", "skipped", "skipped", "done"]);
    expect(app.screen()).toBe("✔ work\n✔ revert\n  ✔ files\n✔ tidy");
    expect(run).not.toHaveBeenCalled();
  });

  test("it is asked before skip, whose reason is shown only for a task that is needed", async () => {
    const list = [good("a", { onlyIf: () => false, skip: "no" }), good("b", { onlyIf: () => true, skip: "\n  why\n" })];
    expect(await linesOf(list)).toBe("↓ b  skipped: why\n");
  });

  test("if it throws, the task fails in view", async () => {
    const list = [good("a", { onlyIf: () => Promise.reject(boom) })];
    expect(await linesOf(list, { keepGoing: true })).toBe("✖ a  boom\n");
  });

  test("a task whose turn never comes stays unseen", async () => {
    const chain = { title: "g", keepGoing: false, tasks: [bad("a"), good("b", { onlyIf: () => true })] };
    expect(await linesOf([chain], { keepGoing: true })).toBe("✖ g > a  boom\n✖ g\n");
  });

  test("a group counts only the tasks that it shows", async () => {
    const gate = deferred();
    const list = [{ title: "g", tasks: [good("a", { onlyIf: false }), { title: "b", run: () => gate.promise }] }];
    const app = onTerminal(() => tasks(list));
    await app.waitFor(/^❯ g {2}0\/1\n {2}⠋ b$/);
    gate.resolve(undefined);
    expect((await app.result).status).toBe(0);
  });

  test.each([0, "", null, "nightly"])("a program's own %j under that name changes nothing", async (onlyIf) => {
    expect(await linesOf([good("a", { onlyIf })])).toBe("✔ a\n");
  });
});

test("collapse folds the groups that have succeeded, and leaves a failure in view", async () => {
  const gate = deferred();
  const list = [
    { title: "lint", tasks: [good("js"), good("css", { skip: true })] },
    { title: "test", tasks: [{ title: "unit", tasks: [good("a")] }, bad("e2e")] },
    { title: "build", tasks: [{ title: "app", run: () => gate.promise }] },
  ];
  const app = onTerminal(() => tasks(list, { collapse: true, keepGoing: true }));
  await app.waitFor(/^✔ lint\n✖ test\n {2}✔ unit\n {2}✖ e2e {2}boom\n❯ build {2}0\/1\n {2}⠋ app$/);
  gate.resolve(undefined);
  await app.result;
  expect(app.screen()).toBe("✔ lint\n✖ test\n  ✔ unit\n  ✖ e2e  boom\n✔ build");
});

describe("onStatus", () => {
  test("hears each start and end once, with its cause, and nothing of a task that is left out", async () => {
    const renamed = { title: "a", run: ({ update }) => update({ title: "A", detail: "x" }) };
    const [skipped, failing] = [good("b", { skip: "why" }), bad("c")];
    const group = { title: "g", keepGoing: false, tasks: [renamed, skipped, failing, good("late")] };
    const events = [];
    const options = { display: "none", keepGoing: true, onStatus: (event) => events.push(event) };
    expect(await linesOf([group, good("unseen", { onlyIf: false })], options)).toBe("");
    expect(events).toStrictEqual([
      { status: "running", task: group, title: "g", path: [] },
      { status: "running", task: renamed, title: "a", path: ["g"] },
      { status: "done", task: renamed, title: "A", path: ["g"] },
      { status: "skipped", task: skipped, title: "b", path: ["g"], reason: "why" },
      { status: "running", task: failing, title: "c", path: ["g"] },
      { status: "failed", task: failing, title: "c", path: ["g"], error: boom },
      { status: "failed", task: group, title: "g", path: [], error: boom },
    ]);
  });

  test("a task that has started is heard to end, even if hideSkipped takes its row", async () => {
    const heard = [];
    const list = [{ title: "a", run: ({ skip }) => skip("cached") }];
    await tasks(list, { display: "none", hideSkipped: true, onStatus: ({ status }) => heard.push(status) });
    expect(heard).toEqual(["running", "skipped"]);
  });

  test("an AbortError counts as cancelled, whatever its cause", async () => {
    const aborted = new DOMException("stopped", "AbortError");
    const run = ({ signal }) => new Promise((_, reject) => signal.addEventListener("abort", () => reject(aborted)));
    const onStatus = vi.fn();
    const list = [{ title: "slow", run }, bad("b")];
    await expect(tasks(list, { display: "none", concurrency: 2, onStatus })).rejects.toBe(boom);
    expect(onStatus.mock.lastCall[0]).toMatchObject({ status: "cancelled", error: aborted });
  });

  test("a task that another's failure aborts is cancelled", async () => {
    const slow = {
      title: "slow",
      run: ({ signal }) => new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason))),
    };
    const heard = [];
    const onStatus = ({ status, title }) => heard.push(`${status} ${title}`);
    await expect(tasks([slow, bad("b")], { display: "none", concurrency: 2, onStatus })).rejects.toBe(boom);
    expect(heard).toEqual(["running slow", "running b", "failed b", "cancelled slow"]);
  });

  test("what it throws stops the list, even under keepGoing", async () => {
    const run = vi.fn();
    const onStatus = ({ status }) => {
      if (status === "done") throw boom;
    };
    const list = [good("a"), { title: "b", run }];
    await expect(tasks(list, { display: "none", keepGoing: true, onStatus })).rejects.toBe(boom);
    expect(run).not.toHaveBeenCalled();
  });
});
