import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { moduleArguments } from "../support/child.js";
import { root } from "../support/files.js";
import { startInPty } from "../support/pty.js";

const STATE = `const state = () => JSON.stringify([process.eventNames().map((name) => [String(name), process.listenerCount(name)]),
  Object.hasOwn(process.stdout, "write"), Object.hasOwn(process.stderr, "write"), fs.readdirSync("/dev/fd").length]);`;

test.each([
  ["a program that shows nothing", ""],
  ["a bar and tasks that have ended", `p.progress().done({ clear: true }); await p.tasks([{ title: "a", run() {} }]);`],
])("%s leaves no hook, listener or descriptor", async (_, body) => {
  const source = `import fs from "node:fs"; ${STATE} state(); const before = state();
    const t = await import("ttykit"); const p = await import("ttykit/prompts"); t.writeLine("line"); ${body}
    t.writeLine(state() === before ? "same" : before + state());`;
  const session = startInPty(process.execPath, moduleArguments(source));
  await session.exited;
  expect(session.screen.text()).toMatch(/\nsame$/);
});

/** Whether a built file, or one that it imports, holds the live region. */
function reachesScreen(file: string): boolean {
  const code = readFileSync(join(root, "dist", file), "utf8");
  const imported = [...code.matchAll(/["']\.\/([\w-]+\.c?js)["']/g)].map(([, name]) => name);
  return code.includes("live-region.1") || imported.some(reachesScreen);
}

test.each(["js", "cjs"])("the main entry cannot even load the screen's code: %s", (extension) => {
  expect([reachesScreen(`index.${extension}`), reachesScreen(`prompts.${extension}`)]).toEqual([false, true]);
});
