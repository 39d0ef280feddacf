// What is new in reading works on a reader that a released copy made, and the released copy works on today's.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { moduleArguments, runShell } from "../support/child.js";
import { root, scratchFolder } from "../support/files.js";
import { startInPty } from "../support/pty.js";
import { projectWith } from "./project.js";
import { RELEASES } from "./releases.js";

const program = (body: string) => `import * as old from "released"; import * as t from "ttykit";
  const show = (...values) => t.writeLine(JSON.stringify(values)); ${body}`;

describe.each(RELEASES)("%s", (commit) => {
  const shown = (line: string, body: string, input?: string | Uint8Array) =>
    JSON.parse(runShell(line, program(body), { cwd: projectWith(root, commit), input }).stdout);

  test.each(["utf8", "utf16le"])("readText takes what its lines have left in %s", (encoding) => {
    const rest = "größe\r\n".repeat(20_000);
    const input = Buffer.from(`\ufeffa\r\n${rest}`, encoding);
    expect(shown("app", "show(old.readLine(), t.readText(), old.readLine())", input)).toEqual(["a", rest, null]);
  });

  test("a separator reaches its open loop, and outlasts its configureInput", () => {
    const body = `const loop = old.lines()[Symbol.iterator](); const first = loop.next().value;
      t.configureInput({ separator: "\\0" }); old.configureInput({ encoding: "koi8-u" });
      show(first, loop.next().value, t.readLine(), old.readLine());`;
    expect(shown("app", body, Buffer.from("a\nb\nc\0\xae\0d", "latin1"))).toEqual(["a", "b\nc", "ў", "d"]);
  });

  // This is why a bundle that only asks questions still holds the legacy decoders.
  test("an encoding that it sets after today's copy has asked a question is decoded in full, also in a bundle", () => {
    const contents = `import { configureInput, readLine } from "released"; import { ask } from "ttykit/prompts";
      const first = await ask("Who?"); configureInput({ encoding: "koi8-u" }); console.log(first, readLine());`;
    const stdin = { contents, resolveDir: projectWith(root, commit) };
    const [bundle] = buildSync({ stdin, bundle: true, format: "esm", write: false }).outputFiles;
    const cwd = scratchFolder();
    writeFileSync(join(cwd, "bundle.mjs"), bundle.text);
    const input = Buffer.from("Ada\n\xae\n", "latin1");
    expect(runShell("app", 'await import("./bundle.mjs");', { cwd, input }).stdout).toBe("Ada ў\n");
  });

  test("its reader that was made earlier follows readAhead too", () => {
    const body = `const reader = old.createLineReader(0); t.configureInput({ readAhead: false });
      t.write('["' + (await reader.readLineAsync()) + '",');`;
    expect(shown("cat | { app; cat; }", body, 'a\n"rest"]')).toEqual(["a", "rest"]);
  });

  test("its settings stay, and today's guess holds if it has read nothing", () => {
    const body = `old.configureInput({ invalid: "replace" }); show(t.readLine());`;
    expect(shown("app", body, Buffer.from(".\0./\xff.txt\0", "latin1"))).toEqual([".\0./\ufffd.txt\0"]);
  });

  test("once today's copy has turned reading ahead off, neither takes a byte past its line", () => {
    const body = `old.configureInput({ invalid: "replace" }); t.configureInput({ readAhead: false });
      old.configureInput({ keepLoneCR: false });
      t.write(JSON.stringify([old.readLine(), await t.readLineAsync(), await old.readLineAsync()]).replace("]", ","));`;
    const input = Buffer.from('one byte is \xff\r\nb\nc\r\n"rest"]', "latin1");
    expect(shown("cat | { app; cat; }", body, input)).toEqual(["one byte is \ufffd", "b", "c", "rest"]);
  });

  test("what it has read ahead comes first after that", () => {
    const body =
      "const first = old.readLine(); t.configureInput({ readAhead: false }); show(first, t.readLine(), ...old.lines());";
    expect(shown("app", body, Buffer.from("\ufeffa\r\nb\r\nc", "utf16le"))).toEqual(["a", "b", "c"]);
  });

  test("a read of its that is waiting gets the next line", () => {
    const body = `const first = await old.readLineAsync(); const waiting = old.readLineAsync(); const rest = t.readTextAsync();
      process.getBuiltinModule("fs").writeFileSync("asked", ""); show(first, await waiting, await rest);`;
    const line = "(echo; until [ -e asked ]; do sleep 0.05; done; printf 'b\\nc\\n') | app";
    expect(shown(line, body)).toEqual(["", "b", "c\n"]);
  });

  test("after it has had Ctrl+D, both copies wait again", async () => {
    const body = "show(0); show(await old.readLineAsync()); show(await t.readLineAsync(), await old.readLineAsync());";
    const session = startInPty(process.execPath, moduleArguments(program(body)), { cwd: projectWith(root, commit) });
    await session.waitFor("[0]");
    session.type("\x04");
    await session.waitFor("[null]");
    session.type("a\rb\r");
    await session.waitFor('["a","b"]');
  });
});
