import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { completionScript, loadAll } from "ttykit";
import { describe, expect, test, vi } from "vitest";
import { completers, ODD } from "../args/completion/completers.js";
import { OLD_BASH, openShell, SHELLS } from "../support/shells.js";

const ANSWERER = new URL("../args/completion/completers.js", import.meta.url).href;
const WAIT = { timeout: 20_000 };

describe.each([SHELLS[0], OLD_BASH, SHELLS[1], SHELLS[3]])("$title", (shell) => {
  /** The script's own five seconds can be too few for a start on a busy machine. */
  const open = async (patience = 25) => {
    const script = completionScript(await loadAll(completers), shell.name);
    expect(script).toContain("sleep 5;");
    return openShell(shell, script.replace("sleep 5;", `sleep ${patience};`), ANSWERER);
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
      expect(await wordsOf(`--odd ${start}\t`)).toEqual(["--odd", ODD[index]]);
    expect(existsSync(join(cwd, "pwned"))).toBe(false);
  });

  test("a completer that prints or throws leaves the shell usable", async () => {
    const { wordsOf, session } = await open();
    expect(await wordsOf("--noisy c\t")).toEqual(["--noisy", "calm"]);
    expect(await wordsOf("--throws z\t --rem\t")).toEqual(["--throws", "z", "--remote"]);
    expect(session.output()).not.toContain("chatter");
  });

  test("a completer that hangs is given up", async () => {
    const { wordsOf, session } = await open(1);
    expect(await wordsOf("--hangs z\t --rem\t")).toEqual(["--hangs", "z", "--remote"]);
    expect(session.output()).not.toMatch(/killed|terminated/i);
  });

  test("Ctrl+C ends a completer, and the line stays whole", async () => {
    const { session, cwd } = await open();
    session.type("N=0 my-app --hangs z\t");
    const pid = await vi.waitFor(() => Number(/\d+(?=\n)/.exec(readFileSync(join(cwd, "hanging"), "utf8"))[0]), WAIT);
    session.type("\x03");
    await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow(), WAIT);
    session.type("y\r");
    await session.waitFor('got0 ["--hangs","zy"]');
  });

  test("no space follows the start of a value, unless compopt is missing", async () => {
    const words = await (await open()).wordsOf("--start s\tx --start m\tx");
    const gap = shell === OLD_BASH ? " " : "";
    expect(words.join(" ")).toBe(`--start src/${gap}x --start mode=${gap}x`);
  });
});
