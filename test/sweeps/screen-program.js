// Carries out the steps that screen.test.ts sends over a socket, and marks the end of each in its output.
import { execFileSync } from "node:child_process";
import { writeSync } from "node:fs";
import { createRequire } from "node:module";
import { connect } from "node:net";
import { createInterface } from "node:readline";
import * as t from "ttykit";
import { ask, progress, select } from "ttykit/prompts";

// Half of the work goes through the other module format, which must share the screen.
const required = createRequire(import.meta.url)("ttykit/prompts");
// With the clock in hand, nothing changes between steps.
let now = 0;
performance.now = () => now;

const WRITERS = {
  write: t.write,
  ewrite: t.ewrite,
  stdout: (text) => process.stdout.write(text),
  stderr: (text) => process.stderr.write(Buffer.from(text)),
  log: (text) => console.log(text.slice(0, -1)),
  error: (text) => console.error(text.slice(0, -1)),
  child: (text) => execFileSync("printf", ["%s", text], { stdio: ["ignore", "inherit", "ignore"] }),
  writeLines: (text) => t.writeLines([text.slice(0, -1)]),
};
const live = new Map();
const STEPS = {
  write: (writer, text) => WRITERS[writer](text),
  bar: (id, total) =>
    live.set(id, (total ? progress : required.progress)({ label: `${id} live`, total: total || undefined })),
  advance: (id) => live.get(id).advance(),
  succeed: (id) => live.get(id).succeed(`${id} over`),
  clear: (id) => live.get(id).done({ clear: true }),
  tasks(id) {
    const ends = [];
    const run = ({ update }) => {
      update("live");
      return new Promise((end) => ends.push(end));
    };
    const all = required.tasks([{ title: id, tasks: ["x", "y"].map((title) => ({ title, run })) }], { concurrency: 2 });
    live.set(id, () => Promise.all([all, ...ends.map((end) => end())]));
  },
  endTasks: (id) => live.get(id)(),
  ask: (id) => live.set("question", ask(id)),
  select: (id) => live.set("question", select(id, ["red", "green", "blue"])),
  answered: () => live.get("question"),
  // Resolves after the tick that notices a new size.
  tick: () => new Promise((resolve) => setTimeout(() => setImmediate(resolve), 101)),
};

for await (const line of createInterface(connect(process.argv[2]))) {
  const [name, ...given] = JSON.parse(line);
  now += 1000;
  await STEPS[name](...given);
  await new Promise(setImmediate);
  writeSync(2, "\x1b]777;step\x07");
}
