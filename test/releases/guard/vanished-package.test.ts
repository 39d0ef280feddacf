// A program that upgrades itself, drops its rights or runs under mock-fs can no longer read the package's files.
import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { root } from "../../support/files.js";
import { checkoutOf } from "../project.js";
import { COMMITS } from "../releases.js";
import { calls } from "./calls/part.js";
import { commandLines } from "./command-lines/part.js";
import { inputsFor } from "./compare.js";
import { entriesOf, evaluate } from "./evaluate.js";

// The probes need runForTest, so it runs once beforehand. Otherwise its failure would hide that of every input.
const VANISH = `await t.runForTest(t.command({ run() {} }));
  (await import("node:fs")).rmSync("node_modules", { recursive: true });`;
const inputs = [calls, commandLines].flatMap((part) => inputsFor({ ...part, count: 700 }, "0.1"));

/** The inputs whose outcome changes when the package is removed after its import. */
async function harmedInputs(checkout: string) {
  const harmed = [];
  // One entry point can load what another needs later, so a program that imports few is tried too.
  for (const entries of [["ttykit", "ttykit/testing"], entriesOf(checkout)]) {
    const [whole, vanished] = await Promise.all(
      ["", VANISH].map((afterImport) => evaluate(checkout, inputs, { entries, afterImport })),
    );
    for (const [at, { source }] of inputs.entries())
      if (!isDeepStrictEqual(whole[at], vanished[at])) harmed.push({ source, ...vanished[at] });
  }
  return harmed;
}

test("0.1 needs no file of its package once it is imported", async () => {
  expect(await harmedInputs(checkoutOf(COMMITS["0.1"]))).toEqual([]);
});

test("0.2 is found to need them for help", async () => {
  const harmed = await harmedInputs(checkoutOf(COMMITS["0.2"]));
  expect(harmed.filter(({ source, error }) => error && source.includes("t.help(")).length).toBeGreaterThan(0);
});

test("today's build needs no file of its package once it is imported", async () => {
  expect(await harmedInputs(root)).toEqual([]);
});
