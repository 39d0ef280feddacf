import { call, code, toSource } from "../source.js";
import { LISTENERS, type Script, type Step } from "./scripts.js";

/** The text by which a step is known on the screen. */
export const cueOf = (index: number) => `Step-${index}`;

// A bar stays until the driver makes its file, and then for a few more frames, in which it could take what was typed.
const PRELUDE = `import { appendFileSync, existsSync } from "node:fs";
import process from "node:process";
import * as t from "ttykit/prompts";
const note = (name, value) => appendFileSync("notes", JSON.stringify([name, value]) + "\\n");
const pause = (ms) => new Promise((done) => setTimeout(done, ms));
const stop = new AbortController();
async function work(label) {
  const bar = t.progress({ label });
  while (!existsSync(label)) await pause(10);
  for (let frame = 0; frame < 3; frame++) await pause(110), bar.advance();
  bar.done();
  return "done";
}
note("pid", process.pid);`;

function stepSource({ name, args, options }: Step, index: number) {
  const cue = cueOf(index);
  const step =
    name === "progress"
      ? call("work", cue)
      : call(`t.${name}`, cue, ...args, { ...options, signal: code("stop.signal") });
  return `  note("${cue}", await ${toSource(step)});`;
}

/** A program that takes the steps, and notes in a file what each gives. */
export function programSource({ steps, listener, onCancel, isOnOldDeno }: Script) {
  return [
    PRELUDE,
    listener ? `process.on("SIGINT", () => { note("heard", true); ${LISTENERS[listener]} });` : "",
    onCancel ? toSource(call("t.configurePrompts", { onCancel })) : "",
    "try {",
    ...steps.map(stepSource),
    '} catch (error) { note("threw", typeof error.code === "string" ? error.code : error.name); process.exitCode = 1; }',
    // There 0.1 sometimes leaves a read waiting, which keeps the program alive.
    isOnOldDeno ? "process.exit();" : "",
  ].join("\n");
}
