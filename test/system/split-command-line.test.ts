import { expect, test } from "vitest";
import { splitCommandLine } from "../../src/index.js";
import { runProgram } from "../support/child.js";
import { seeded } from "../support/random.js";

test("seeded texts split as sh splits them", () => {
  const random = seeded(14);
  const atoms = ["a", "é", " ", "\t", "'", '"', "\\", "\\\\", "\\\n", "''", '""'];
  let agreed = 0;
  for (let round = 0; round < 500; round++) {
    // A line break that nothing quotes would end the shell's command.
    const text = random
      .list(0, 9, () => random.pick(atoms))
      .join("")
      .replace(/\\+\n/g, "\\\n");
    const { stdout, status } = runProgram("sh", ["-c", `printf '%s\\0' start ${text}`]);
    if (status !== 0) expect(() => splitCommandLine(text), text).toThrow("is not closed");
    else {
      expect(splitCommandLine(text), text).toEqual(stdout.split("\0").slice(1, -1));
      agreed++;
    }
  }
  expect(agreed).toBeGreaterThan(200);
});
