import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { projectWithout } from "../runtimes/without.js";
import { DOWN, hasRawMode, isWindowsDeno, isWindowsNode, RIGHT, windowsProject } from "./wine.js";

const { folder, inConsole, fromParent } = windowsProject();

/** Wine's console keeps escapes as text and wraps inside them, so what was sent counts, and not the screen. */
const sent = (session) => session.output().replace(/[\r\n]/g, "");

async function play(session, ...turns: [shown: string, keys: string][]) {
  for (const [shown, keys] of turns) {
    await vi.waitFor(() => expect(sent(session)).toContain(shown), { timeout: 45_000 });
    session.type(keys);
  }
}

test.runIf(hasRawMode)("questions take keys from the console", async () => {
  const session = inConsole(
    `import { ask, password, select } from "ttykit/prompts";
    t.write([await ask("Name?"), await password("Token:"), await select("Pick", ["one", "two"])].join());`,
    "stdout",
  );
  await play(session, ["Name?", "Züricx\x7fh\r"], ["Token:", "sécret\r"], ["two", `${DOWN}\r`]);
  expect(await session.finished()).toMatchObject({ status: 0, file: "Zürich,sécret,two" });
  expect(session.output()).not.toContain("cret");
});

test.runIf(hasRawMode)("lists filter, a search and a check wait, and the old console gets ASCII marks", async () => {
  const session = inConsole(
    `import { ask, confirm, multiselect, password, search } from "ttykit/prompts";
    delete process.env.TERM;
    t.write(JSON.stringify([
      await multiselect("Cities?", ["Bern", "Basel", "Zürich"], { default: ["Basel"] }),
      await search("Package?", async (text) => ["x-a", "x-b"].filter((name) => name.includes(text))),
      await ask("Name?", { initial: "app", validate: async (name) => name !== "app" || "Taken" }),
      await password("Token:", { mask: "*" }),
      await confirm("Sure?", { default: true }),
    ]));`,
    "stdout",
  );
  await play(
    session,
    ["[x]", "zur \r"],
    ["Package?", "x-b\r"],
    ["Name?", "\r"],
    ["Taken", "2\r"],
    ["Token:", "abc\r"],
    ["(*)", `${RIGHT}\r`],
  );
  const { status, file } = await session.finished();
  expect([status, JSON.parse(file)]).toEqual([0, [["Basel", "Zürich"], "x-b", "app2", "abc", false]]);
  expect(sent(session)).toContain("********");
});

test.runIf(hasRawMode)("no line is lost in the questions that follow a slow check", async () => {
  const session = inConsole(
    `import { ask } from "ttykit/prompts";
    const validate = () => new Promise((done) => setTimeout(done, 100, true));
    t.write([await ask("A?", { validate }), await ask("B?"), await ask("C?")].join());`,
    "stdout",
  );
  await play(session, ["A?", "a\r"], ["B?", "b\r"], ["C?", "c\r"]);
  expect(await session.finished()).toMatchObject({ status: 0, file: "a,b,c" });
});

test.runIf(isWindowsNode).each(["_handle", "_readableState", "readStop"])(
  "nor is one lost where Node lacks its private %s, and a password stays hidden",
  async (part) => {
    const script = join(projectWithout(folder, part), "asks.mjs");
    writeFileSync(
      script,
      `import { write } from "ttykit"; import { ask, password, select } from "ttykit/prompts";
      const validate = () => new Promise((done) => setTimeout(done, 100, true));
      write([await ask("A?", { validate }), await password("B?"), await select("C?", ["one", "two"])].join());`,
    );
    const session = inConsole("", "stdout", script);
    await play(session, ["A?", "a\r"], ["B?", "sécret\r"], ["two", `${DOWN}\r`]);
    expect(await session.finished()).toMatchObject({ status: 0, file: "a,sécret,two" });
    expect(session.output()).not.toContain("cret");
  },
);

