import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { command } from "../../../src/index.js";
import { tasks } from "../../../src/prompts/index.js";
import { runForTest } from "../../../src/testing/index.js";
import { onTerminal } from "../../support/app.js";
import { seeded } from "../../support/random.js";
import { deferred } from "../questions/deferred.js";

beforeEach(() => void vi.spyOn(performance, "now").mockReturnValue(0));
afterEach(() => void vi.restoreAllMocks());

const boom = new Error("boom");
const turn = () => new Promise(setImmediate);
const good = (title = "good") => ({ title, run: turn });
const bad = { title: "bad", run: () => turn().then(() => Promise.reject(boom)) };
const untilAborted = {
  title: "slow",
  run: ({ signal }) => new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason))),
};
const chain = (title: string, steps) => ({ title, tasks: steps, concurrency: 1, keepGoing: false });
const statuses = (results) => results.map((it) => (it.tasks ? [it.status, statuses(it.tasks)] : it.status));
const quietly = (list, options = {}) => tasks(list, { display: "none", ...options }).then(statuses);

test("a chain stops at its own first failure, and the others go on", async () => {
  const list = [chain("a", [bad, good(), { title: "inner", tasks: [good()] }]), chain("b", [good(), good()])];
  const options = { concurrency: 2, keepGoing: true };
  expect(await quietly(list, options)).toEqual([
    ["failed", ["failed", "skipped", ["skipped", ["skipped"]]]],
    ["done", ["done", "done"]],
  ]);
  const app = onTerminal(() => tasks(list, options));
  await app.result;
  expect(app.screen()).toBe("✖ a\n  ✖ bad  boom\n  ↓ good  skipped\n  ↓ inner  skipped\n✔ b\n  ✔ good\n  ✔ good");
});

test("a group that stops aborts only its own tasks, which count as failed", async () => {
  const list = [{ title: "g", keepGoing: false, tasks: [untilAborted, bad, good()] }, good()];
  expect(await quietly(list, { concurrency: 2, keepGoing: true })).toEqual([
    ["failed", ["failed", "failed", "skipped"]],
    "done",
  ]);
});

test("a group takes keepGoing from its parent, and concurrency alone does not change that", async () => {
  expect(await quietly([{ title: "g", concurrency: 1, tasks: [bad, good()] }], { keepGoing: true })).toEqual([
    ["failed", ["failed", "done"]],
  ]);
});

test("a group that keeps going runs all of its tasks, and then stops a parent that does not", async () => {
  const [inside, after] = [vi.fn(), vi.fn()];
  const list = [
    { title: "g", keepGoing: true, tasks: [bad, { title: "inside", run: inside }] },
    { title: "after", run: after },
  ];
  await expect(quietly(list)).rejects.toBe(boom);
  expect([inside.mock.calls.length, after.mock.calls.length]).toEqual([1, 0]);
});

test("without keepGoing above it, a chain's failure aborts every chain", async () => {
  await expect(quietly([chain("a", [untilAborted]), chain("b", [bad])], { concurrency: 2 })).rejects.toBe(boom);
});

test("fail in a chain stops all of them, whatever keeps going", async () => {
  const run = (_, { fail }) => {
    const failing = { title: "g", keepGoing: true, tasks: [{ title: "no", run: () => fail("no", 4) }] };
    return quietly([chain("a", [untilAborted]), chain("b", [failing])], { concurrency: 2, keepGoing: true });
  };
  expect((await runForTest(command({ run }))).status).toBe(4);
});

