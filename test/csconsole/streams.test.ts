import { describe, expect, test } from "vitest";
import { runShell } from "../support/child.js";

const shell = (line: string, body: string, input?: string | Uint8Array) =>
  runShell(line, `import * as t from "ttykit"; ${body}`, { input });
const quiet = (stdout: string) => ({ stdout, stderr: "", status: 0 });

describe("input", () => {
  test("two lines piped at once reach two calls with an await between", () => {
    const body =
      "const x = t.readLine(); await new Promise((r) => setTimeout(r, 20)); t.write(x + (await t.readLineAsync()));";
    expect(shell("app", body, "x\ny\n")).toEqual(quiet("xy"));
  });

  test.each(["t.readLine()", "await t.readLineAsync()"])("%s of empty stdin is null", (read) => {
    expect(shell("app; app </dev/null; app <&-", `t.write(String(${read}))`)).toEqual(quiet("nullnullnull"));
  });

  test("waits for a late line after process.stdin was touched", () => {
    expect(shell("(sleep 0.5; echo late) | app", "process.stdin.isTTY; t.write(t.readLine())")).toEqual(quiet("late"));
  });

  test("configureInput reaches lines that are already buffered", () => {
    const body = `t.readLine(); t.configureInput({ encoding: "windows-1252" }); t.writeLines(t.lines());`;
    expect(shell("app", body, "head\r\nÃ\n")).toEqual(quiet("Ãƒ\n"));
  });

  test("descriptor 0 and process.stdin share stdin's buffer", () => {
    const body =
      "t.write(t.createLineReader(0).readLine() + t.readLine() + (await t.createLineReader(process.stdin).readLineAsync()))";
    expect(shell("app", body, "a\nb\nc\n")).toEqual(quiet("abc"));
  });
});

describe("output", () => {
  test("each writer reaches its stream, and only the format family reads %", () => {
    const body = `t.write("%d"); t.writeLine("%s\\r"); t.writeLine(); t.format("%d", 1); t.formatLine("%s", "%d");
      t.ewrite("%d"); t.ewriteLine("é"); t.eformat("%x", 255); t.eformatLine("%3d", 1);`;
    expect(shell("app", body)).toEqual({ stdout: "%d%s\r\n\n1%d\n", stderr: "%dé\nff  1\n", status: 0 });
  });

  test.each(["", "process.stdout;"])("300,000 bytes reach a slow pipe before exit (%s)", (touch) => {
    const { stdout } = shell("app | (sleep 0.5; wc -c)", `${touch} t.write("é".repeat(150000)); process.exit();`);
    expect(stdout.trim()).toBe("300000");
  });

  test("an endless counter into head ends quietly", () => {
    expect(shell("app | head -n 2", "for (let n = 0; ; n++) t.writeLine(String(n));")).toEqual(quiet("0\n1\n"));
  });

  test("a closed pipe keeps the exit code, or throws on request", () => {
    const line = "(app; echo status $? >&2) | true";
    expect(shell(line, "process.exitCode = 3; for (;;) t.writeLine();").stderr).toBe("status 3\n");
    const body = `t.configureOutput({ closedPipe: "throw" }); try { for (;;) t.writeLine(); } catch (e) { t.ewriteLine(e.code); }`;
    expect(shell(line, body).stderr).toBe("OUTPUT_CLOSED\nstatus 0\n");
  });

  test("writeLines keeps order with other writes, and loses nothing to a throw or an exit", () => {
    const body = `function* make(end) { yield "a"; t.writeLine("b"); yield "c"; end(); }
      try { t.writeLines(make(() => { throw 1; })); } catch {}
      t.writeLines(make(() => process.exit()));`;
    expect(shell("app", body)).toEqual(quiet("a\nb\nc\na\nb\nc\n"));
  });

  test("redirections nest, end in any order, and may write on", () => {
    const body = `const tag = (name) => t.redirectOutput("stdout", (text) => t.write(name + text));
      const endA = tag("A"), endB = tag("B");
      t.writeLine("1"); endA(); t.writeLine("2"); endB(); t.writeLine("3");`;
    expect(shell("app", body)).toEqual(quiet("AB1\nB2\n3\n"));
  });
});

test("importing reads nothing, opens no stream and installs no handler", () => {
  const source = `const touched = [];
    for (const name of ["stdin", "stdout", "stderr"]) Object.defineProperty(process, name, { get: () => touched.push(name) });
    const before = process.eventNames().length;
    const { exports } = JSON.parse(process.getBuiltinModule("fs").readFileSync("package.json"));
    for (const path of Object.keys(exports)) if (!path.endsWith(".json")) await import("ttykit" + path.slice(1));
    process.getBuiltinModule("fs").writeSync(1, JSON.stringify([touched, process.eventNames().length - before]));`;
  expect(runShell("app; cat", source, { input: "unread" })).toEqual(quiet("[[],0]unread"));
});
