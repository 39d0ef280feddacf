import { describe, expect, test } from "vitest";
import { testCrashHandler } from "../crash/scenarios.js";
import { packedProject } from "../support/install.js";
import { deno, driver, RUNTIMES } from "./runtimes.js";

const folder = packedProject();

describe.each(RUNTIMES)("$name", ({ command }) => {
  const { file, save } = driver(folder, command);
  testCrashHandler((source, args, env) => file(save(source), args, { env }));
});

test("Deno with no permissions prints the log, and asks nothing", async () => {
  const session = driver(folder, [deno, "run"]).terminal(`import { installCrashHandler } from "ttykit/crash";
    installCrashHandler({ app: "demo" }); throw new Error("boom");`);
  expect((await session.exited).status).toBe(1);
  expect(session.screen.text()).toMatch(/Error: boom.*could not be saved/s);
});
