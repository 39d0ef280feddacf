import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { createColors, width } from "../../../src/index.js";
import * as p from "../../../src/prompts/index.js";
import { MARKS, STYLES } from "../../../src/screen/theme.js";
import { runForTest } from "../../../src/testing/index.js";
import { onTerminal } from "../../support/app.js";
import { seeded } from "../../support/random.js";
import { createScreen } from "../../support/screen.js";
import { deferred } from "../questions/deferred.js";

beforeEach(() => void vi.spyOn(performance, "now").mockReturnValue(0));
afterEach(() => void vi.restoreAllMocks());
const { magenta, red } = createColors({ level: 1 });
const themed = (theme, work: () => unknown, options = {}) =>
  onTerminal(() => {
    p.configurePrompts({ theme });
    return work();
  }, options);

test("one mark reaches a question, a bar, a task and log, in each form", async () => {
  const main = async () => {
    p.configurePrompts({ theme: { marks: { done: red("OK") } } });
    p.progress().succeed("bar\nmore");
    await p.tasks([{ title: "task", run() {} }]);
    p.log.success("log");
  };
  const expected = "OK bar\n   more\nOK task\nOK log";
  expect((await runForTest(main)).stderr).toBe(`${expected}\n`);
  expect(await onTerminal(() => main().then(() => p.ask("Q?"))).after("a", "<enter>")).toBe(`${expected}\nOK Q? a`);
});

test("wide marks keep their columns in line", async () => {
  const marks = { question: "❓", pointer: "-->", checked: "✅", unchecked: "", done: "[done]" };
  const app = themed({ marks }, () => p.multiselect("Q?", ["a\nb", "c"], { default: ["c"] }), { columns: 20 });
  expect(await app.after()).toMatch(/^❓ Q\? \(1 chosen\)\n│ {2}--> {4}a\n│ {9}b\n│ {6}✅ c\n└ {2}space/);
  const gate = deferred();
  const list = [
    { title: "one", run() {} },
    { title: "group", tasks: [{ title: "two", run: () => gate.promise }] },
  ];
  const tree = themed({ marks, spinner: ["*", "**"] }, () => p.tasks(list));
  expect(await tree.after()).toBe("[done] one\n-->    group  0/1\n       *      two");
  gate.resolve(undefined);
});

test("a bar of wide blocks keeps its length", async () => {
  const [started, gate] = [deferred(), deferred()];
  const marks = { filled: "🟩", unfilled: red("···") };
  const app = themed({ marks }, () => {
    started.resolve(p.progress({ total: 100 }));
    return gate.promise;
  });
  const bar = await started.promise;
  for (let value = 0; value <= 100; value++) {
    bar.update({ value });
    expect(width(app.screen().replace(/\d+%.*/, ""))).toBe(32);
  }
  gate.resolve(undefined);
});

