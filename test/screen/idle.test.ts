import { expect, test } from "vitest";
import { moduleArguments, runModule } from "../support/child.js";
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

test("the main entry cannot even load the screen's code", () => {
  const reachesScreen = (entry: string) =>
    runModule(
      `import fs from "node:fs"; console.log(fs.readFileSync(new URL(import.meta.resolve("${entry}")), "utf8").includes("parts/screen.cjs"));`,
    ).stdout;
  expect([reachesScreen("ttykit"), reachesScreen("ttykit/prompts")]).toEqual(["false\n", "true\n"]);
});
