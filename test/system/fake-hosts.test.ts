// Node on Linux, changed to act as the sources of macOS and Windows say, where neither Wine nor Linux can show it.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { moduleArguments, runModule } from "../support/child.js";
import { scratchFolder } from "../support/files.js";
import { startInPty } from "../support/pty.js";

/** `replace` swaps a function of a built-in module for one that gets the original first. */
const onPlatform = (
  platform: string,
  body: string,
) => `import * as t from "ttykit"; import * as p from "ttykit/prompts";
  process.stdin, process.stdout, process.stderr;
  Object.defineProperty(process, "platform", { value: "${platform}" });
  const failure = (code) => { throw Object.assign(new Error(code), { code }); };
  const replace = (module, name, replacement) => {
    const owner = process.getBuiltinModule(module), original = owner[name];
    owner[name] = (...given) => replacement(original, ...given);
  };
  ${body}`;

const inTerminal = (source: string, env = {}) =>
  startInPty(process.execPath, moduleArguments(source), { env, columns: 200 });

async function lastLineOf(session) {
  await session.exited;
  return session.screen.text().split("\n").at(-1);
}

describe("macOS", () => {
  test("200 bars start ps once, and once more after a pause in which the job may have been stopped", async () => {
    const body = `let starts = 0, now = 0; performance.now = () => now;
      replace("child_process", "execFileSync", (run, ...given) => (starts++, run(...given)));
      for (let bar = 0; bar < 200; bar++, now += 10) p.progress({ total: 1 }).done();
      const atFirst = starts; now += 1000; p.progress().done(); console.log(atFirst + " " + starts);`;
    expect(await lastLineOf(inTerminal(onPlatform("darwin", body)))).toBe("1 2");
  });

  test("a ps that hangs is given up", async () => {
    const body = `replace("child_process", "execFileSync", (run, _file, _words, options) => run("sleep", ["600"], options));
      p.progress({ label: "drawn" }).succeed();`;
    expect(await lastLineOf(inTerminal(onPlatform("darwin", body)))).toMatch(/drawn/);
  });

  const ASK = `console.log(await p.confirm("Sure?", { default: true }));`;

  test.each([
    ["a terminal whose shell has ended gives no default", "EIO", { stdout: "", status: 129 }],
    ["a descriptor that is merely closed is no such terminal", "EBADF", { stdout: "true\n", status: 0 }],
  ])("%s", (_, code, expected) => {
    const body = `replace("fs", "fstatSync", (stat, fd) => (fd === 0 ? failure("EBADF") : stat(fd)));
      replace("fs", "writeSync", (write, fd, ...rest) => (fd === 0 ? failure("${code}") : write(fd, ...rest)));
      replace("fs", "readSync", () => 0); ${ASK}`;
    expect(runModule(onPlatform("darwin", body))).toMatchObject(expected);
  });

  test("nor does one that has just closed, and still passes for a terminal", async () => {
    const body = `let isClosed = false; process.stdin.on("end", () => (isClosed = true));
      replace("fs", "writeSync", (write, fd, ...rest) => (fd === 0 && isClosed ? failure("EIO") : write(fd, ...rest))); ${ASK}`;
    const session = inTerminal(onPlatform("darwin", body), { TERM: "dumb" });
    await session.waitFor("Sure?");
    session.type("\x04");
    expect([(await session.exited).status, session.output().includes("true")]).toEqual([129, false]);
  });

  test("a write that finds no room in a socket is tried again", () => {
    const body = `let refusals = 3;
      replace("fs", "writeSync", (write, ...given) => (refusals-- > 0 ? failure("ENOBUFS") : write(...given)));
      t.writeLine("whole");`;
    expect(runModule(onPlatform("darwin", body))).toEqual({ stdout: "whole\n", stderr: "", status: 0 });
  });
});