test("with any marks no row wraps, and the cursor follows the typed text", async () => {
  const random = seeded(20);
  const anyMark = () => random.pick(["*", "==>", "✅", red("日"), "\x1b[4m!", ""]);
  for (let round = 0; round < 30; round++) {
    const names = Object.keys(MARKS).filter((name) => !name.endsWith("filled") && random.chance(0.7));
    const theme = { marks: Object.fromEntries(names.map((name) => [name, anyMark()])), spinner: [anyMark()] };
    const columns = random.int(24, 60);
    const choices = [{ heading: "h" }, ...random.list(1, 20, () => "choice ".repeat(random.int(1, 12)))];
    const wizard = async () => {
      p.log.warn("word ".repeat(20));
      await p.multiselect("One?", choices);
      await p.confirm("Two?");
      await p.ask("Three?");
    };
    const app = themed(theme, wizard, { columns, rows: 40 });
    await app.after("<space>", "<enter>", "y", "<enter>", "typed", "<ctrl+c>");
    const { stderr } = await app.result;
    const screen = createScreen(columns, 40);
    for (const frame of stderr.slice(0, stderr.indexOf("\x1b[?7h", stderr.indexOf("typed"))).split(/(?<=\[\?7h)/)) {
      for (const row of frame.split(/[\r\n]/)) expect(width(row.trimEnd())).toBeLessThan(columns);
      await screen.write(frame);
    }
    const { cursorX, cursorY, baseY } = screen.terminal.buffer.active;
    expect(screen.terminal.buffer.active.getLine(baseY + cursorY).translateToString(false, 0, cursorX)).toMatch(
      /typed$/,
    );
    expect(screen.styleAt(baseY + cursorY, cursorX - 1)).toBe("");
  }
});

test("the styles are the only source of colour", async () => {
  const styles = Object.fromEntries(Object.keys(STYLES).map((role) => [role, magenta]));
  const wizard = async () => {
    for (const write of Object.values(p.log)) write("text");
    const bar = p.progress({ total: 2, initial: 1 });
    await p.multiselect("Q?", [{ heading: "h" }, { label: "a", value: 1, description: "d" }], { min: 1 });
    await p.confirm("Q?");
    bar.warn();
    await p.tasks([{ title: "t", run: () => JSON.parse("{") }], { keepGoing: true });
  };
  const app = themed({ styles }, wizard, { colorLevel: 1 });
  await app.after("<enter>", "<space>", "<enter>", "y", "<enter>");
  expect(new Set((await app.result).stderr.match(/\x1b\[[\d;]*m/g))).toEqual(new Set([magenta.open, magenta.close]));
});

test("a call keeps what it leaves out, undefined brings a default back, and a refused call changes nothing", async () => {
  const { stderr } = await runForTest(() => {
    const show = () => {
      p.log.info("");
      p.log.warn("");
    };
    p.configurePrompts({ theme: { marks: { info: "I" } } });
    p.configurePrompts({ theme: { marks: { warning: "W" } } });
    expect(() => p.configurePrompts({ theme: { marks: { info: "X" } }, display: "none", messages: 1 })).toThrow();
    p.configurePrompts({ input: "none" });
    show();
    p.configurePrompts({ theme: { marks: { info: undefined } } });
    show();
    p.configurePrompts({ theme: undefined });
    show();
  });
  expect(stderr.replace(/\s/g, "")).toBe("IW•W•▲");
});

test.each([
  [{ theme: "dark" }, '"theme" needs an object, but got "dark"'],
  [{ theme: { colors: {} } }, '"theme" has no member "colors". It has marks, styles, spinner'],
  [{ theme: { marks: { success: "+" } } }, '"theme.marks" has no member "success". It has question, '],
  [{ theme: { marks: { done: 1 } } }, '"theme.marks.done" needs a text of one line, but got 1'],
  [{ theme: { marks: { done: "a\nb" } } }, '"theme.marks.done" needs a text of one line'],
  [{ theme: { marks: { done: "\x1b[2J" } } }, '"theme.marks.done" needs a text of one line'],
  [{ theme: { marks: { filled: "" } } }, '"theme.marks.filled" needs a text that is not empty'],
  [{ theme: { styles: { accent: "red" } } }, '"theme.styles.accent" needs a function that gives its text back'],
  [{ theme: { styles: { accent() {} } } }, '"theme.styles.accent" needs a function that gives its text back'],
  [{ theme: { spinner: [] } }, '"theme.spinner" needs a list of one or more frames'],
  [{ theme: { spinner: ["a", null] } }, '"theme.spinner[1]" needs a text of one line, but got null'],
  [{ messages: { yse: "Ja" } }, '"messages" has no member "yse"'],
  [{ messages: { toString: "a" } }, '"messages" has no member "toString"'],
  [{ messages: { yes: () => "Ja" } }, '"messages.yes" needs a text of one line, but got a function'],
  [{ messages: { more: "mehr" } }, '"messages.more" needs a function that gives a text'],
  [{ messages: { yes: " " } }, '"messages.yes" needs a word'],
  [{ messages: { no: "YES" } }, '"messages.no" needs a word that differs from "messages.yes"'],
  [{ input: "off" }, '"input" needs one of "stdin", "terminal", "none"'],
  [{ onCancel: "kill" }, '"onCancel" needs one of "exit", "throw", "interrupt"'],
])("%j is refused by name", (settings, message) => {
  expect(() => p.configurePrompts(settings)).toThrow(`The option ${message}`);
});
