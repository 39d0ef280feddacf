import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasRawMode, isWindowsDeno, isWindowsNode, windowsProject, withoutBunWarning } from "./wine.js";

const { folder, inConsole, fromParent } = windowsProject();
const READS = ["t.readLine()", "await t.readLineAsync()"];

describe("a console at code page 437", () => {
  test("shows non-ASCII text on both streams", async () => {
    const session = inConsole(
      `t.writeLine("größe €"); t.ewriteLine("Привет"); t.writeLines(["日本"]); process.exit();`,
    );
    expect((await session.finished()).status).toBe(0);
    expect(session.screen.text()).toMatch(/größe €\nПривет\n日 ?本/);
  });

  test.each([...READS, "n++ % 2 ? t.readLine() : await t.readLineAsync()"])(
    "reads until Ctrl+Z by %s",
    async (read) => {
      const session = inConsole(
        `const seen = []; let n = 0, line; do { t.ewrite("ready " + seen.length + ">"); seen.push(line = ${read}); } while (line !== null); t.write(JSON.stringify(seen));`,
        "stdout",
      );
      for (const [index, typed] of ["Zürich", "Привет €", "", "\x1a"].entries()) {
        await session.waitFor(`ready ${index}>`);
        session.type(`${typed}\r`);
      }
      expect(await session.finished()).toMatchObject({ status: 0, file: '["Zürich","Привет €","",null]' });
    },
  );

  test.runIf(hasRawMode)("after a question, readLine gets the next line", async () => {
    const session = inConsole(
      `import { ask } from "ttykit/prompts"; const name = await ask("Name?"); await sleep(100); t.ewrite("ready>"); t.write(name + t.readLine());`,
      "stdout",
    );
    await session.waitFor("Name?");
    session.type("one\r");
    await session.waitFor("ready>");
    session.type("two\r");
    expect(await session.finished()).toMatchObject({ status: 0, file: "onetwo" });
  });

  test("after an aborted read, readLine gets the next line or says what to use", async () => {
    const session = inConsole(
      `await t.readLineAsync({ signal: AbortSignal.timeout(200) }).catch(() => {}); await sleep(100); t.ewrite("ready>");
      try { t.write(t.readLine()); } catch (error) { t.write(error.message + ": " + (await t.readLineAsync())); }`,
      "stdout",
    );
    await session.waitFor("ready>");
    session.type("typed\r");
    expect((await session.finished()).file).toMatch(isWindowsDeno ? /so use readLineAsync: typed$/ : /^typed$/);
  });

  test("a pending read does not stop process.exit()", async () => {
    const session = inConsole("t.readLineAsync(); await sleep(300); process.exit(7);");
    expect((await session.finished()).status).toBe(7);
  });
});

describe("escape processing", () => {
  test("is left as it is by a program that only imports the package", async () => {
    writeFileSync(join(folder, "empty.mjs"), "");
    // Bun and Deno turn it on by themselves.
    const untouched = { status: 0, before: false, after: !isWindowsNode };
    expect(await inConsole("", "none", join(folder, "empty.mjs")).finished()).toEqual(untouched);
    expect(await inConsole("").finished()).toEqual(untouched);
  });

  test.each([
    ["none", 3],
    ["stdout", 2],
    ["stderr", 1],
  ])("is turned on and reported, with %s redirected", async (redirected, status) => {
    const body = `const { stdout, stderr } = t.enableVirtualTerminal();
      await t.readLineAsync(); process.exitCode = stdout + 2 * stderr;`;
    const session = inConsole(body, redirected);
    await session.escapesTurnOn();
    session.type("\r");
    expect(await session.finished()).toMatchObject({ status, before: false });
  });

  test("is on by the time a colour is written", async () => {
    const session = inConsole(`t.write(t.red("word")); process.exitCode = t.colorLevel() > 0 ? 0 : 1;`);
    expect(await session.finished()).toMatchObject({ status: 0, before: false, after: true });
  });
});

describe.each(READS)("redirected streams with %s", (read) => {
  const echo = `for (let line; (line = ${read}) !== null; ) t.writeLine(t.red(line)); process.exit();`;

  test("files", async () => {
    const parent = `fs.writeFileSync("in", "größe\\r\\n\\x1a\\r\\n日本");
      spawnSync(app, args, { stdio: [fs.openSync("in", "r"), fs.openSync("out", "w"), "inherit"] });
      return fs.readFileSync("out", "utf8");`;
    expect(await fromParent(parent, echo)).toBe("größe\n\x1a\n日本\n");
  });

  test("pipes", async () => {
    // Several chunks in few lines, since each write is slow under Wine.
    const parent = `return String(spawnSync(app, args, { input: ("größe".repeat(200) + "\\r\\n").repeat(200) }).stdout);`;
    expect(await fromParent(parent, echo)).toBe(`${"größe".repeat(200)}\n`.repeat(200));
  });

  test("NUL", async () => {
    const parent = `return String(spawnSync(app, args, { stdio: ["ignore", "pipe", "inherit"] }).stdout);`;
    expect(await fromParent(parent, `t.write(String(${read}));`)).toBe("null");
  });
});

test("a wait on an idle pipe lets timers run", async () => {
  const parent = `const child = spawn(app, args); return String(await once(child.stdout, "data"));`;
  const body = `await t.readLineAsync({ signal: AbortSignal.timeout(200) }).catch((error) => t.write(error.name));`;
  expect(await fromParent(parent, body)).toBe("TimeoutError");
});

test("a reader that leaves ends the program quietly", async () => {
  const parent = `const child = spawn(app, args); let stderr = ""; child.stderr.on("data", (text) => (stderr += text));
    await once(child.stdout, "data"); child.stdout.destroy(); return [(await once(child, "close"))[0], stderr];`;
  const [status, stderr] = await fromParent(parent, `for (;;) t.writeLine("y");`);
  expect([status, withoutBunWarning(stderr)]).toEqual([0, ""]);
});