describe.each([
  ["linux", 4095, 5000],
  ["darwin", 1023, 1023],
])("a terminal's line on %s", (platform, limit, typed) => {
  const show = (read: string) =>
    `try { console.log("got", (${read}).length); } catch (error) { console.log(error.code, error.message); }`;
  const refusal = `LINE_TOO_LONG Cannot read stdin: the terminal cuts a line at ${limit} bytes`;

  test.each(["t.readLine()", "await t.readLineAsync()"])("is refused by %s if it was cut", async (read) => {
    const session = inTerminal(onPlatform(platform, `console.log("ready"); ${show(read).repeat(2)}`));
    await session.waitFor("ready");
    session.type(`é${"a".repeat(typed - 2)}\r`);
    await session.waitFor(refusal);
    session.type(`${"a".repeat(limit - 1)}\r`);
    expect(await lastLineOf(session)).toBe(`got ${limit - 1}`);
  });

  test("is refused inside a whole text too", async () => {
    const session = inTerminal(onPlatform(platform, `console.log("ready"); ${show("t.readText()")}`));
    await session.waitFor("ready");
    session.type(`${"a".repeat(typed)}\r`);
    await session.waitFor(/a\n?$/);
    session.type("b\r\x04");
    await session.waitFor(refusal);
  });

  test("is whole in the program's own raw mode", async () => {
    const body = `process.stdin.setRawMode(true); console.log("ready"); ${show("await t.readLineAsync()")}`;
    const session = inTerminal(onPlatform(platform, body));
    await session.waitFor("ready");
    session.type(`${"a".repeat(limit)}\r`);
    expect(await lastLineOf(session)).toBe(`got ${limit}`);
  });

  test("has no such limit at a question, and a pipe has none", async () => {
    const line = "a".repeat(limit);
    expect(runModule(onPlatform(platform, show("t.readLine()")), { input: line }).stdout).toBe(`got ${limit}\n`);
    const session = inTerminal(onPlatform(platform, show('await p.password("Token:")')));
    await session.waitFor("Token:");
    session.type(`${line}\r`);
    expect(await lastLineOf(session)).toBe(`got ${limit}`);
  });
});

describe("Windows", () => {
  const WARNING = "This terminal will show what you type. To hide it, start the program with winpty\n";

  test.each([
    ["win32", "mintty", "password", WARNING],
    ["win32", "mintty", "ask", ""],
    ["win32", "vscode", "password", ""],
    ["linux", "mintty", "password", ""],
  ])("on %s in %s with no console, %s warns %j", (platform, TERM_PROGRAM, question, warning) => {
    const source = onPlatform(platform, `t.write(await p.${question}("Token:"));`);
    const { stdout, stderr } = runModule(source, { input: "abc\n", env: { TERM_PROGRAM } });
    expect([stdout, stderr.slice(0, stderr.indexOf("Token:"))]).toEqual(["abc", warning]);
  });

  test("a password that is piped in gets no warning where mintty gives a console", async () => {
    const source = onPlatform("win32", `t.writeLine(await p.password("Token:"));`);
    const line = ["-c", 'echo abc | "$@"', "sh", process.execPath, ...moduleArguments(source)];
    const session = startInPty("sh", line, { env: { TERM_PROGRAM: "mintty" } });
    await session.exited;
    expect(session.screen.text()).toBe("Token:\nabc");
  });

  test.each([
    ["nowhere --wait", "was not found"],
    ['"C:\\no where\\edit.exe" -w', "was not found"],
    ["there --wait", "ended with status 1"],
    ["start /wait nowhere", "ended with status 1"],
  ])("where cmd ends with 1, the editor %s %s", async (VISUAL, reason) => {
    const folder = scratchFolder();
    writeFileSync(join(folder, "there.CMD"), "");
    const body = `process.env.PATH = ${JSON.stringify(`C:\\Windows;"${folder}"`)}; await p.editor("Notes?");`;
    const session = inTerminal(onPlatform("win32", body), { VISUAL, ComSpec: "/bin/false", TEMP: folder });
    await session.waitFor("enter open");
    session.type("\r");
    await session.waitFor(`${VISUAL} ${reason}`);
  });

  test.each([
    [3, "saved"],
    [Infinity, "WRITE_FAILED"],
  ])("a file that another process holds for %d tries gives: %s", (tries, stdout) => {
    const body = `const { openStore } = await import("ttykit/binstore"); let tries = ${tries};
      replace("fs", "renameSync", (rename, ...given) => (tries-- > 0 ? failure("EBUSY") : rename(...given)));
      const store = openStore({ path: ${JSON.stringify(join(scratchFolder(), "a.bin"))}, settings: {} });
      try { store.save(); t.write("saved"); } catch (error) { t.write(error.code); }`;
    expect(runModule(onPlatform("win32", body))).toMatchObject({ stdout });
  });

  test("a console that refuses raw mode is not taken for one that has closed", async () => {
    const body = `process.stdin.setRawMode = () => process.stdin.emit("error", new Error("not a TTY"));
      console.log(await p.confirm("Sure?", { default: true }).catch((error) => error.code));`;
    expect(await lastLineOf(inTerminal(onPlatform("win32", body)))).toBe("UNSUPPORTED");
  });

  test("Ctrl+Break is left to a program that listens for it, also beside signal-exit", async () => {
    const body = `globalThis[Symbol.for("signal-exit emitter")] = { count: 1 };
      process.on("SIGBREAK", () => console.log("heard"));
      const answer = p.ask("Name?"); setTimeout(() => process.emit("SIGBREAK"), 200); console.log(await answer);`;
    const session = inTerminal(onPlatform("win32", body));
    await session.waitFor(/heard\n.*Name\?/);
    session.type("Ada\r");
    expect(await lastLineOf(session)).toBe("Ada");
  });
});
