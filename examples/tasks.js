#!/usr/bin/env node
// A release as a tree of tasks. The work is pretended; with --fail, one test goes wrong.
import { setTimeout as sleep } from "node:timers/promises";
import { command, flag, run } from "ttykit";
import { tasks } from "ttykit/prompts";

/** A task that goes through some files. */
const over = (title, files, check = () => {}) => ({
  title,
  async run({ update, signal }) {
    for (const file of files) {
      update(file);
      await sleep(400, undefined, { signal });
      check(file);
    }
  },
});

await run(
  command({
    name: "tasks",
    description: "Pretends to check and build a release.",
    options: { fail: flag({ description: "Let a test fail" }) },
    async run(values, { fail }) {
      const test = (file) => {
        if (values.fail && file === "cart.test.js") throw new Error(`${file}: expected 3 items, but got 2`);
      };
      try {
        await tasks([over("Install", ["left-pad", "is-odd"])]);
        await tasks(
          [
            {
              title: "Lint",
              tasks: [over("Styles", ["site.css"]), over("Scripts", ["app.js", "cart.js", "pay.js", "user.js"])],
            },
            {
              title: "Test",
              tasks: [
                over("Unit", ["app.test.js", "cart.test.js", "pay.test.js"], test),
                over("Browser", ["checkout"]),
              ],
            },
            { ...over("Translate", ["de.json"]), skip: "no new text" },
            over("Build", ["app.min.js", "site.min.css"]),
          ],
          { concurrency: 2 },
        );
      } catch {
        fail("nothing was released");
      }
    },
  }),
);
