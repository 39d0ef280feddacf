import { mkdirSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/files.js";

type Run = (
  source: string,
  args: string[],
  env: Record<string, string>,
) => { stdout: string; stderr: string; status: number };

/** The crash handler's tests, for any runtime. `run` runs a module's source in a child process. */
export function testCrashHandler(run: Run) {
  function crash(body: string, options = "", home = scratchFolder()) {
    const source = `import { installCrashHandler, uninstallCrashHandler } from "ttykit/crash";
      installCrashHandler({ app: "demo", version: "1.2.3", ${options} }); ${body}`;
    const result = run(source, ["--token=hunter2"], { HOME: home, XDG_STATE_HOME: home, API_KEY: "swordfish" });
    const folder = join(home, "demo");
    const names =
      readdirSync(home).includes("demo") && statSync(folder).isDirectory() ? readdirSync(folder).sort() : [];
    const read = (ending: string) =>
      names
        .filter((name) => name.endsWith(ending))
        .map((name) => readFileSync(join(folder, name), "utf8"))
        .join("");
    return { ...result, folder, names, log: read(".log"), dump: read(".json") };
  }

  test("a throw leaves two private files, a short message and status 1", () => {
    const { status, stdout, stderr, folder, names, log, dump } = crash(
      `setTimeout(function explode() { throw Object.assign(new TypeError("boom", { cause: new Error("deeper") }), { code: "E_X" }); });`,
      "onCrash: (files, error) => console.log(JSON.stringify([files, error.message]))",
    );
    const [json, text] = names.map((name) => join(folder, name));
    expect(names.join()).toMatch(/^demo\.(\d+)\.json,demo\.\1\.log$/);
    expect([status, stderr]).toEqual([1, `demo crashed: TypeError: boom [E_X]\nThe report is in ${text}\n`]);
    expect(JSON.parse(stdout)).toEqual([{ log: text, dump: json }, "boom"]);
    expect(log).toMatch(
      /^demo 1\.2\.3 crashed\n\nTime: +20.*\nRuntime: +\w+ \d.*TypeError: boom.*at .*explode.*Caused by: Error: deeper/s,
    );
    expect(JSON.parse(dump)).toMatchObject({
      error: { cause: { message: "deeper" } },
      diagnostics: { header: { arch: process.arch } },
    });
    expect([json, text, folder].map((path) => statSync(path).mode & 0o777)).toEqual([0o600, 0o600, 0o700]);
  });

  test.each([
    ["a throw at the top level", `throw new Error("top");`, /Error: top/],
    ["a throw after await", `await null; throw new Error("late");`, /Error: late/],
    [
      "a rejection",
      `Promise.reject(new Error("no")); setTimeout(() => console.log("went on"), 500);`,
      /unhandled rejection.*Error: no/s,
    ],
    ["a stack overflow", "setTimeout(function dive() { return 1 + dive(); });", /RangeError: Maximum call stack/],
    ["null", "setTimeout(() => { throw null; });", /\nnull\n$/],
    ["a rejection with nothing", "Promise.reject();", /\nundefined\n$/],
    ["a symbol", `setTimeout(() => { throw Symbol("odd"); });`, /Symbol\(odd\)/],
    ["a bare object", "setTimeout(() => { throw { __proto__: null, status: 5 }; });", /\{ status: 5 \}/],
    [
      "an object with values",
      `Promise.reject({ code: 42, path: "x", retry: false, size: 7n, token: "hunter2", request: { pin: 1234 } });`,
      /\{ code: 42, path: "x", retry: false, size: 7, token: …, request: … \}/,
    ],
    [
      "a cause that is an object with a message",
      `Promise.reject(new Error("no", { cause: { message: "Not found", status: 404, url: "hunter2" } }));`,
      /Caused by: Not found \{ status: 404, url: … \}/,
    ],
    ["bytes", `Promise.reject(new TextEncoder().encode("hunter2"));`, /\n\(7 bytes\)\n$/],
    [
      "a throwing getter",
      `Promise.reject({ name: "Odd", get message() { throw 1; }, get cause() { throw 2; } });`,
      /Odd: \(reading its message threw/,
    ],
    [
      "an AggregateError",
      `Promise.reject(new AggregateError([new Error("one"), "two"], "both"));`,
      /both.*Error 1: Error: one.*Error 2: two/s,
    ],
    [
      "a circular cause",
      `const a = new Error("first"); a.cause = new Error("second", { cause: a }); Promise.reject(a);`,
      /first.*second.*shown above/s,
    ],
    ["escapes in a message", `Promise.reject(new Error("\\x1b[2J"));`, /Error: \\x1b\[2J/],
  ])("%s is reported", (_, body, expected) => {
    const { status, stdout, stderr, log } = crash(body);
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(/^demo crashed: [^\n\x1b]+\nThe report is in .*\n$/);
    expect(log).toMatch(expected);
  });

  test.each([
    [
      "a bundle of one 1 MB line",
      `const filler = "${"x".repeat(1e6)}"; setTimeout(() => { throw new Error("short " + filler.length); });`,
      3000,
    ],
    ["a huge message", `Promise.reject(new Error("x".repeat(1e7)));`, 5000],
    [
      "endless causes",
      `const next = () => ({ message: "m", get cause() { return next(); } }); Promise.reject(next());`,
      3000,
    ],
    ["many errors", `Promise.reject(new AggregateError(Array.from({ length: 1e4 }, () => new Error("m"))));`, 40_000],
  ])("%s gives a short report", (_, body, limit) => {
    const { status, stderr, log } = crash(body);
    expect([status, stderr.length < 600, log.includes("crashed")]).toEqual([1, true, true]);
    expect(log.length).toBeLessThan(limit);
  });

  test("a secret in the environment or the arguments is in neither file", () => {
    const { log, dump } = crash(
      `Promise.reject(Object.assign(new Error("boom"), { args: process.argv, key: process.env.API_KEY }));`,
    );
    expect([log, dump]).toEqual([expect.stringContaining("boom"), expect.stringContaining("componentVersions")]);
    expect(log + dump).not.toMatch(/hunter2|swordfish|API_KEY|networkInterfaces|"host"|"cwd"/);
  });

  test.each([`() => { throw new Error("second"); }`, `async () => { await null; throw new Error("second"); }`])(
    "a failing callback does not hide the first error: %s",
    (callback) => {
      const { status, stderr } = crash(`Promise.reject(new Error("first"));`, `onCrash: ${callback}`);
      expect([status, stderr]).toEqual([
        1,
        expect.stringMatching(/^demo crashed: Error: first\n.*\nonCrash failed too: Error: second\n$/),
      ]);
    },
  );

  test("the exit waits for the callback's promise, and a second crash meanwhile changes nothing", () => {
    const callback = `onCrash: () => new Promise((done) => { Promise.reject(2); setTimeout(() => done(console.log("sent")), 50); })`;
    const { status, stdout, names } = crash("Promise.reject(1);", callback);
    expect([status, stdout, names.length]).toEqual([1, "sent\n", 2]);
  });

  test("the exit waits for a library's promise too", () => {
    const callback = `onCrash: () => ({ then: (done) => setTimeout(() => done(console.log("sent")), 20) })`;
    expect(crash("Promise.reject(1);", callback)).toMatchObject({ status: 1, stdout: "sent\n" });
  });

  test.each([
    [0, 1],
    [70, 70],
  ])("process.exit(%i) while the callback is waited for gives status %i", (given, status) => {
    const callback = `onCrash: () => new Promise(() => setTimeout(() => process.exit(${given})))`;
    expect(crash("Promise.reject(1);", callback).status).toBe(status);
  });

  test("the exit waits five seconds for a promise that never settles, and no longer", () => {
    // Timers fire in order however loaded the machine is. The first starts before the limit's, and the second after it.
    const callback = `onCrash: () => new Promise(() => {
      setTimeout(() => console.log("waited"), 4900);
      queueMicrotask(() => setTimeout(() => console.log("late"), 5100));
    })`;
    const { status, stdout } = crash("Promise.reject(1);", callback);
    expect([status, stdout]).toEqual([1, "waited\n"]);
  });

  test("where no file can be written, the log goes to stderr", () => {
    const home = scratchFolder();
    // A file in the folder's place stops root too.
    writeFileSync(join(home, "demo"), "");
    const { status, stdout, stderr } = crash(
      `Promise.reject(new Error("boom"));`,
      "onCrash: (files) => console.log(String(files.log))",
      home,
    );
    expect([status, stdout]).toEqual([1, "undefined\n"]);
    expect(stderr).toMatch(/^demo 1\.2\.3 crashed\n.*Error: boom\n +at .*could not be saved: .*demo/s);
  });

  test("the first installation wins, across copies of the package", () => {
    const { stdout, names } = crash(`import { createRequire } from "node:module";
      const other = createRequire(import.meta.url)("ttykit/crash");
      console.log([other.installCrashHandler === installCrashHandler, other.installCrashHandler({ app: "second" })].join());
      Promise.reject(1);`);
    expect([stdout, names.length]).toEqual(["false,false\n", 2]);
  });

  test("an error in a worker that installs the handler too ends the program", () => {
    const { status, log } = crash(`import { isMainThread, Worker } from "node:worker_threads";
      if (isMainThread) new Worker(new URL(import.meta.url)).on("error", (error) => { throw error; });
      else throw new Error("in a worker");`);
    expect([status, log]).toEqual([1, expect.stringContaining("in a worker")]);
  });

  test("after uninstalling, the runtime reports as it always does", () => {
    const { status, stderr, names } = crash(
      `uninstallCrashHandler(); setTimeout(() => { throw new Error("plain"); });`,
    );
    expect([status, names]).toEqual([1, []]);
    expect(stderr).toMatch(/rror.*plain/);
  });

  test("old reports are pruned, and other files are left", () => {
    const home = scratchFolder();
    mkdirSync(join(home, "demo"));
    const old = Array.from({ length: 12 }, (_, index) => `demo.${9_000_000 + index}.log`);
    for (const [index, name] of ["demo.20300102.log", "other.1.log", ...old].entries()) {
      writeFileSync(join(home, "demo", name), index === 0 ? "the program's own log" : "demo crashed\n\nTime:     2030");
      utimesSync(join(home, "demo", name), index, index);
    }
    const { names } = crash("Promise.reject(1);", "", home);
    expect(names).toEqual(expect.arrayContaining(["demo.20300102.log", "other.1.log", ...old.slice(3)]));
    expect(names).toHaveLength(13);
  });
}
