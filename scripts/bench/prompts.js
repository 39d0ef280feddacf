// node scripts/bench/prompts.js [runtime and its flags]
// Types into long lists of the built package on a pseudo-terminal, and times each key until its frame has arrived.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createTerminal, start } from "../terminal.js";

const FRAME_MS = 30;
const RUNS = 5;
const runtime = process.argv.length > 2 ? process.argv.slice(2) : [process.execPath];

/** For each question: what is done, its key, and what the screen shows once the key is answered. */
const STEPS = {
  select: [
    ["Down", "\x1b[B", /❯ package-1-/],
    ["End", "\x1b[F", /❯ package-99999-/],
    ["a letter that all 100,000 match", "e", /\? e\n.*❯ package-0-/],
    ["a second word, that 40,951 match", " 7", /\? e 7\n.*❯ package-7-/],
    ["Backspace", "\x7f", /❯ package-0-/],
  ],
  "select with headings": [
    ["Down", "\x1b[B", /❯ package-1-/],
    ["End", "\x1b[F", /❯ package-99999-/],
    ["a letter that all 100,000 match", "e", /\? e\n.*Group 0 *\n.*❯ package-0-/],
    ["a second word, that 40,951 match", " 7", /\? e 7\n.*Group 0 *\n.*❯ package-7-/],
    ["Backspace", "\x7f", /❯ package-0-/],
  ],
  multiselect: [
    ["Space", " ", /\(1 chosen.*\n.*❯ ◼/],
    ["Tab, to check all", "\t", /\(100000 chosen(.*\n){12}.*◼/],
    ["a letter that all 100,000 match", "e", /chosen\) e/],
  ],
};

const folder = mkdtempSync(join(tmpdir(), "ttykit-bench-"));
const program = join(folder, "list.mjs");
writeFileSync(
  program,
  `import * as prompts from ${JSON.stringify(new URL("../../dist/prompts.js", import.meta.url))};
  const choices = Array.from({ length: 100_000 }, (_, n) => "package-" + n + (n % 10 ? "-utils" : "-café"));
  const [question, hasHeadings] = process.argv[2].split(" ");
  const list = hasHeadings ? choices.flatMap((it, n) => (n % 10 ? it : [{ heading: "Group " + n / 10 }, it])) : choices;
  console.error("ready");
  await prompts[question]("Which?", list);`,
);

/** Each run is a new process, so no key profits from an earlier one of its kind. */
async function measure(question, steps) {
  const child = start(createTerminal(80, 24), [...runtime, program, question], folder);
  const results = [];
  let time = await child.shows(/ready/);
  let bytes = "ready\r\n".length;
  for (const [, key, pattern] of [["", "", /type to filter/], ...steps]) {
    if (key) {
      time = performance.now();
      child.type(key);
    }
    const elapsed = (await child.shows(pattern)) - time;
    // A person's next key does not come at once, and the rest of the frame is counted too.
    await new Promise((done) => setTimeout(done, 100));
    results.push({ elapsed, bytes: child.bytes() - bytes });
    bytes = child.bytes();
  }
  await child.stop();
  return results;
}

console.log("| 100,000 choices | Median | Slowest | Bytes sent | Target |\n| --- | --- | --- | --- | --- |");
try {
  for (const [question, steps] of Object.entries(STEPS)) {
    const runs = [];
    while (runs.length < RUNS) runs.push(await measure(question, steps));
    for (const [index, name] of ["the first frame", ...steps.map(([name]) => name)].entries()) {
      const times = runs.map((run) => run[index].elapsed).sort((a, b) => a - b);
      const [median, slowest] = [times[RUNS >> 1], times.at(-1)];
      const target = index === 0 ? "" : `${FRAME_MS} ms${median > FRAME_MS ? ", missed" : ""}`;
      const cells = [`${median.toFixed(1)} ms`, `${slowest.toFixed(1)} ms`, runs[0][index].bytes, target];
      console.log(`| ${question.replace(/\w+/, "`$&`")}: ${name} | ${cells.join(" | ")} |`);
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}
