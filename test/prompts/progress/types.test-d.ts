import { expectTypeOf, test } from "vitest";
import { lines } from "../../../src/index.js";
import { type Task, tasks, track } from "../../../src/prompts/index.js";

test("each task's result has the type of its value", async () => {
  const [count, group] = await tasks([
    { title: "count", run: async ({ signal }) => (signal.aborted ? 0 : Math.random()) },
    { title: "group", tasks: [{ title: "name", run: ({ skip }) => (Math.random() ? String(1) : skip()) }] },
  ]);
  expectTypeOf(count.value).toEqualTypeOf<number | undefined>();
  if (count.status === "done") expectTypeOf(count.value).toEqualTypeOf<number>();
  expectTypeOf(group.tasks[0].value).toEqualTypeOf<string | undefined>();

  const mapped = await tasks(["a"].map((title) => ({ title, run: () => title.length })));
  expectTypeOf(mapped.map(({ value }) => value)).toEqualTypeOf<(number | undefined)[]>();
  const [loose] = await tasks([] as Task[]);
  expectTypeOf(loose?.status).toEqualTypeOf<"done" | "skipped" | "failed" | undefined>();
  // @ts-expect-error a task has run or tasks
  await tasks([{ title: "nothing" }]);
});

test("track keeps the kind of its iterable", () => {
  expectTypeOf(track([1])).toEqualTypeOf<Iterable<number>>();
  expectTypeOf(track({} as AsyncGenerator<string>)).toEqualTypeOf<AsyncIterable<string>>();
  expectTypeOf(track(lines())).toEqualTypeOf<Iterable<string> & AsyncIterable<string>>();
});