test("in any tree, each count is kept and used, and no task starts in a group that has stopped", async () => {
  const random = seeded(20);
  for (let round = 0; round < 300; round++) {
    const mayFail = round % 2 === 0;
    const problems: string[] = [];
    const counts = [];
    /** `count` is the nearest that has a limit. `stops` are the groups that a failure would stop. */
    const grow = (depth: number, count, around, stops, keepGoing: boolean) =>
      random.list(1, 4, () => {
        count.members++;
        if (depth < 3 && random.chance(0.4)) {
          const rules = {
            concurrency: random.pick([undefined, 1, 2]),
            keepGoing: random.pick([undefined, true, false]),
          };
          const group = { hasStopped: false };
          const own = rules.concurrency && { limit: rules.concurrency, parent: count, active: new Set(), members: 0 };
          if (own) counts.push(own);
          else count.members--;
          const goesOn = rules.keepGoing ?? keepGoing;
          const children = grow(depth + 1, own ?? count, [...around, group], goesOn ? [] : [...stops, group], goesOn);
          return { title: "g", ...rules, tasks: children };
        }
        const fails = mayFail && random.chance(0.15);
        return {
          title: "t",
          async run() {
            if (around.some((group) => group.hasStopped)) problems.push("started in a stopped group");
            const self = {};
            for (let [at, member] = [count, self]; at; [at, member] = [at.parent, at]) {
              at.active.add(member);
              at.most = Math.max(at.most ?? 0, at.active.size);
            }
            for (let turns = random.int(1, 3); turns > 0; turns--) await turn();
            count.active.delete(self);
            for (let at = count; at.parent && at.active.size === 0; at = at.parent) at.parent.active.delete(at);
            if (!fails) return;
            for (const group of stops) group.hasStopped = true;
            throw boom;
          },
        };
      });
    const root = { limit: random.int(1, 4), active: new Set(), members: 0 };
    counts.push(root);
    const results = await quietly(grow(0, root, [], [], true), { concurrency: root.limit, keepGoing: true });
    expect(problems).toEqual([]);
    for (const { most = 0, limit, members } of counts) {
      if (mayFail) expect(most).toBeLessThanOrEqual(limit);
      else expect(most).toBe(Math.min(limit, members));
    }
    if (!mayFail) expect(new Set(results.flat(Infinity))).toEqual(new Set(["done"]));
  }
});

test("hideSkipped leaves no row and no line, and keeps the results", async () => {
  const gate = deferred();
  const skipped = { title: "never", skip: true, run() {} };
  const list = [skipped, chain("a", [bad, good()]), { title: "wait", run: () => gate.promise }];
  const main = () => tasks(list, { hideSkipped: true, keepGoing: true }).then(statuses);
  const app = onTerminal(main);
  await app.waitFor(/^✖ a\n {2}✖ bad {2}boom\n⠋ wait$/);
  gate.resolve(undefined);
  expect(await app.value()).toEqual(["skipped", ["failed", ["failed", "skipped"]], "done"]);
  expect(app.screen()).toBe("✖ a\n  ✖ bad  boom\n✔ wait");
  expect((await runForTest(main)).stderr).toBe("✖ a > bad  boom\n✖ a\n✔ wait\n");
  const nothing = onTerminal(() => tasks([skipped], { hideSkipped: true }).then(() => tasks([good()])));
  await nothing.result;
  expect(nothing.screen()).toBe("✔ good");
});

test.each([
  [{ concurrency: 0 }, {}, 'The "concurrency" of the task "g" needs a whole number of at least 1, but got 0'],
  [{ keepGoing: "no" }, {}, 'The "keepGoing" of the task "g" needs true or false, but got "no"'],
  [{}, { hideSkipped: 1 }, 'The option "hideSkipped" needs true or false, but got 1'],
  [{}, { collapse: "yes" }, 'The option "collapse" needs true or false, but got "yes"'],
  [{}, { onStatus: true }, 'The option "onStatus" needs a function, but got true'],
])("a bad setting is named before anything runs: %j %j", async (rules, options, message) => {
  const run = vi.fn();
  await expect(
    quietly(
      [
        { title: "first", run },
        { title: "g", tasks: [], ...rules },
      ],
      options,
    ),
  ).rejects.toThrow(message);
  expect(run).not.toHaveBeenCalled();
});
