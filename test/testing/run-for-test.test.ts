import { expect, test } from "vitest";
import { installCrashHandler } from "../../src/crash/index.js";
import {
  colorLevel,
  command,
  ewrite,
  option,
  readLine,
  readLineAsync,
  red,
  string,
  terminalSize,
  write,
  writeLines,
} from "../../src/index.js";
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
  function* lines() {
    yield "before";
    process.exit(3);
  }
  const result = await running(() => {
    try {
      writeLines(lines());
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
