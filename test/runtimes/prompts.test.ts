import { describe, expect, test } from "vitest";
import { scratchFolder } from "../support/files.js";
import { packedProject } from "../support/install.js";
import { driver, RUNTIMES } from "./runtimes.js";

const folder = packedProject();
const IMPORTS = 'import { ask, confirm, password, progress, select } from "ttykit/prompts";';
const [UP, DOWN, LEFT, HOME, END, DELETE] = ["\x1b[A", "\x1bOB", "\x1b[D", "\x1b[H", "\x1b[4~", "\x1b[3~"];
/** Prints the status, and whether the terminal's modes are as before. */
const WATCHED = 'before=$(stty -g); app; status=$?; [ "$(stty -g)" = "$before" ] && echo "status $status, restored"';
const isCursorShown = (output: string) => output.lastIndexOf("\x1b[?25h") >= output.lastIndexOf("\x1b[?25l");

describe.each(RUNTIMES)("$name", ({ command, restricted = command }) => {
  const start = (body: string, options = {}, runtime = restricted) =>
    driver(folder, runtime).shellInTerminal(WATCHED, IMPORTS + body, options);
  /** Waits for each text and types its keys. Gives the last screen. */
  async function play(session, ...turns: [string | RegExp, string][]) {
    for (const [shown, keys] of turns) {
      await session.waitFor(shown);
      session.type(keys);
    }
    await session.exited;
    expect(isCursorShown(session.output())).toBe(true);
    return session.screen.text();
  }

  test("Backspace takes a whole CJK character or emoji", async () => {
    const session = start(`t.writeLine(JSON.stringify(await ask("Name?")));`);
    const shown = await play(
      session,
      ["Name?", "a日本👨‍👩‍👧"],
      ["👧", "\x7f"],
      [/日本$/, "\x7f"],
      [/a日$/, `e\u0301${LEFT}${LEFT}\x7fß${HOME}x${END}!\r`],
    );
    expect(shown).toBe('Name? xß日e\u0301!\n"xß日e\u0301!"\nstatus 0, restored');
  });

  test("an answer longer than the line is edited across rows", async () => {
    const session = start(`await ask("Q?");`, { columns: 12 });
    await play(
      session,
      ["Q?", "一二三四五六七八九十"],
      ["十", `${HOME}${DELETE}`],
      [/^Q\? 二三四五\n六七八九十$/, "\x0b"],
      [/^Q\?$/, "ok\r"],
    );
    expect(session.screen.text()).toMatch(/^Q\? ok\nstatus 0/);
  });

  test("a terminal asks again, and keys typed ahead reach later reads", async () => {
    const session = start(
      `t.writeLine([await ask("Port?", { type: t.integer() }), await confirm("Sure?"), t.readLine(), t.readLine()].join());`,
    );
    expect(await play(session, ["Port?", "x\r80\ry\rahead\r"], ["(y/n) y", "later\r"])).toBe(
      'Port? x\nThe answer needs a whole number, but got "x"\nPort? 80\nSure? (y/n) y\nlater\n80,true,ahead,later\nstatus 0, restored',
    );
  });

  test("a paste stays within its question", async () => {
    const session = start(`t.writeLine([await ask("A?"), await confirm("B?", { default: true })].join());`);
    const shown = await play(
      session,
      ["A?", "\x1b[200~one\r\ntwo\r\r\x1b[201~"],
      ["one two", "\x1b\x7f2\r"],
      ["B?", "n\r"],
    );
    expect(shown).toBe("A? one 2\nB? (Y/n) n\none 2,false\nstatus 0, restored");
    expect(session.screen.terminal.modes.bracketedPasteMode).toBe(false);
  });

  test.each(["xterm", "dumb"])("a password is never shown (TERM=%s)", async (TERM) => {
    const session = start(`t.writeLine(String((await password("Token:")) === "hünter2"));`, { env: { TERM } }, command);
    expect(await play(session, ["Token:", "hünter3\x7f2\r"])).toBe("Token:\ntrue\nstatus 0, restored");
    expect(session.output()).not.toContain("nter");
  });

  test("a list longer than the screen scrolls", async () => {
    const session = start(
      `t.writeLine(await select("Pick", Array.from({ length: 50 }, (_, n) => "項目 " + (n + 1))));`,
      { rows: 6 },
    );
    const shown = await play(
      session,
      [/^Pick\n> 項目 1\n {2}項目 2\n {2}項目 3\n {2}項目 4\n {2}1\/50$/, DOWN.repeat(9)],
      [/^Pick\n {2}項目 7\n.*\n.*\n> 項目 10\n {2}10\/50$/, `${HOME}${UP}${UP}`],
      ["> 項目 49", "\r"],
    );
    expect(shown).toBe("Pick 項目 49\n項目 49\nstatus 0, restored");
  });

  test.each([`ask("Q?")`, `password("Q?")`, `select("Q?", ["a"])`])(
    "Ctrl+C in %s gives status 130",
    async (question) => {
      expect(await play(start(`await ${question}; t.write("went on");`), ["Q?", "\x03"])).toBe(
        "Q?\nstatus 130, restored",
      );
    },
  );

  test("Ctrl+D gives the default, and a signal to abort restores the terminal", async () => {
    const session = start(`t.writeLine(await ask("A?", { default: "x" }));
      await select("B?", ["a"], { signal: AbortSignal.timeout(200) }).catch((error) => t.writeLine(error.name));`);
    expect(await play(session, ["A?", "\x04"])).toBe("A? (x)\nx\nB?\nTimeoutError\nstatus 0, restored");
  });

  test.each([
    ["process.exit(5)", /^Q\?\nstatus 5, restored$/],
    [`process.kill(process.pid, "SIGTERM")`, /^Q\?\nstatus 143, restored$/],
    [`throw new Error("boom")`, /boom.*status 1, restored$/s],
  ])("the terminal is restored after %s", async (ending, expected) => {
    expect(await play(start(`setTimeout(() => { ${ending}; }, 200); select("Q?", ["a"]);`, {}, command))).toMatch(
      expected,
    );
  });

  test.each([`password("Q?")`, `select("Q?", ["a"])`])(
    "a crash during %s restores echo and the cursor first",
    async (question) => {
      const body = `import { installCrashHandler } from "ttykit/crash"; installCrashHandler({ app: "demo" });
      setTimeout(() => { throw new Error("boom"); }, 200); await ${question};`;
      const session = start(body, { env: { HOME: scratchFolder() }, columns: 200 }, command);
      expect(await play(session)).toMatch(/^Q\?\ndemo crashed: Error: boom\nThe report is in .*\nstatus 1, restored$/);
    },
  );

  test("piped answers work for all four, and progress logs a line", () => {
    const body = `t.write([await ask("A"), await confirm("B"), await password("C"), await select("D", ["x", "y"])].join()); progress({ label: "end" }).done();`;
    const { stdout, stderr } = driver(folder, restricted).shell("printf 'é\\nn\\ns\\n2\\n' | app", IMPORTS + body);
    expect([stdout, stderr]).toEqual(["é,false,s,y", expect.stringMatching(/\nend {2}\ds\n$/)]);
  });

  test("a spinner does not hold the process open", async () => {
    expect(await play(start(`progress({ label: "left over" });`))).toMatch(/left over.*\nstatus 0, restored$/);
  });
});
