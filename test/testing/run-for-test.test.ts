import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { installCrashHandler } from "../../src/crash/index.js";
import {
  colorLevel,
  command,
  ewrite,
  lines,
  option,
  readLine,
  readLineAsync,
  red,
  string,
  terminalSize,
  write,
  writeLines,
} from "../../src/index.js";
import { tasks } from "../../src/prompts/index.js";
import { runForTest } from "../../src/testing/index.js";
import { runModule } from "../support/child.js";

const running = (run: (values, context) => unknown, options = {}) => runForTest(command({ name: "app", run }), options);

test("runs that overlap each have their own streams, environment and colours", async () => {
  const echo = command({
    options: { name: option(string(), { env: "NAME" }) },
    async run({ name }, { setStatus }) {
      write(red(readLine()));
      await new Promise((done) => setTimeout(done, 5));
      ewrite(`${name} ${await readLineAsync()}`);
      setStatus(name.length);
    },
  });
  const before = colorLevel();
  expect(
    await Promise.all([
      runForTest(echo, { env: { NAME: "a" }, stdin: "1\n2", colorLevel: 1 }),
      runForTest(echo, { config: { name: "bb" }, stdin: Buffer.from("\ufeff3", "utf16le") }),
    ]),
  ).toEqual([
    { stdout: "\x1b[31m1\x1b[39m", stderr: "a 2", status: 1 },
    { stdout: "3", stderr: "bb null", status: 2 },
  ]);
  expect(colorLevel()).toBe(before);
});

test("help fits the columns, and an error gives status 2", async () => {
  const app = command({ name: "app", description: "one two three four five six seven" });
  expect((await runForTest(app, { argv: ["-h"], columns: 20 })).stdout).toMatch(/^one two three four\nfive/);
  expect((await running(() => write(`${terminalSize().columns}`), { columns: 20 })).stdout).toBe("20");
  expect(await runForTest(app, { argv: ["-x"] })).toMatchObject({ stdout: "", status: 2 });
});

test("process.exit ends the run, even where the handler catches everything", async () => {
  const { exit } = process;
  function* texts() {
    yield "before";
    process.exit(3);
  }
  const result = await running(() => {
    try {
      writeLines(texts());
    } catch {
      write("after");
    }
  });
  expect([result, process.exit]).toEqual([{ stdout: "before\n", stderr: "", status: 3 }, exit]);
});

test("what the handler throws rejects the promise", () =>
  expect(running(() => JSON.parse("{"))).rejects.toThrow(SyntaxError));

test("no crash handler is installed", async () => {
  expect((await running(() => write(`${installCrashHandler({ app: "app" })}`))).stdout).toBe("false");
});

test("the real streams and status stay untouched", () => {
  const source = `import * as t from "ttykit"; import { runForTest } from "ttykit/testing";
    const result = await runForTest(t.command({ run() { t.write(String(t.readLine())); process.exitCode = 4; } }));
    t.write(JSON.stringify([result, t.readLine()]));`;
  expect(runModule(source, { input: "real" })).toEqual({
    stdout: '[{"stdout":"null","stderr":"","status":4},"real"]',
    stderr: "",
    status: 0,
  });
});

const WITH_EXIT_CODE = `import { command, write } from "ttykit"; import { runForTest } from "ttykit/testing";
  const statusOf = async (run) => (await runForTest(command({ run }))).status;`;

test("process.exitCode counts where the test runner has set the same, and the runner's comes back", () => {
  const source = `${WITH_EXIT_CODE} process.exitCode = 1;
    write([await statusOf(() => { process.exitCode = 1; }), await statusOf(() => {}), process.exitCode].join());
    statusOf(() => new Promise(() => {}));`;
  expect(runModule(source)).toEqual({ stdout: "1,0,1", stderr: "", status: 1 });
});

