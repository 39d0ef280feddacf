import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../support/files.js";
import { packedProject } from "../support/install.js";
import { startInTmux } from "../support/tmux.js";
import { driver, offline, RUNTIMES } from "./runtimes.js";
import { count, gates } from "./terminal-support.js";

const folder = packedProject();
const EARLIER = `for (let n = 0; n < 30; n++) t.writeLine("earlier " + n);`;
const earlier = Array.from({ length: 30 }, (_, n) => `earlier ${n}\n`).join("");

describe.each(RUNTIMES)("$name", ({ command }) => {
  /** Types `line` into a shell in which `app` is the program. */
  async function start(body: string, line = "app") {
    const { prelude, open } = gates(folder);
    const bin = scratchFolder();
    const words = [...command, driver(folder, command).save(prelude + body)].map((word) => `'${word}'`);
    writeFileSync(join(bin, "app"), `#!/bin/sh\nexec ${words.join(" ")}\n`, { mode: 0o755 });
    const session = await startInTmux(folder, { env: { ...offline, PATH: `${bin}:${process.env.PATH}` } });
    session.type(`${line}\r`);
    return { ...session, open };
  }

  test("30 bars on 24 rows leave no frame in the scrollback", async () => {
    const session =
      await start(`${EARLIER} const bars = Array.from({ length: 30 }, (_, n) => p.progress({ label: "bar " + n, total: 20 }));
      for (let n = 0; n < 20; n++) { for (const bar of bars) bar.advance(); if (n % 5 === 0) console.log("log " + n); await sleep(30); }
      await gate(); for (const bar of bars) bar.done({ clear: true });`);
    await session.waitFor(/bar 21 .*100%.*\n… 8 more$/);
    session.open();
    await session.waitFor(/\$$/);
    expect(session.text()).toBe(`$ app\n${earlier}log 0\nlog 5\nlog 10\nlog 15\n$`);
  });

  test("a frame on the top row is not copied to the scrollback", async () => {
    const session = await start(
      `const bar = p.progress({ label: "working" }); await p.select("Pick", ["one", "two"]); console.log("logged"); bar.succeed();`,
      String.raw`printf '\033[H\033[2J\033[3J'; app`,
    );
    await session.waitFor(/two/);
    session.type("\x1b[B\r");
    await session.waitFor(/working.*\n\$$/);
    expect(session.ask("history_size")).toBe("0");
    expect(session.text()).toMatch(/^.*Pick.*two\nlogged\n✔ working.*\n\$$/);
  });

  test("narrowing under a single bar leaves one frame", async () => {
    const session = await start(`${EARLIER} const bar = p.progress({ label: "only", total: 1e9 });
      block(1, () => bar.advance()); bar.done({ clear: true });`);
    await session.waitFor(/only.*left/);
    session.resize(30);
    await session.waitFor(/earlier 29\nonly.{1,25}$/);
    session.open();
    await session.waitFor(/\$$/);
    expect(session.text()).toBe(`$ app\n${earlier}$`);
  });

  test("narrowing during a loop that never yields leaves one frame", async () => {
    const session =
      await start(`${EARLIER} const bars = ["first", "second"].map((label) => p.progress({ label, total: 1e9 }));
      block(1, () => bars[0].advance()); for (const bar of bars) bar.done({ clear: true });`);
    await session.waitFor(/first.*left.*\nsecond/);
    session.resize(30);
    await session.waitFor(/earlier 29\nfirst.{1,24}\nsecond.{1,23}$/);
    session.open();
    await session.waitFor(/\$$/);
    expect(session.text()).toBe(`$ app\n${earlier}$`);
  });

  test.each([
    ["end", ""],
    ["start", "\x01"],
  ])("narrowing during ask, with the cursor at the %s, leaves one frame", async (_, keys) => {
    const answer = "0123456789".repeat(6);
    const session = await start(`${EARLIER} console.log((await p.ask("Name?")).length);`);
    await session.waitFor(/Name\?/);
    session.type(answer + keys);
    await session.waitFor(new RegExp(answer));
    session.resize(25);
    await session.waitFor(/earlier 29\n.*Name\?.{0,19}(\n.{1,24})+$/);
    session.type("\r");
    await session.waitFor(/\n60\n\$$/);
    expect(session.text().startsWith(`$ app\n${earlier}`)).toBe(true);
    expect(count(session.text(), "Name?")).toBe(1);
  });

  test.each([
    ["Ctrl+Z", (session) => session.type("\x1a")],
    ["SIGTSTP", (session) => session.open()],
  ])("%s and fg at a password", async (_, stop) => {
    const session = await start(`gate().then(() => process.kill(process.pid, "SIGTSTP"));
      console.log((await p.password("Token:")) === "hunter2"); process.exit();`);
    await session.waitFor(/Token:/);
    stop(session);
    await session.waitFor(/Stopped.*\n\$$/);
    expect(session.ask("cursor_flag")).toBe("1");
    session.type("echo between\r");
    await session.waitFor(/\nbetween\n\$$/);
    session.type("fg\r");
    await session.waitFor(/fg\napp\n.*Token:/);
    session.type("hunter2\r");
    await session.waitFor(/true\n\$$/);
    expect(session.text()).toMatch(
      /^\$ app\n+.*Stopped.*\n\$ echo between\nbetween\n\$ fg\napp\n.*Token:.*\ntrue\n\$$/,
    );
    expect(session.text()).not.toContain("hunter");
  });

  test.each(["await gate()", "block(1, () => bars[0].advance())"])(
    "Ctrl+Z and fg under bars, during %s",
    async (wait) => {
      const session = await start(`const bars = ["a", "b", "c"].map((label) => p.progress({ label: "bar " + label }));
      ${wait}; for (const bar of bars) bar.done({ clear: true });`);
      await session.waitFor(/bar c/);
      session.type("\x1a");
      await session.waitFor(/Stopped.*\n\$$/);
      session.type("echo between\r");
      await session.waitFor(/\nbetween\n\$$/);
      session.type("fg\r");
      await session.waitFor(/fg\napp\n.*bar a.*\n.*bar b.*\n.*bar c.*$/);
      session.open();
      await session.waitFor(/\$$/);
      expect(session.text()).toMatch(/Stopped.*\n\$ echo between\nbetween\n\$ fg\napp\n\$$/);
    },
  );

  test("bars in a background job draw nothing until it is in front", async () => {
    const session = await start(
      `console.log("loaded"); await gate(1); const bars = ["a", "b"].map((label) => p.progress({ label: "bar " + label })); await sleep(250); console.log("started");
      await gate(2); for (const bar of bars) bar.succeed();`,
      "app &",
    );
    // The shell's first prompt and the runtime's start can come in either order.
    await session.waitFor(/loaded/);
    session.type("echo before\r");
    await session.waitFor(/\nbefore\n\$$/);
    session.open(1);
    await session.waitFor(/started$/);
    session.type("echo between\r");
    await session.waitFor(/\nbetween\n\$$/);
    session.type("fg\r");
    await session.waitFor(/bar b/);
    session.open(2);
    await session.waitFor(/\$$/);
    expect(session.text()).toMatch(
      /\nbefore\n\$ started\necho between\nbetween\n\$ fg\napp\n✔ bar a.*\n✔ bar b.*\n\$$/,
    );
  });

  test("an editor has the terminal to itself, and other output waits for it", async () => {
    const session = await start(`process.env.VISUAL = "sh -c 'echo editing; read line; echo $line > $0'";
      const bar = p.progress({ label: "working" }); gate().then(() => { console.log("meanwhile"); bar.succeed(); fs.writeSync(1, "logged\\n"); });
      console.log("got", (await p.editor("Message")).trim());`);
    await session.waitFor(/Message/);
    session.type("\r");
    await session.waitFor(/^\$ app\nWaiting for the editor.* editing$/);
    session.open();
    await session.waitFor(/logged$/);
    session.type("hello\r");
    await session.waitFor(/\$$/);
    expect(session.text()).toMatch(
      /^\$ app\nWaiting for the editor.* editing\nlogged\nhello\nmeanwhile\n✔ working.*\n.*Message.*\ngot hello\n\$$/,
    );
  });
});
