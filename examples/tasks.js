#!/usr/bin/env node
// A release as chains of tasks. The work is pretended. Try it with --fail, with --quiet, and with CI=1 before it.
import { setTimeout as sleep } from "node:timers/promises";
import { command, flag, isMain, run } from "ttykit";
import { configurePrompts, log, tasks } from "ttykit/prompts";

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

/** Tasks that run in order, and stop at their own first failure. */
const chain = (title, steps) => ({ title, tasks: steps, concurrency: 1, keepGoing: false });

export const release = command({
  name: "release",
  description: "Pretends to check and build a release.",
  options: {
    fail: flag({ description: "Let a test fail" }),
    quiet: flag({ short: "q", description: "Show only warnings and errors" }),
  },
  async run(values, { setStatus }) {
    if (values.quiet) configurePrompts({ display: "none" });
    const test = (file) => {
      if (values.fail && file === "cart.test.js") throw new Error(`${file}: expected 3 items, but got 2`);
    };
    log.heading("Release 1.4.0");
    const results = await tasks(
      [
        chain("Scripts", [
          over("Lint", ["app.js", "cart.js"]),
          over("Test", ["app.test.js", "cart.test.js", "pay.test.js"], test),
          over("Build", ["app.min.js"]),
        ]),
        chain("Styles", [over("Lint", ["site.css"]), over("Build", ["site.min.css", "print.min.css", "dark.min.css"])]),
        { ...over("Translate", ["de.json"]), skip: "no new text" },
      ],
      { concurrency: 2, keepGoing: true },
    );
    const failures = results.filter(({ status }) => status === "failed");
    for (const { title, error } of failures) log.error(`${title} cannot be released\n${error.message}`);
    if (failures.length > 0) setStatus(1);
    else log.success("Ready to publish");
  },
});

if (isMain(import.meta)) await run(release);
