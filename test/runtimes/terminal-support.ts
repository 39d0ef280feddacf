import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

/** Lets a program stop at `await gate(n)` or `block(n)` until the test calls `open(n)`, so that neither waits for a clock. */
export function gates(folder: string) {
  const prefix = join(folder, randomUUID());
  return {
    open: (step = 1) => writeFileSync(`${prefix}.${step}`, ""),
    /** A file that the program can write as `report`. */
    report: `${prefix}.report`,
    prelude: `import fs from "node:fs"; import * as p from "ttykit/prompts";
      const report = (text) => fs.appendFileSync(${JSON.stringify(`${prefix}.report`)}, text + "\\n");
      const isOpen = (step = 1) => fs.existsSync(${JSON.stringify(prefix)} + "." + step);
      const gate = async (step) => { while (!isOpen(step)) await sleep(10); };
      const block = (step, each) => { while (!isOpen(step)) { each?.(); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10); } };\n`,
  };
}

export const count = (text: string, part: string) => text.split(part).length - 1;
