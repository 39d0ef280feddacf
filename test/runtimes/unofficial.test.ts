// src/host/unofficial uses parts of the runtimes that no documentation promises. Each test takes one away, and shows that
// the answers, the status, the output and the terminal's modes are still right.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { filesBelow, root } from "../support/files.js";
import { packedProject } from "../support/install.js";
import { driver, RUNTIMES } from "./runtimes.js";
import { starter, watched } from "./terminal-support.js";
import { PRIVATE_NAMES, projectWithout } from "./without.js";

const folder = packedProject();
const quiet = (stdout: string) => ({ stdout, stderr: "", status: 0 });
const numbers = (count: number) => Array.from({ length: count }, (_, index) => `${index}\n`).join("");
const SIGNAL_EXIT = JSON.stringify(join(root, "test/runtimes/tools/node_modules/signal-exit/dist/mjs/index.js"));

test("the source names private parts of the runtimes only in host/unofficial, and none that these tests leave out", () => {
  const pattern =
    /(?:\.|[{,] |")(_+[a-z][\w]*)\b|\b(moduleLoadList|useUserBuffer|readStop)\b|(signal-exit emitter)|\.(binding|setBlocking)\b/g;
  const source = join(root, "src");
  const uses = filesBelow(source, /\.ts$/)
    // The scripts for the shells have names of their own that start with an underscore.
    .filter((file) => !file.includes("completion"))
    .flatMap((file) =>
      [...readFileSync(join(source, file), "utf8").matchAll(pattern)].map((match) => ({
        file,
        name: match.slice(1).join(""),
      })),
    )
    .filter(({ name }) => name !== "__proto__");
  expect(uses.filter(({ file }) => !file.startsWith(join("host", "unofficial")))).toEqual([]);
  expect(new Set(uses.map(({ name }) => name))).toEqual(new Set([...PRIVATE_NAMES, "binding"]));
});

describe.each(RUNTIMES)("$name", ({ name, command }) => {
  const shellWithout = (part: string) => driver(projectWithout(folder, part), command).shell;
  const startWithout = (part: string) => starter(projectWithout(folder, part), command);

  test("without _handle, mixed reads of a pipe lose nothing", () => {
    const body = `for (let n = 0, line; (line = n++ % 3 ? t.readLine() : await t.readLineAsync()) !== null; ) {
      t.writeLine(line); if (n % 5000 === 0) await sleep(1); }`;
    expect(shellWithout("_handle")("seq 0 49999 | app", body)).toEqual(quiet(numbers(50000)));
  });

  describe("with no reading ahead", () => {
    const exact = "t.configureInput({ readAhead: false });";

    test("without useUserBuffer, a line leaves the rest, and a whole text takes it", () => {
      const shell = shellWithout("useUserBuffer");
      const first = `${exact} t.write((await t.readLineAsync()) + "|");`;
      expect(shell("seq 0 999 | { app; cat; }", first)).toEqual(quiet(numbers(1000).replace("\n", "|")));
      const whole = `${first} t.write(await t.readTextAsync());`;
      expect(shell("seq 0 999 | app", whole)).toEqual(quiet(numbers(1000).replace("\n", "|")));
    });

    test.each(["_handle", "setBlocking"])("without %s, a line leaves the rest, or the read is refused", (part) => {
      const body = `${exact} t.write(await t.readLineAsync().catch((error) => error.code + " " + error.message) + "|");`;
      const refusal = /^READ_FAILED .*so use readLine\|a\nb\n$/;
      const { stdout, stderr, status } = shellWithout(part)("printf 'a\\nb\\n' | { app; cat; }", body);
      expect(stdout).toMatch(name === "Deno" ? refusal : /^a\|b\n$/);
      expect([stderr, status]).toEqual(["", 0]);
    });
  });

  test.each(["_handle", "_readableState", "readStop"])(
    "without %s, questions and reads take turns on a terminal, also after Ctrl+D",
    async (part) => {
      const session = startWithout(part)(`report(await p.ask("Name?")); t.writeLine("line:"); report(t.readLine());
        t.writeLine("end:"); report(await t.readLineAsync()); report(await p.password("Token:"));`);
      await session.answer("Name?", "Ada\r");
      await session.answer("line:", "typed\r");
      await session.answer("end:", "\x04");
      await session.answer("Token:", "hunter2\r");
      expect(await session.ended()).toMatch(/status 0, restored$/);
      expect(session.report()).toBe("Ada\ntyped\nnull\nhunter2\n");
      expect(session.output()).not.toContain("hunter");
    },
  );

  test("without _refreshSize, a question follows a resize", async () => {
    const session = startWithout("_refreshSize")(
      `console.log("before"); report(await p.select("Pick", ["one", "two " + "o".repeat(50)]));`,
    );
    await session.waitFor("o".repeat(50));
    session.resize(30);
    await session.answer(/two o+…/, "\r");
    expect(await session.ended()).toMatch(/^before\n.*Pick.*one\nstatus 0, restored$/s);
    expect(session.report()).toBe("one\n");
  });

  describe("without the counters of signal-exit", () => {
    const start = (body: string, atExit = "") =>
      startWithout("signal-exit emitter")(`(await import(${SIGNAL_EXIT})).onExit(() => { ${atExit} }); ${body}`, {
        line: `trap : INT; ${watched("app")}`,
      });

    test("Ctrl+C at a question ends the program", async () => {
      const session = start(`await p.password("Token:"); report("went on");`, 'report("cleaned")');
      await session.answer("Token:", "\x03");
      expect(await session.ended()).toMatch(/status 130, restored$/);
      expect(session.report()).toBe("cleaned\n");
    });

    test("SIGTERM leaves the question open, as for any program that listens", async () => {
      const session =
        start(`gate().then(() => { process.kill(process.pid, "SIGTERM"); return sleep(200); }).then(() => report("sent"));
        report(await p.ask("Name?"));`);
      await session.waitFor("Name?");
      session.open();
      await session.reported("sent\n");
      session.type("Ada\r");
      expect(await session.ended()).toMatch(/status 0, restored$/);
      expect(session.report()).toBe("sent\nAda\n");
    });
  });
});

// These parts are used only on Node.
describe.each(RUNTIMES.filter(({ name }) => name.startsWith("Node")))("$name", ({ command }) => {
  const shellWithout = (part: string) => driver(projectWithout(folder, part), command).shell;
  const startWithout = (part: string) => starter(projectWithout(folder, part), command);

  test.each(["_handle", "setBlocking", "moduleLoadList"])(
    "without %s, writes to a full pipe stay in order with console.log",
    (part) => {
      const body = `for (let n = 0; n < 40000; n++) (Math.floor(n / 1000) % 2 ? console.log : t.writeLine)(String(n));
        process.exitCode = 3;`;
      const result = shellWithout(part)("set -o pipefail; app | (sleep 0.4; cat)", body);
      expect(result).toEqual({ ...quiet(numbers(40000)), status: 3 });
    },
  );

  test("they also do where process.stdout cannot be redefined", () => {
    const body = `Object.defineProperty(process, "stdout", { configurable: false });
      for (let n = 0; n < 40000; n++) (Math.floor(n / 1000) % 2 ? console.log : t.writeLine)(String(n)); process.exit();`;
    expect(driver(folder, command).shell("app | (sleep 0.4; cat)", body)).toEqual(quiet(numbers(40000)));
  });

  test("without _getActiveHandles, readline gets its line under a spinner", async () => {
    const session = startWithout("_getActiveHandles")(`const bar = p.progress({ label: "working" });
      const reader = (await import("node:readline/promises")).createInterface({ input: process.stdin, output: process.stdout });
      report(await reader.question("Name: ")); reader.close(); bar.succeed();`);
    await session.answer("Name:", "Ada\r");
    expect(await session.ended()).toMatch(/Name:.*✔ working.*\nstatus 0, restored$/s);
    expect(session.report()).toBe("Ada\n");
  });

  describe("the lines of a child stay above a tree", () => {
    const TREE = `import { execFileSync, execSync, fork, spawn, spawnSync } from "node:child_process";
      import { once } from "node:events";
      const inTree = (run) => p.tasks([{ title: "All", tasks: [{ title: "step", run }, { title: "next", run() {} }] }]);`;
    const ENDING = "✔ All.*\n  ✔ step.*\n  ✔ next.*\nstatus 0, restored$";

    test.each([
      ["without process.binding", "delete process.binding;", {}],
      ["where process.binding would warn", "", { NODE_OPTIONS: "--pending-deprecation" }],
    ])("%s", async (_, takeAway, env) => {
      const body = `${TREE} ${takeAway} const before = execSync; await inTree(({ update }) => {
          execSync("echo one", { stdio: "inherit" }); update("a");
          execFileSync("echo", ["two"], { stdio: "inherit" }); update("b");
          spawnSync("echo", ["three"], { stdio: "inherit" }); update("c"); });
        report(execSync === before);`;
      const session = starter(folder, command)(body, { env });
      expect(await session.ended()).toMatch(new RegExp(`^one\ntwo\nthree\n${ENDING}`));
      expect(session.report()).toBe("true\n");
    });

    test("where ChildProcess.prototype.spawn cannot be replaced", async () => {
      const session = starter(
        folder,
        command,
      )(`${TREE}
        Object.defineProperty(process.getBuiltinModule("child_process").ChildProcess.prototype, "spawn", { writable: false });
        if (process.send) console.log("two");
        else await inTree(async ({ update }) => {
          await once(spawn("echo", ["one"], { stdio: "inherit" }), "exit"); update("a");
          await once(fork(import.meta.filename), "exit"); update("b"); });`);
      expect(await session.ended()).toMatch(new RegExp(`^one\n.*two\n${ENDING}`));
    });
  });

  test("a terminal that is found closed only at the exit does not abort it", async () => {
    const body = `process.on("SIGHUP", () => {}); p.progress({ label: "working" }); block(1); process.exit(7);`;
    const session = starter(folder, command)(body, { line: "trap '' HUP; app; echo $? >REPORT" });
    await session.waitFor("working");
    session.hangUp();
    await new Promise((done) => setTimeout(done, 200));
    session.open();
    await session.reported("7\n");
  });
});
