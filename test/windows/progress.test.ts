import { expect, test } from "vitest";
import { hasRawMode, windowsProject } from "./wine.js";

const { inConsole } = windowsProject();

// Wine's console does not follow the escapes, so where the lines stand cannot be checked.
test.runIf(hasRawMode)("tasks run under a bar, with a question and a child among them", async () => {
  const session = inConsole(
    `import { spawnSync } from "node:child_process"; import { confirm, progress, tasks } from "ttykit/prompts";
    const bar = progress({ label: "größe" });
    const child = () => spawnSync("cmd", ["/c", "exit 3"], { stdio: "inherit" }).status;
    const results = await tasks([{ title: "Ask", run: () => confirm("Sure?") }, { title: "Child", run: child }]);
    bar.succeed(); t.write(results.map(({ value }) => value).join());`,
    "stdout",
  );
  await session.waitFor("Sure?");
  session.type("y\r");
  expect(await session.finished()).toMatchObject({ status: 0, file: "true,3" });
  expect(session.output()).toContain("größe");
});