test.runIf(hasRawMode)(
  "the editor can be a batch file with a space in its path, and can save UTF-16 with CRLF",
  async () => {
    writeFileSync(join(folder, "saved.txt"), "\ufeffgröße\r\nzwei\r\n", "utf16le");
    writeFileSync(join(folder, "my editor.cmd"), '@copy /y /b "%~dp0saved.txt" %1 >nul\r\n');
    const session = inConsole(
      `import { editor } from "ttykit/prompts";
    process.env.VISUAL = process.cwd() + "\\\\my editor.cmd";
    t.write(await editor("Notes?"));`,
      "stdout",
    );
    await play(session, ["enter open", "\r"]);
    expect(await session.finished()).toMatchObject({ status: 0, file: "größe\nzwei" });
  },
);

test('input: "terminal" leaves the data on stdin unread, and asks on the console unless it is on Bun', async () => {
  const session = inConsole(
    `import { select } from "ttykit/prompts";
    const answer = await select("Pick", ["one", "two"], { input: "terminal" }).catch((error) => error.code);
    t.writeLine(answer + " " + t.readLine());`,
    "stdout,stdin",
  );
  if (hasRawMode) await play(session, ["two", `${DOWN}\r`]);
  expect(await session.finished()).toMatchObject({ status: 0, file: `${hasRawMode ? "two" : "UNSUPPORTED"} data\n` });
});

test('with no stream on the console, input: "terminal" shows all text, and Ctrl+Z gives the default', async () => {
  const session = inConsole(
    `import { ask, configurePrompts } from "ttykit/prompts"; configurePrompts({ input: "terminal" });
    t.write(await ask("Größe?") + await ask("Maß?", { default: " Meter" }));`,
    "stdout,stdin,stderr",
  );
  await play(session, ["Größe?", "zwölf\r"], ["Maß?", "\x1a\r"]);
  expect(await session.finished()).toMatchObject({ status: 0, file: "zwölf Meter" });
});

test("a crash leaves a report in the per-user folder", async () => {
  const parent = `const { status, stderr } = spawnSync(app, args); const path = /is in (.*)/.exec(stderr)[1];
    return [status, path, fs.readFileSync(path, "utf8")];`;
  const body = `import { installCrashHandler } from "ttykit/crash"; installCrashHandler({ app: "demo" }); throw new Error("größe");`;
  expect(await fromParent(parent, body)).toEqual([
    1,
    expect.stringMatching(/\\AppData\\Local\\demo\\Log\\demo\.\d+\.log$/),
    expect.stringContaining("Error: größe"),
  ]);
});

test.runIf(hasRawMode)("a paste with no marks stays within its question", async () => {
  const session = inConsole(
    `import { ask, confirm } from "ttykit/prompts";
    t.write(JSON.stringify([await ask("Name?"), await confirm("Delete?", { default: false })]));`,
    "stdout",
  );
  await play(session, ["Name?", "first\ry\r"], ["first y", "\r"], ["Delete?", "\r"]);
  const { status, file } = await session.finished();
  expect([status, JSON.parse(file)]).toEqual([0, ["first y", false]]);
});

// Wine ends a process at the console's own events, so the signals are emitted.
test.runIf(hasRawMode).each([["SIGBREAK", 149], ...(isWindowsDeno ? [] : [["SIGHUP", 129]])])(
  "%s restores the console, and runs the exit listeners",
  async (signal, status) => {
    const session = inConsole(
      `import { select } from "ttykit/prompts";
      process.on("exit", () => t.write("raw " + process.stdin.isRaw));
      setInterval(() => process.stdin.isRaw && process.emit("${signal}"), 200);
      await select("Pick", ["one", "two"]);`,
      "stdout",
    );
    expect(await session.finished()).toMatchObject({ status, file: "raw false" });
  },
);

test.runIf(hasRawMode)("an editor that does not exist is told from one that fails", async () => {
  writeFileSync(join(folder, "fails.cmd"), "@exit /b 1\r\n");
  for (const [VISUAL, reason] of [
    ["nowhere --wait", "was not found"],
    ["fails --wait", "ended with status 1"],
  ]) {
    const session = inConsole(`process.env.VISUAL = "${VISUAL}"; await (await import("ttykit/prompts")).editor("?");`);
    await play(session, ["enter open", "\r"], [`${VISUAL} ${reason}`, "\x04"]);
    expect(await session.finished()).toMatchObject({ status: 1 });
  }
});
