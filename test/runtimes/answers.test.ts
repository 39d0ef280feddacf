// Who answers a question: a script behind a terminal does, and another reader of stdin does not.
import { describe, expect, test } from "vitest";
import { packedProject } from "../support/install.js";
import { RUNTIMES } from "./runtimes.js";
import { asJob, starter, watched } from "./terminal-support.js";

const folder = packedProject();

describe.each(RUNTIMES)("$name", ({ command }) => {
  const start = starter(folder, command);

  describe("lines that wait for the first question", () => {
    /** The lines are on the terminal before the program asks, at the given time since its start. */
    async function scripted(lines: string, body: string, { milliseconds = 0, unended = "~", ...options } = {}) {
      const session = start(
        `t.writeLine("go"); await gate(); performance.now = () => ${milliseconds}; ${body}`,
        options,
      );
      await session.answer("go", lines + unended);
      await session.waitFor(unended);
      session.open();
      return session;
    }

    test.each(["xterm", "dumb"])("answer each question and read, whatever comes between (TERM=%s)", async (TERM) => {
      const body = `const validate = async (text) => (await sleep(30), text !== "taken");
        const name = await p.ask("Name?", { validate }); p.progress().done(); performance.now = () => 9000;
        report([name, t.readLine(), await p.password("Token:"), await p.search("Tool?", async (text) => [text + "int"]),
          await p.confirm("Sure?", { default: true })]);`;
      const session = await scripted("taken\nBo\nplain\nsecret\nl\nn\n", body, { env: { TERM } });
      await session.reported("Bo,plain,secret,lint,false\n");
      expect(await session.ended()).toMatch(/status 0, restored$/);
    });

    test.each(["xterm", "dumb"])("mean what they mean in a pipe (TERM=%s)", async (TERM) => {
      const body = `const tools = ["ci", "lint", "test"];
        report([await p.multiselect("Tools?", tools, { default: ["ci"] }), await p.select("First?", tools),
          await p.ask("Name?", { initial: "my-app" }), await p.ask("Folder?", { initial: "lib" })].join(" "));`;
      const session = await scripted("nonsense\nlint, test\n2\nBo\n\n", body, { env: { TERM } });
      await session.reported("lint,test lint Bo lib\n");
    });

    test("can also be the keys of a list, but pick no other choice in place of a disabled one", async () => {
      const body = `const pick = () => p.select("Pick?", ["green", { label: "red", value: "red", disabled: true }, "redder"]);
        report([await pick(), await pick(), await pick(), await pick()]);`;
      const session = await scripted("\x1b[B\ng\n\nred\ngreen\n", body);
      await session.reported("redder,green,green,green\n");
    });

    test.each(["xterm", "dumb"])("include a last one that the end of input ends (TERM=%s)", async (TERM) => {
      const body = `report([await p.ask("Name?"), await p.confirm("Sure?", { default: true })]);`;
      const session = await scripted("Bo\n", body, { env: { TERM }, unended: "off" });
      await session.answer("Sure?", "\x04");
      await session.reported("Bo,false\n");
    });

    test("come before the end of input that arrives while a search runs", async () => {
      const body = `report(await p.search("Tool?", async (text) => (await gate(2), [text + "int"])));`;
      const session = await scripted("l\n", body);
      await session.answer("Searching", "\x04x");
      await session.waitFor("Tool? x");
      session.open(2);
      await session.reported("lint\n");
    });

    test("run out, and the person answers the rest", async () => {
      const session = await scripted(
        "Bo\n",
        `const name = await p.ask("Name?"); p.progress().done(); report([name, await p.ask("Town?")]);`,
      );
      await session.answer("Town?", "Oslo\r");
      await session.reported("Bo,Oslo\n");
    });

    test.each([
      ["an interactive shell started the program", { line: asJob("app") }],
      ["the question opens late", { milliseconds: 2000 }],
    ])("answer nothing if %s", async (_, options) => {
      const session = await scripted("y\n", `report(await p.confirm("Sure?"));`, options);
      await session.answer("enter confirm", "n\r");
      await session.reported("false\n");
    });

    test("come from a pipe through script", async () => {
      const body = `performance.now = () => 0; report([await p.ask("Name?"), await p.confirm("Sure?", { default: true })]);`;
      const line = `printf 'Bo\\nn\\n' | SHELL=/bin/sh script -qec "\${runtime[*]} $0" /dev/null`;
      await start(body, { line }).reported("Bo,false\n");
    });
  });

  describe("beside another reader of stdin", () => {
    const READLINE = `const rl = (await import("node:readline")).createInterface({ input: process.stdin, output: process.stdout });
      rl.on("line", (line) => { report("line " + line); rl.close(); });`;
    const ASKED = `report((await p.password("Token:")) === "hunter2");`;

    test.each([
      ["was opened before", READLINE + ASKED, "xterm"],
      ["was opened before, where nothing can be drawn", READLINE + ASKED, "dumb"],
    ])("a password is kept from a readline interface that %s, which then goes on", async (_, body, TERM) => {
      const session = start(body, { env: { TERM } });
      await session.answer("Token:", "hunter2\r");
      await session.reported("true\n");
      session.type("later\r");
      await session.reported("true\nline later\n");
      expect(await session.ended()).toMatch(/status 0, restored$/);
      expect(session.output()).not.toContain("hunter");
    });

    test.each([
      `process.stdin.on("data", (keys) => report("heard " + keys))`,
      `process.stdin.on("readable", () => { const keys = process.stdin.read(); if (keys) report("heard " + keys); })`,
      `t.readLineAsync().then((line) => report("heard " + line))`,
    ])("a password is kept from %s, begun while it is open", async (listen) => {
      const session = start(`gate().then(() => { ${listen}; report("listening"); }); ${ASKED} process.exit();`);
      await session.waitFor("Token:");
      session.open();
      await session.reported("listening\n");
      session.type("hunter2\r");
      expect(await session.ended()).toMatch(/status 0, restored$/);
      expect(session.report()).toBe("listening\ntrue\n");
    });

    test("a read that was waiting gets the line after the answer", async () => {
      const session = start(`const line = t.readLineAsync(); report(await p.ask("Name?")); report(await line);`);
      await session.answer("Name?", "Ada\r");
      await session.reported("Ada\n");
      session.type("later\r");
      await session.reported("Ada\nlater\n");
    });
  });

  test.each(["xterm", "dumb"])("a paste of several lines is no password (TERM=%s)", async (TERM) => {
    const session = start(`report(await p.password("Key:"));`, { env: { TERM }, line: watched("app") });
    await session.answer("Key:", "\x1b[200~one\r\ntwo\r\n\x1b[201~\r");
    await session.answer(/must be one line(.*\nKey:)?/, "\x1b[200~three\r\n\x1b[201~\r");
    await session.reported("three\n");
  });
});
