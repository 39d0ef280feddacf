import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { scratchFolder } from "../support/files.js";
import { packedProject } from "../support/install.js";
import { driver, RUNTIMES } from "./runtimes.js";

const folder = packedProject(["examples/wizard.js", "wizard.js"]);
const IMPORTS =
  'import { ask, configurePrompts, confirm, editor, multiselect, password, progress, search, select } from "ttykit/prompts";';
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

  /** Runs `ending` from a timer once the question is on the screen. Gives the last screen. */
  async function endDuring(question: string, ending: string, options = {}) {
    const flag = join(scratchFolder(), "shown");
    const body = `import { existsSync } from "node:fs";
      const timer = setInterval(() => { if (existsSync(${JSON.stringify(flag)})) { clearInterval(timer); ${ending}; } }, 10);`;
    const session = start(body + question, options, command);
    await session.waitFor("Q?");
    writeFileSync(flag, "");
    return play(session);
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
    expect(shown).toBe('✔ Name? xß日e\u0301!\n"xß日e\u0301!"\nstatus 0, restored');
  });

  test("an answer longer than the line is edited across rows", async () => {
    const session = start(`await ask("Q?");`, { columns: 12 });
    await play(
      session,
      ["Q?", "一二三四五六七八九十"],
      ["十", `${HOME}${DELETE}`],
      [/^◆ Q\? 二三四\n│ 五六七八\n└ 九十$/, "\x0b"],
      [/^◆ Q\?$/, "ok\r"],
    );
    expect(session.screen.text()).toMatch(/^✔ Q\? ok\nstatus 0/);
  });

  test("a terminal asks again, and keys typed ahead reach later reads", async () => {
    // A record is drawn while the echo is still off, so the last keys wait for a line that follows it.
    const session = start(
      `const answers = [await ask("Port?", { type: t.integer() }), await confirm("Sure?")];
      t.writeLine("Reading");
      t.writeLine([...answers, t.readLine(), t.readLine()].join());`,
    );
    const shown = await play(
      session,
      ["Port?", "x\r"],
      ["▲ Port? x\n└ Needs a whole number", "\x7f80\ry\rahead\r"],
      ["Reading", "later\r"],
    );
    expect(shown).toBe("✔ Port? 80\n✔ Sure? Yes\nReading\nlater\n80,true,ahead,later\nstatus 0, restored");
  });

  test("a paste stays within its question", async () => {
    const session = start(`t.writeLine([await ask("A?"), await confirm("B?", { default: true })].join());`);
    const shown = await play(
      session,
      ["A?", "\x1b[200~one\r\ntwo\r\r\x1b[201~"],
      ["one two", "\x1b\x7f2\r"],
      ["B?", "n\r"],
    );
    expect(shown).toBe("✔ A? one 2\n✔ B? No\none 2,false\nstatus 0, restored");
    expect(session.screen.terminal.modes.bracketedPasteMode).toBe(false);
  });

  test.each(["xterm", "dumb"])("a password is never shown (TERM=%s)", async (TERM) => {
    const session = start(`t.writeLine(String((await password("Token:")) === "hünter2"));`, { env: { TERM } }, command);
    expect(await play(session, ["Token:", "hünter3\x7f2\r"])).toBe(
      `${TERM === "dumb" ? "" : "✔ "}Token:\ntrue\nstatus 0, restored`,
    );
    expect(session.output()).not.toContain("nter");
  });

  test("a list longer than the screen scrolls", async () => {
    const session = start(
      `t.writeLine(await select("Pick", Array.from({ length: 50 }, (_, n) => "項目 " + (n + 1))));`,
      { rows: 6 },
    );
    const shown = await play(
      session,
      [/^◆ Pick\n│ ❯ 項目 1\n(│ {3}項目 \d\n)+│ {3}↓ 4\d more\n└.*$/, DOWN.repeat(9)],
      [/^◆ Pick\n(.*\n)*│ ❯ 項目 10\n(.*\n)*.*↑ \d more {2}↓ \d+ more\n└.*$/, `${HOME}${UP}${UP}`],
      ["❯ 項目 49", "\r"],
    );
    expect(shown).toBe("✔ Pick · 項目 49\n項目 49\nstatus 0, restored");
  });

  test.each([`ask("Q?")`, `password("Q?")`, `select("Q?", ["a"])`, `search("Q?", () => new Promise(() => {}))`])(
    "Ctrl+C in %s gives status 130",
    async (question) => {
      expect(await play(start(`await ${question}; t.write("went on");`), ["Q?", "\x03"])).toBe(
        "■ Q?\nstatus 130, restored",
      );
    },
  );

  test("Ctrl+D gives the default, and a signal to abort restores the terminal", async () => {
    const session = start(`t.writeLine(await ask("A?", { default: "x" }));
      const stop = new AbortController();
      const source = () => new Promise(() => setTimeout(() => stop.abort()));
      await search("B?", source, { signal: stop.signal }).catch((error) => t.writeLine(error.name));`);
    expect(await play(session, ["A?", "\x04"])).toBe("✔ A? x\nx\n■ B?\nAbortError\nstatus 0, restored");
  });

  test.each([
    ["process.exit(5)", /^■ Q\?\nstatus 5, restored$/],
    [`process.kill(process.pid, "SIGTERM")`, /^■ Q\?\nstatus 143, restored$/],
    [`throw new Error("boom")`, /boom.*status 1, restored$/s],
  ])("the terminal is restored after %s", async (ending, expected) => {
    expect(await endDuring(`select("Q?", ["a"]);`, ending)).toMatch(expected);
  });

  test.each([`password("Q?")`, `select("Q?", ["a"])`])(
    "a crash during %s restores echo and the cursor first",
    async (question) => {
      const body = `import { installCrashHandler } from "ttykit/crash"; installCrashHandler({ app: "demo" });
      await ${question};`;
      const options = { env: { HOME: scratchFolder() }, columns: 200 };
      expect(await endDuring(body, `throw new Error("boom")`, options)).toMatch(
        /^■ Q\?\ndemo crashed: Error: boom\nThe report is in .*\nstatus 1, restored$/,
      );
    },
  );

  test("an asynchronous type that throws asks again, and the editor moves by word", async () => {
    const session =
      start(`const type = async (text) => { await sleep(1); if (text !== "a new name") throw new Error("Taken"); return 1; };
      t.writeLine(String(await ask("Q?", { type, initial: "a name" })));`);
    const shown = await play(
      session,
      ["a name", "\r"],
      ["▲ Q? a name\n└ Taken", "\x1b[1;5Dnew "],
      [/^◆ Q\? a new name$/, "\r"],
    );
    expect(shown).toBe("✔ Q? a new name\n1\nstatus 0, restored");
  });

  test("a coloured label under the pointer is highlighted", async () => {
    const session = start(`await select("Q?", ["a", "b"].map((it) => t.stderrColors.red(it)));`, {
      env: { FORCE_COLOR: "1" },
    });
    await session.waitFor("enter pick");
    expect([1, 2].map((row) => session.screen.styleAt(row, 4))).toEqual(["fg1 bold underline", "fg1"]);
    await play(session, ["Q?", "\r"]);
  });

  test("a slow search gives way to a later one, and a failed one shows its reason", async () => {
    const session = start(`let release;
      t.writeLine(await search("Q?", async (text, { signal }) => {
        if (text === "") return new Promise((done) => { release = () => done([signal.aborted ? "stale" : "not aborted"]); });
        if (text === "x") throw new Error("No network");
        setTimeout(release);
        return [text + "1", text + "2"];
      }));`);
    const shown = await play(session, ["Searching", "x"], ["└ No network", "y"], ["❯ xy1", DOWN], ["❯ xy2", "\r"]);
    expect(shown).toBe("✔ Q? xy2\nxy2\nstatus 0, restored");
    expect(session.output()).not.toMatch(/stale|not aborted/);
  });

  /** Starts a program whose editor is a shell script, and gives the folder of its temporary files too. */
  function withEditor(script: string, body: string, line = "app") {
    const [TMPDIR, path] = [scratchFolder(), join(scratchFolder(), "my editor")];
    writeFileSync(path, `#!/bin/sh\n${script}`, { mode: 0o755 });
    const options = { env: { TMPDIR, VISUAL: `'${path}' --flag`, EDITOR: "false" }, columns: 120 };
    const session = driver(folder, command).shellInTerminal(WATCHED.replace("app", line), IMPORTS + body, options);
    return { ...session, leftovers: () => readdirSync(TMPDIR) };
  }

  test.each([
    ["app", ""],
    ["echo data | app", "data"],
  ])("the editor gets the terminal, and a refused text comes back to it: %s", async (line, data) => {
    const session = withEditor(
      `echo "$1 \${2##*/} has $(wc -l < "$2")" && [ -t 1 ] && read -r line && printf '%s\\r\\n' "$line" >> "$2"`,
      `const validate = (text) => text.endsWith("two") || "Go on";
      const text = await editor("Notes", { initial: "é\\n", extension: ".md", validate, input: "terminal" });
      t.writeLine(JSON.stringify(text) + (${data !== ""} ? t.readLine() : ""));`,
      line,
    );
    const shown = await play(
      session,
      ["enter open", "\r"],
      ["--flag answer.md has 1", "one\r"],
      ["└ Go on", "\r"],
      ["has 2", "two\r"],
    );
    expect(shown).toContain(`two\n✔ Notes · é [+2 lines]\n"é\\none\\ntwo"${data}\nstatus 0, restored`);
    expect(session.leftovers()).toEqual([]);
  });

  test("an editor's line can be a built-in, set a variable or hold several commands", async () => {
    const lines = [":", `A=b sh -c 'echo $A >> "$0"'`, "true && echo c | tee -a >/dev/null"];
    const session = withEditor(
      "",
      `for (const [n, line] of ${JSON.stringify(lines)}.entries()) {
        process.env.VISUAL = line;
        await editor(n + "?", { initial: "a" });
      }`,
    );
    expect(await play(session, ["◆ 0?", "\r"], ["◆ 1?", "\r"], ["◆ 2?", "\r"])).toBe(
      "✔ 0? a\n✔ 1? ab\n✔ 2? ac\nstatus 0, restored",
    );
  });

  test.each([
    ["exit 3", "ended with status 3"],
    ["no-such-editor 2>/dev/null", "was not found"],
    [`printf 'caf\\351\\n' > "$2"`, "UTF-8"],
  ])("an editor that fails gives no answer: %s", async (script, reason) => {
    const session = withEditor(script, `await editor("Q?", { default: "x" });`);
    expect(await play(session, ["enter open", "\r"], [reason, "\x03"])).toBe("■ Q?\nstatus 130, restored");
    expect(session.leftovers()).toEqual([]);
  });

  /** An editor that sends the program a signal, and stays until SIGTERM ends it. */
  function stayingEditor(signal: string) {
    const flag = join(scratchFolder(), "ended");
    return {
      script: `trap 'touch "${flag}"; exit' TERM; trap '' HUP; echo editing; kill -${signal} "$PROGRAM"
        for n in $(seq 300); do sleep 0.1; done`,
      ended: () => vi.waitUntil(() => existsSync(flag), 20_000),
    };
  }

  test("a signal to abort ends the editor", async () => {
    const { script, ended } = stayingEditor("USR2");
    const session = withEditor(
      script,
      `process.env.PROGRAM = String(process.pid);
      const stop = new AbortController();
      process.once("SIGUSR2", () => stop.abort("stopped"));
      await editor("Q?", { signal: stop.signal }).catch(t.writeLine);`,
    );
    expect(await play(session, ["enter open", "\r"])).toBe(
      "Waiting for the editor to close... editing\n■ Q?\nstopped\nstatus 0, restored",
    );
    await ended();
    expect(session.leftovers()).toEqual([]);
  });

  test("SIGTERM ends the editor with the program, and leaves no file", async () => {
    const { script, ended } = stayingEditor("TERM");
    const session = withEditor(script, `process.env.PROGRAM = String(process.pid); await editor("Q?");`);
    expect(await play(session, ["enter open", "\r"])).toMatch(/status 143, restored$/);
    expect(session.leftovers()).toEqual([]);
    await ended();
  });

  test("where nothing can be drawn, a person is asked again by lines", async () => {
    const session = start(
      `t.writeLine(String(await multiselect("Q?", ["a", "b"], { min: 1 })));`,
      { env: { TERM: "dumb" } },
      command,
    );
    expect(await play(session, ["Q?", "\r"], [/but got ""\nQ\?/, "2,a\r"])).toBe(
      '  1) a\n  2) b\nQ? (at least 1, with commas)\nThe answer needs at least 1 choice, but got ""\nQ? (at least 1, with commas) 2,a\na,b\nstatus 0, restored',
    );
  });

  test("where nothing can be drawn, a slow check echoes no secret and can be cancelled", async () => {
    const body = `const validate = () => new Promise(() => {});
      await password("Q?", { validate, onCancel: "throw" }).catch((error) => t.writeLine(error.code));`;
    const session = start(body, { env: { TERM: "dumb" } }, command);
    expect(await play(session, ["Q?", "one\r"], ["Checking...", "two\x03"])).toBe(
      "Q?\nChecking...\nCANCELLED\nstatus 0, restored",
    );
  });

  test("a question inside a check is refused, and later ones are asked", async () => {
    const session = start(`const validate = async (text) => text === "" || (await sleep(1), confirm("Inner?"));
      await ask("Q?", { validate }); await confirm("Next?");`);
    const shown = await play(session, ["Q?", "x\r"], ["Cannot ask inside", "\x7f\r"], ["Next?", "y\r"]);
    expect(shown).toBe("✔ Q?\n✔ Next? Yes\nstatus 0, restored");
  });

  test.each([
    ["\x1b", `ask("Q?")`],
    ["\x03", `multiselect("Q?", ["a"])`],
  ])("with onCancel, %j rejects %s", async (key, question) => {
    const session = start(
      `configurePrompts({ onCancel: "throw" }); await ${question}.catch((error) => t.writeLine(error.code));`,
    );
    expect(await play(session, ["Q?", key])).toBe("■ Q?\nCANCELLED\nstatus 0, restored");
  });

  test("the wizard gives the same answers on a narrow terminal as from a pipe", async () => {
    const wizard = `await t.run((await import("./wizard.js")).create, { argv: ["--json"] });`;
    const { stdout } = driver(folder, command).shell(
      "printf 'my-app2\\n\\nlibrary\\n2,ci\\nisc\\nsecret\\nn\\n' | app",
      wizard,
    );
    const answers = { name: "my-app2", folder: ".", template: "library", tools: ["lint", "ci"], licence: "ISC" };
    expect(JSON.parse(stdout)).toEqual({ ...answers, hasToken: true, installs: false });
    const session = start(wizard, { columns: 40 }, command);
    const shown = await play(
      session,
      ["my-app", "my-app2\r"],
      ["folder?", "\r"],
      ["Template?", "lib\r"],
      ["Tools?", "ci \r"],
      ["❯ MIT", "isc\r"],
      ["token?", "secret"],
      ["token? ******", "\r"],
      ["Install now?", "n\r"],
    );
    const records = [
      "Project name? my-app2",
      "In which folder? .",
      "Template? Library",
      "Tools? Linter, CI",
      "Licence? ISC",
      "Registry token? ********",
      "Install now? No",
    ];
    expect(shown).toContain(`▌ Create a project\n${records.map((it) => `✔ ${it}\n`).join("")}╭─ Next steps`);
    expect(shown).toContain(`╯\n✔ my-app2 is ready\n${stdout}status 0, restored`);
  });

  test("piped answers work for every question, and progress logs a line", () => {
    const body = `t.write([await ask("A"), await confirm("B"), await password("C"), await select("D", ["x", "y"]), await search("E", (text) => [text + "!"]), await editor("F")].join()); progress({ label: "end" }).done();`;
    const { stdout, stderr } = driver(folder, restricted).shell(
      "printf 'é\\nn\\ns\\n2\\nq\\ntext\\n' | app",
      IMPORTS + body,
    );
    expect([stdout, stderr]).toEqual(["é,false,s,y,q!,text", expect.stringMatching(/\nend {2}\ds\n$/)]);
  });

  test("a spinner does not hold the process open", async () => {
    expect(await play(start(`progress({ label: "left over" });`))).toMatch(/left over.*\nstatus 0, restored$/);
  });
});
