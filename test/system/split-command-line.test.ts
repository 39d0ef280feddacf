import { expect, test } from "vitest";
import { splitCommandLine } from "../../src/index.js";
import { runModule, runProgram } from "../support/child.js";
import { seeded } from "../support/random.js";

/** Prints the words of each argument, or nothing if it has a syntax error, which ends only the subshell. */
const SCRIPT = String.raw`for text; do (eval "printf '%s\0' start $text"); printf '|'; done`;

test("seeded texts split as sh splits them", () => {
  const random = seeded(14);
  const atoms = ["a", "é", " ", "\t", "'", '"', "\\", "\\\\", "\\\n", "''", '""'];
  // A line break that nothing quotes would end the shell's command.
  const texts = Array.from({ length: 500 }, () =>
    random
      .list(0, 9, () => random.pick(atoms))
      .join("")
      .replace(/\\+\n/g, "\\\n"),
  );
  const answers = runProgram("sh", ["-c", SCRIPT, "sh", ...texts]).stdout.split("|");
  for (const [index, text] of texts.entries()) {
    if (answers[index] === "") expect(() => splitCommandLine(text), text).toThrow("is not closed");
    else expect(splitCommandLine(text), text).toEqual(answers[index].split("\0").slice(1, -1));
  }
  expect(answers.filter(Boolean).length).toBeGreaterThan(200);
});

test.each([
  ["", "a"],
  ["'", "a "],
  ['"', "a "],
])("a word of 10 MB between %j fits in 64 MB of memory", (quote, piece) => {
  const source = `import { splitCommandLine } from "ttykit"; const quote = ${JSON.stringify(quote)};
    console.log(splitCommandLine(quote + "".padEnd(1e7, "${piece}") + quote + " b").map((word) => word.length));`;
  const env = { NODE_OPTIONS: "--max-old-space-size=64" };
  expect(runModule(source, { env })).toMatchObject({ stdout: "[ 10000000, 1 ]\n", status: 0 });
});
