// How a program gives way to what is around it: a calling script, a child that asks, a CI log and a test.
import { describe, expect, test } from "vitest";
import { packedProject } from "../support/install.js";
import { driver, RUNTIMES } from "./runtimes.js";
import { starter, watched } from "./terminal-support.js";

const folder = packedProject();

describe.each(RUNTIMES)("$name", ({ name, command, restricted = command, drainsUnderAwait }) => {
  const start = starter(folder, command);

  describe("onCancel", () => {
    // The outer shell survives SIGINT to report, and the inner one is a plain script.
    const line = `trap : INT; ${watched('(for round in 1 2; do app; echo "round $round: $?"; done)')}`;
    const asking = (onCancel: string) =>
      `p.progress({ label: "bar" }); await p.confirm("Go?", { onCancel: "${onCancel}" }).catch(() => {}); report("went on");`;

    test("exit lets a calling script go on", async () => {
      const session = start(asking("exit"), { line });
      await session.answer("Go?", "\x03");
      await session.answer(/round 1: 130\n.*\n◆ Go\?/, "\x03");
      expect(await session.ended()).toMatch(/round 2: 130\nstatus 0, restored$/);
    });

    test("interrupt stops it, although other work is under way", async () => {
      const session = start(`setInterval(() => {}, 1000); ${asking("interrupt")}`, { line });
      await session.answer("Go?", "\x03");
      expect(await session.ended()).toMatch(/^■ Go\?\n■ bar.*\n+status 130, restored$/);
      expect(session.report()).toBe("");
    });

    test("interrupt stops it after the program's listener has run once", async () => {
      const body = `process.on("SIGINT", () => report("heard"));
        p.confirm("Go?", { onCancel: "interrupt" }).finally(() => report("went on"));`;
      const session = start(body, { line });
      await session.answer("Go?", "\x03");
      expect(await session.ended()).toMatch(/^■ Go\?\n+status 130, restored$/);
      expect(session.report()).toBe("heard\n");
    });
  });

  test.each([
    ["blocks", `() => cp.spawnSync("sh", script, { stdio: "ignore" }).status`],
    ["waits", `() => new Promise((done) => cp.spawn("sh", script, { stdio: "ignore" }).on("exit", done))`],
  ])("a child that opens the terminal itself has it while suspend %s", async (_, work) => {
    const session = start(`import cp from "node:child_process";
      const script = ["-c", 'exec <>/dev/tty >&0; printf "Password: "; read word; echo "got $word"'];
      const bars = [p.progress({ label: "one" }), p.progress({ label: "two" })];
      const answer = p.ask("Name?");
      await gate(1);
      report(await p.suspend(${work}));
      report(await answer);
      for (const bar of bars) bar.done({ clear: true });`);
    await session.answer("Name?", "A");
    await session.waitFor("Name? A");
    session.open(1);
    await session.answer(/^Password:$/, "sesame\r");
    await session.answer(/two.*\n◆ Name\? A$/, "da\r");
    expect(await session.ended()).toBe("Password: sesame\ngot sesame\n✔ Name? Ada\nstatus 0, restored");
    expect(session.report()).toBe("0\nAda\n");
  });

  test("in CI a terminal gets lines, which name a task that hangs, and questions still show", async () => {
    const body = `await p.tasks([{ title: "all", tasks: [{ title: "slow", run: () => gate(1) }] }]); await p.confirm("Go?");`;
    const session = start(body, { env: { CI: "true" } });
    await session.waitFor(/^❯ all > slow {2}still running after 1\ds$/);
    session.open(1);
    await session.answer("◆ Go?", "y\r");
    expect(await session.ended()).toMatch(/\n✔ all > slow.*\n✔ all.*\n✔ Go\? Yes\nstatus 0, restored$/);
  });

  if (drainsUnderAwait || name === "Deno") {
    test("naming long work does not keep alive a program that has nothing left to wait for", () => {
      const body = `import * as p from "ttykit/prompts"; p.progress();
        await p.tasks([{ title: "stuck", run: () => new Promise(() => {}) }]);`;
      const { stderr, status } = driver(folder, command).shell("app", body);
      expect([status, /never (finished|resolved)/.test(stderr)]).toEqual([1, true]);
    });
  }

  test("startForTest works with no permission, and leaves the real terminal alone", async () => {
    const body = `import * as p from "ttykit/prompts"; import { startForTest } from "ttykit/testing";
      const app = startForTest(async () => {
        p.progress({ label: "bar" }).succeed();
        await sleep(20);
        await p.search("Find?", async (text) => [text + "!"]);
        await p.ask("Name?");
      });
      await app.waitFor("Find?", { timeout: 30_000 });
      await app.type("a");
      await app.press("enter", "ctrl+c");
      t.writeLine(JSON.stringify([app.screen(), (await app.result).status]));`;
    const session = driver(folder, restricted).terminal(body);
    expect((await session.exited).status).toBe(0);
    expect(session.screen.text()).toBe('["✔ bar\\n✔ Find? a!\\n■ Name?",130]');
    expect(session.output()).not.toContain("\x1b[?");
  });
});
