// 0.1 asked questions on Deno 2.1 to 2.7, whose `process.stdin` cannot be paused without losing keys.
import { expect, test } from "vitest";
import { starter } from "../runtimes/terminal-support.js";
import { root } from "../support/files.js";
import { projectUsing } from "./project.js";
import { OLD_DENO } from "./releases.js";

const start = (body: string) => starter(projectUsing(root), OLD_DENO)(body);
const READLINE = `const lines = (await import("node:readline/promises")).createInterface(process.stdin, process.stdout);`;

test("several questions get each key, however the keys are spaced", async () => {
  const session = start(
    `report([await p.select("Level?", ["low", "high"]), await p.ask("Name?"), await p.confirm("Sure?")]);`,
  );
  await session.answer("Level?", "\x1b[B\r");
  await session.answer("Name?", "A");
  await session.answer("Name? A", "da\r");
  await session.answer("Sure?", "y\r");
  await session.reported("high,Ada,true\n");
  expect(await session.ended()).toMatch(/status 0, restored$/);
});

test("a password is kept from an open readline interface", async () => {
  const session = start(`${READLINE} report(await p.password("Token:")); process.exit();`);
  await session.answer("Token:", "hunter2\r");
  await session.reported("hunter2\n");
  expect(await session.ended()).not.toContain("hunter");
});

test("a readline interface that has been closed takes no key", async () => {
  const session = start(`${READLINE} await lines.question("User? "); lines.close(); report(await p.ask("Name?"));`);
  await session.answer("User?", "bo\r");
  await session.answer("Name?", "Ada\r");
  await session.reported("Ada\n");
});