test("a run that begins during another does not pass that one's process.exitCode to the process", () => {
  const source = `${WITH_EXIT_CODE} let second, finishSecond;
    const started = new Promise((resolve) => {
      globalThis.first = statusOf(() => { process.exitCode = 3; return new Promise(resolve); });
    });
    const finishFirst = await started;
    await new Promise((resolve) => {
      second = statusOf((_, { setStatus }) => { setStatus(5); resolve(); return new Promise((end) => { finishSecond = end; }); });
    });
    finishFirst(); await first; finishSecond();
    write([await first, await second].join());`;
  expect(runModule(source)).toEqual({ stdout: "3,5", stderr: "", status: 0 });
});

test("process.exitCode that is set after a caught process.exit stays out of the process", () => {
  const source = `${WITH_EXIT_CODE} const run = () => { try { process.exit(3); } catch { process.exitCode = 1; } };
    write([await statusOf(run), await statusOf(() => {}), await statusOf(run)].join());`;
  expect(runModule(source)).toEqual({ stdout: "3,0,3", stderr: "", status: 0 });
});

test("lines are read under fake timers", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const stdin = "line\n".repeat(100_000);
  const echo = async () => {
    for await (const line of lines()) write(`${line}\n`);
  };
  expect(await running(echo, { stdin })).toEqual({ stdout: stdin, stderr: "", status: 0 });
});

test("captureConsole takes the console and the streams, in order with ttykit's writers", async () => {
  const before = [console.log, process.stdout.write, process.stderr.write];
  function* texts() {
    yield "batch";
    console.info("%d%%", 5, { a: [1] });
  }
  const print = async () => {
    writeLines(texts());
    process.stdout.write(Uint8Array.of(0xc3));
    await new Promise((done) => process.stdout.write("a4", "hex", done));
    await pipeline(Readable.from(["x".repeat(100_000), "!"]), process.stderr, { end: false });
    console.group();
    console.error("inner");
  };
  expect(await running(print, { captureConsole: true })).toEqual({
    stdout: "batch\n5% { a: [ 1 ] }\nä",
    stderr: `${"x".repeat(100_000)}!  inner\n`,
    status: 0,
  });
  await expect(running(() => JSON.parse("{"), { captureConsole: true })).rejects.toThrow(SyntaxError);
  expect([console.log, process.stdout.write, process.stderr.write]).toEqual(before);
});

test("captureConsole leaves alone what other runs and the test itself print", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const logging = (text: string, captureConsole: boolean, turns: number) =>
    running(
      async () => {
        for (let turn = 0; turn < turns; turn++) await new Promise(setImmediate);
        console.log(text);
      },
      { captureConsole },
    );
  const runs = [logging("a", true, 1), logging("b", false, 2), logging("c", true, 3)];
  console.log("test");
  expect((await Promise.all(runs)).map(({ stdout }) => stdout)).toEqual(["a\n", "", "c\n"]);
  expect(log.mock.calls).toEqual([["test"], ["b"]]);
});

test("a spy on process.stdout.write sees nothing of ttykit's writers", () => {
  const source = `import { write } from "ttykit"; let calls = 0; process.stdout.write = () => ++calls;
    write("real "); write(String(calls));`;
  expect(runModule(source).stdout).toBe("real 0");
});

test.each([[["--loud"]], ["--loud"], [{ stdin: null }], [{ env: false }], [{ env: { PORT: 80 } }]])(
  "the loose options %j count as none, as in the first release",
  async (options) =>
    expect(await running(() => write("ran"), options)).toEqual({ stdout: "ran", stderr: "", status: 0 }),
);

test("null for the options is refused by name", () =>
  expect(running(() => {}, null)).rejects.toThrow("runForTest needs its options in an object"));

test("after process.exit no further task starts, even under keepGoing", async () => {
  const deploy = vi.fn();
  const list = [
    { title: "check", run: () => process.exit(4) },
    { title: "deploy", run: deploy },
  ];
  expect((await runForTest(() => tasks(list, { keepGoing: true }))).status).toBe(4);
  await new Promise(setImmediate);
  expect(deploy).not.toHaveBeenCalled();
});
