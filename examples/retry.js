#!/usr/bin/env node
// A wrapper, which passes a command through untouched. Try: node examples/retry.js --times 2 --wait 1s ls -d /
import { spawnSync } from "node:child_process";
import { constants } from "node:os";
import { setTimeout } from "node:timers/promises";
import { command, duration, eformatLine, integer, isMain, option, positional, run, sanitize, string } from "ttykit";

export const retry = command({
  name: "retry",
  description: "Run a program until it succeeds.",
  stopAtOperand: true,
  options: {
    times: option(integer({ min: 1 }), { short: "n", default: 3, description: "How often to try" }),
    wait: option(duration(), { short: "w", default: 500, description: "The pause between tries" }),
  },
  positionals: {
    program: positional(string(), { required: true, description: "What to run" }),
    words: positional(string(), { variadic: true, description: "Its arguments, even those that look like options" }),
  },
  footer: "The exit status is that of the last try, or 127 if the program cannot be started.",
  async run({ times, wait, program, words }, { fail, setStatus }) {
    for (let tries = 1; ; tries++) {
      const { error, status, signal } = spawnSync(program, words, { stdio: "inherit" });
      if (error) fail(`cannot start ${sanitize(program)}: ${error.code}`, 127);
      if (signal) return setStatus(128 + constants.signals[signal]);
      if (status === 0 || tries === times) return setStatus(status);
      eformatLine("Try %d of %d ended with status %d", tries, times, status);
      await setTimeout(wait);
    }
  },
});

if (isMain(import.meta)) await run(retry);
