import { expect, test } from "vitest";
import { windowsProject } from "./wine.js";

const { inConsole, fromParent } = windowsProject();

test("questions take keys from the console", async () => {
  const session = inConsole(
    `import { ask, password, select } from "ttykit/prompts";
    t.write([await ask("Name?"), await password("Token:"), await select("Pick", ["one", "two"])].join());`,
    "stdout",
  );
  for (const [shown, keys] of [
    ["Name?", "Züricx\x7fh\r"],
    ["Token:", "sécret\r"],
    ["two", "\x1b[B\r"],
  ]) {
    await session.waitFor(shown);
    session.type(keys);
  }
  expect(await session.finished()).toMatchObject({ status: 0, file: "Zürich,sécret,two" });
  expect(session.output()).not.toContain("cret");
});

test("a crash leaves a report in the per-user folder", async () => {
  const parent = `const { status, stderr } = spawnSync(app, args); const path = /is in (.*)/.exec(stderr)[1];
    return [status, path, fs.readFileSync(path, "utf8")];`;
  const body = `import { installCrashHandler } from "ttykit/crash"; installCrashHandler({ app: "demo" }); throw new Error("größe");`;
  expect(await fromParent(parent, body)).toEqual([
    1,
    expect.stringMatching(/\\AppData\\Local\\demo\\Log\\demo\.\d+\.log$/),
    expect.stringContaining("Error: größe"),
  ]);
});
