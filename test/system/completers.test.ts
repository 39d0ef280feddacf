import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { completionScript, loadAll } from "ttykit";
import { describe, expect, test, vi } from "vitest";
import { completers, ODD } from "../args/completion/completers.js";
import { escapedFor, OLD_BASH, openShell, POWERSHELL, SHELLS } from "../support/shells.js";

const ANSWERER = new URL("../args/completion/completers.js", import.meta.url).href;
const WAIT = { timeout: 20_000 };

describe.each([SHELLS[0], OLD_BASH, SHELLS[1], SHELLS[3], POWERSHELL])("$title", (shell) => {
  /** The script's own five seconds can be too few for a start on a busy machine. */
  const open = async (patience = 25) => {
    const script = completionScript(await loadAll(completers), shell.name);
    const waitOf = (seconds: number) => (shell === POWERSHELL ? `WaitOne(${seconds}000)` : `sleep ${seconds};`);
    expect(script).toContain(waitOf(5));
    return openShell(shell, script.replace(waitOf(5), waitOf(patience)), ANSWERER);
  };

  test("only a completer starts the program, and it sees the words so far", async () => {
    const { wordsOf, cwd, session } = await open();
    expect(await wordsOf("--rem\tf\tsh\t")).toEqual(["--remote", "fork", "show"]);
    expect(existsSync(join(cwd, "started"))).toBe(false);
    expect(await wordsOf("--branch ma\t")).toEqual(["--branch", "main"]);
    expect(readFileSync(join(cwd, "started"), "utf8")).toBe("x");
    expect(await wordsOf("--remote fork show -bm\tit\t")).toEqual(["--remote", "fork", "show", "-bmy-idea", "item-7"]);
    expect(await wordsOf("--branch=me\t", "../my-app")).toEqual(["--branch=mend-docs"]);
    expect(await wordsOf("--tags a,b --tags c,d\t", "~/my-app")).toEqual(["--tags", "a,b", "--tags", "c,d-after-2"]);
    session.type(shell.name === "bash" ? "my-app -b m\t\t" : "my-app -b m\t");
    await session.waitFor(shell.name === "bash" ? /main +mend-docs/ : /mend-docs .*On origin/);
    expect(existsSync(join(cwd, "pwned"))).toBe(false);
  });

  test("a candidate stays text", async () => {
    const { wordsOf, cwd } = await open();
    for (const [index, start] of ["it", "sa", "\\$", "\\`", "li", "\\*", "ca", "x"].entries())
      expect(await wordsOf(`--odd ${escapedFor(shell, start)}\t`)).toEqual(["--odd", ODD[index]]);
    expect(existsSync(join(cwd, "pwned"))).toBe(false);
  });

  test("a completer that prints or throws leaves the shell usable", async () => {
    const { wordsOf, session } = await open();
    expect(await wordsOf("--noisy c\t")).toEqual(["--noisy", "calm"]);
    expect(await wordsOf("--throws z\t --rem\t")).toEqual(["--throws", "z", "--remote"]);
    expect(await wordsOf("--throws new\t")).toEqual(["--throws", "new"]);
    expect(session.output()).not.toContain("chatter");
  });

  test("a completer that hangs is given up", async () => {
    const { wordsOf, session, cwd } = await open(1);
    expect(await wordsOf("--hangs z\t --rem\t")).toEqual(["--hangs", "z", "--remote"]);
    // On a busy machine it can be ended before it has begun.
    const pid = existsSync(join(cwd, "hanging")) && Number(readFileSync(join(cwd, "hanging"), "utf8"));
    if (pid) await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow(), WAIT);
    expect(session.output()).not.toMatch(/killed|terminated/i);
  });

  // To PowerShell's line editor, Ctrl+C is a key that waits its turn.
  if (shell !== POWERSHELL)
    test("Ctrl+C ends a completer, and the line stays whole", async () => {
      const { session, cwd } = await open();
      session.type("export N=0; my-app --hangs z\t");
      const pid = await vi.waitFor(() => Number(/\d+(?=\n)/.exec(readFileSync(join(cwd, "hanging"), "utf8"))[0]), WAIT);
      session.type("\x03");
      await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow(), WAIT);
      session.type("y\r");
      await session.waitFor('got0 ["--hangs","zy"]');
    });

  test("no space follows the start of a value", async () => {
    const words = await (await open()).wordsOf("--start s\tx --start m\tx");
    expect(words.join(" ")).toBe("--start src/x --start mode=x");
  });
});
