// A program that upgrades itself, drops its rights or runs under mock-fs can no longer read the package's files.
import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { root } from "../../support/files.js";
import { checkoutOf } from "../project.js";
import { COMMITS } from "../releases.js";
import { calls } from "./calls/part.js";
import { commandLines } from "./command-lines/part.js";
import { inputsFor } from "./compare.js";
import { evaluate } from "./evaluate.js";

// The probes need runForTest, so it runs once beforehand. Otherwise its failure would hide that of every input.
const VANISH = `await t.runForTest(t.command({ run() {} }));
  (await import("node:fs")).rmSync("node_modules", { recursive: true });`;
const inputs = [calls, commandLines].flatMap((part) => inputsFor({ ...part, count: 1000 }, "0.1"));

/** The inputs whose outcome changes when the package is removed after its import. */
async function harmedInputs(checkout: string) {
  const [whole, vanished] = await Promise.all([evaluate(checkout, inputs), evaluate(checkout, inputs, VANISH)]);
  return inputs.flatMap(({ source }, at) =>
    isDeepStrictEqual(whole[at], vanished[at]) ? [] : [{ source, ...vanished[at] }],
  );
}

test("0.1 needs no file of its package once it is imported", async () => {
  expect(await harmedInputs(checkoutOf(COMMITS["0.1"]))).toEqual([]);
});

test("0.2 is found to need them for help", async () => {
  const harmed = await harmedInputs(checkoutOf(COMMITS["0.2"]));
  expect(harmed.filter(({ source, error }) => error && source.includes("t.help(")).length).toBeGreaterThan(0);
});

// The build reads parts of itself at their first call. Once it no longer does, this turns red until `fails` is removed.
test.fails("today's build needs no file of its package once it is imported", async () => {
  expect(await harmedInputs(root)).toEqual([]);
});
