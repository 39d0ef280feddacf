import { chmodSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import {
  command,
  positional,
  readLine,
  readLineAsync,
  readText,
  run,
  string,
  terminalSize,
  write,
  writeLine,
} from "../../src/index.js";
import { ask, configurePrompts, confirm, editor, progress, search, select, tasks } from "../../src/prompts/index.js";
import { runForTest, startForTest } from "../../src/testing/index.js";
import { deferred } from "../prompts/questions/deferred.js";
import { onTerminal } from "../support/app.js";
import { runModule } from "../support/child.js";
import { scratchFolder } from "../support/files.js";

afterEach(() => void vi.useRealTimers());

const create = command({
  positionals: { name: positional(string()) },
  async run({ name }) {
    writeLine(`${name}: ${await select("Template?", ["app", "lib", "library"])}`);
  },
});

test("a test types, presses keys, and reads the screen and the result", async () => {
  const app = startForTest(create, { argv: ["demo"] });
  await app.waitFor("Template?");
  await app.type("lib");
  expect(app.screen()).toBe("◆ Template? lib\n│ ❯ lib\n│   library\n└ ↑↓ move · enter pick · type to filter");
  await app.press("down", "enter");
  expect(app.screen()).toBe("✔ Template? library\ndemo: library");
  expect(await app.result).toMatchObject({ stdout: "demo: library\n", status: 0 });
});

test("both functions take a function, and a run inside it gets the words", async () => {
  const main = () => run(create);
  expect(await runForTest(main, { argv: ["a"], stdin: "2\n" })).toMatchObject({ stdout: "a: lib\n", status: 0 });
  expect((await startForTest(main, { argv: ["--bad"] }).result).status).toBe(2);
});

test("the screen has the size that is asked for, and what scrolls away is gone", async () => {
  const app = onTerminal(() => write(`1\n2\n${JSON.stringify(Object.values(terminalSize()))}`), {
    columns: 4,
    rows: 3,
  });
  expect(await app.after()).toBe("2\n[4,3\n]");
});

test("many runs overlap, each with its own screen, keys and settings, and leave the process as it was", async () => {
  const state = () => [process.eventNames().map((name) => process.listenerCount(name)), process.stderr.write];
  const [before, { exit }] = [state(), process];
  const apps = Array.from({ length: 30 }, (_, n) =>
    onTerminal(async () => {
      configurePrompts({ theme: { marks: { done: `<${n}>` } } });
      const bar = progress({ label: "bar" });
      const answer = await ask(`Q${n}?`);
      bar.done({ clear: true });
      return answer;
    }),
  );
  await Promise.all(apps.map((app, n) => app.after(`a${n}`)));
  expect(state()).toEqual(before);
  for (const [n, app] of [...apps.entries()].reverse()) expect(await app.after("<enter>")).toBe(`<${n}> Q${n}? a${n}`);
  expect([state(), process.exit]).toEqual([before, exit]);
});

test("under fake timers a search, a recheck, Esc and a flood of frames need no clock", async () => {
  vi.useFakeTimers();
  const gate = deferred();
  const app = onTerminal(async () => {
    await search("Find?", async (text) => [`${text}!`]);
    await ask("Name?", { validate: async (text) => text.length > 1 || "short" });
    const bar = progress({ total: 500 });
    for (let value = 1; value <= 250; value++) bar.update({ value });
    await gate.promise;
  });
  expect(await app.after("ab")).toContain("❯ ab!");
  expect(await app.after("<escape>")).toContain("❯ !");
  expect(await app.after("<enter>", "a", "<enter>")).toContain("└ short");
  expect(await app.after("b")).not.toContain("short");
  expect(await app.after("<enter>")).toContain("250/500");
  await expect(app.waitFor("never", { timeout: 20 })).rejects.toThrow("did not come in 20 ms");
  gate.resolve(undefined);
  await app.result;
});

test("a fake timer or an abort that comes from the test draws on the run's terminal", async () => {
  vi.useFakeTimers();
  const stop = new AbortController();
  const app = onTerminal(() => {
    const bar = progress({ label: "wait" });
    setTimeout(() => bar.succeed("over"), 500);
    return ask("Q?", { signal: stop.signal });
  });
  await app.waitFor("Q?");
  vi.advanceTimersByTime(500);
  stop.abort(new Error("enough"));
  expect([await app.value(), app.screen()]).toEqual(["undefined: enough", "✔ over\n■ Q?"]);
});

test("waitFor takes a pattern, and fails with the screen in its message", async () => {
  const app = startForTest(create, { argv: ["demo"] });
  const pattern = /❯ app/g;
  await app.waitFor(pattern);
  await app.waitFor(pattern);
  await expect(app.waitFor("Name?", { timeout: 0 })).rejects.toThrow(/^Waited for "Name\?", .*\n◆ Template\?\n│ ❯ app/);
  await app.press("enter");
  await expect(app.waitFor(/Name/, { timeout: Infinity })).rejects.toThrow(
    "Waited for /Name/, but the program ended with status 0. The screen shows:\n✔ Template? app\ndemo: app",
  );
});

test("what the program throws rejects the result, is named by waitFor, and marks its bars", async () => {
  const app = startForTest(() => {
    progress({ label: "work" });
    throw new Error("boom");
  });
  await expect(app.waitFor("done")).rejects.toThrow('the program threw "boom". The screen shows:\n✖ work');
  await expect(app.result).rejects.toThrow("boom");
});

test.each(["exit", "interrupt"] as const)("under %s, Ctrl+C ends the run, and no catch goes on", async (onCancel) => {
  const goesOn = vi.fn();
  const app = startForTest(() => confirm("Deploy?", { onCancel }).catch(goesOn));
  await app.press("ctrl+c", "y", "enter");
  expect([(await app.result).status, app.screen()]).toEqual([130, "■ Deploy?"]);
  expect(goesOn).not.toHaveBeenCalled();
});

test("under throw, Esc cancels, and run gives 130", async () => {
  const app = startForTest(command({ run: () => ask("Q?", { onCancel: "throw" }) }));
  await app.press("escape");
  expect((await app.result).status).toBe(130);
});

test("Ctrl+C under tasks ends the run at once, and no further task starts", async () => {
  const [gate, deploy] = [deferred(), vi.fn()];
  const app = startForTest(() =>
    tasks([
      { title: "build", run: () => gate.promise },
      { title: "deploy", run: deploy },
    ]),
  );
  await app.press("ctrl+c");
  expect((await app.result).status).toBe(130);
  gate.resolve(undefined);
  await app.press();
  expect(app.screen()).toMatch(/^. build\n◌ deploy\n\^C$/);
  expect(deploy).not.toHaveBeenCalled();
});

test("no way out of a run ends the test's process", () => {
  const { stdout, stderr, status } = runModule(`import { startForTest } from "ttykit/testing";
    import { ask } from "ttykit/prompts";
    const exits = startForTest(async () => { await ask("Q?"); process.exit(3); });
    await exits.press("ctrl+z", "enter");
    let release;
    const late = startForTest(async () => { await new Promise((resolve) => (release = resolve)); process.exit(4); });
    await late.press("ctrl+c");
    const statuses = [(await exits.result).status, (await late.result).status];
    release();
    await late.press();
    console.log(statuses.join());`);
  expect({ stdout, stderr, status }).toEqual({ stdout: "3,130\n", stderr: "", status: 0 });
});

test("process.exit is caught although a test has put it back while an earlier run was left open", () => {
  const { stdout } = runModule(`import { runForTest, startForTest } from "ttykit/testing";
    const { exit } = process;
    startForTest(() => new Promise(() => {}));
    process.exit = exit;
    console.log("%d", (await runForTest(() => process.exit(3))).status);`);
  expect(stdout).toBe("3\n");
});

test("a run that a failed test leaves open neither keeps the process alive nor hides the failure", () => {
  const { status } = runModule(`import { runForTest, startForTest } from "ttykit/testing";
    import { ask, progress } from "ttykit/prompts";
    await startForTest(() => (progress(), ask("Q?"))).waitFor("Q?");
    process.exitCode = 1;
    await runForTest(() => {});`);
  expect(status).toBe(1);
});

test("outside a question the terminal echoes and edits a line, and readLine says why it cannot", async () => {
  const app = onTerminal(async () => [await readLineAsync(), await readLineAsync()]);
  expect(await app.after("x", "<ctrl+u>", "a日", "<backspace>", "b", "<enter>", "<ctrl+d>")).toBe("ab");
  expect(await app.value()).toEqual(["ab", null]);
  expect(await onTerminal(readLine).value()).toMatch(/^UNSUPPORTED: .*use readLineAsync/);
});

test("a dumb terminal gets plain lines", async () => {
  const app = onTerminal(() => select("Q?", ["a", "b"]), { env: { TERM: "dumb" } });
  expect([await app.after("2", "<enter>"), await app.value()]).toEqual(["  1) a\n  2) b\nQ? 2", "b"]);
});

test("with stdin, the data is piped and the keys reach a question on the terminal", async () => {
  const app = onTerminal(async () => [await confirm("Apply?", { input: "terminal" }), readText()], { stdin: "patch" });
  await app.after("y", "<enter>");
  expect(await app.value()).toEqual([true, "patch"]);
});

test("captureConsole puts the console's lines above the question", async () => {
  const app = onTerminal(
    () =>
      ask("Q?", {
        validate: () => {
          console.log("checked");
          return "no";
        },
      }),
    { captureConsole: true },
  );
  expect(await app.after("<enter>")).toBe("checked\n▲ Q?\n└ no");
  await app.press("ctrl+c");
});

test.each([
  [":", "Template", "▲ Notes?\n│ Template\n└ The file was not saved\n  Press enter to edit again"],
  ['touch "$1"', "Template", "✔ Notes? Template"],
  ['echo Mine > "$1.new"; mv "$1.new" "$1"', "Mine", "✔ Notes? Mine"],
])("requireSave, with an editor that does %j", async (script, shown, expected) => {
  const path = join(scratchFolder(), "editor");
  writeFileSync(path, `#!/bin/sh\n${script}\n`);
  chmodSync(path, 0o700);
  const app = onTerminal(() => editor("Notes?", { initial: "Template", requireSave: true }), { env: { EDITOR: path } });
  await app.press("enter");
  await app.waitFor(new RegExp(`^[▲✔] Notes[\\s\\S]*${shown}`), { timeout: 30_000 });
  expect(app.screen()).toBe(expected);
  await app.press("ctrl+c");
});

test("requireSave opens the editor again after it has removed the file", async () => {
  const EDITOR = 'sh -c \'if [ -e "$0" ]; then rm "$0"; else echo Mine > "$0"; fi\'';
  const app = onTerminal(() => editor("Notes?", { requireSave: true }), { env: { EDITOR } });
  await app.press("enter");
  await app.waitFor("edit again", { timeout: 30_000 });
  await app.press("enter");
  expect(await app.value()).toBe("Mine");
});

test.each([
  [() => startForTest(create, { rows: 0 }), 'The option "rows" needs a whole number'],
  [() => startForTest(create, { columns: 1e9 }), 'The option "columns" needs a whole number'],
  [() => startForTest(undefined), "startForTest needs a command or a function, but got undefined"],
  [() => startForTest(() => {}).press("dwon"), /press needs one character or the name of a key \(enter, .*"dwon"/],
  [() => startForTest(() => {}).type(1), "type needs a text"],
  [() => startForTest(() => {}).waitFor(undefined), "waitFor needs a text or a pattern"],
  [() => editor("Q", { requireSave: "yes" }), 'The option "requireSave" needs true or false'],
])("a wrong argument is refused: %#", async (call, message) => {
  await expect(async () => call()).rejects.toThrow(message);
});
