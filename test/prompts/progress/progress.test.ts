import { expect, test } from "vitest";
import { width } from "../../../src/index.js";
import { progressLine } from "../../../src/prompts/progress/progress-line.js";
import { runModule, shellArguments } from "../../support/child.js";
import { startInPty } from "../../support/pty.js";
import { seeded } from "../../support/random.js";
import { styledText } from "../../support/text.js";

const IMPORTS = 'import * as t from "ttykit"; import { ask, progress } from "ttykit/prompts";';
/** Lets a program move the clock, so that no test depends on speed. */
const CLOCK = "let now = 0; performance.now = () => now;";
const onScreen = (body: string, columns = 60, line = "app") =>
  startInPty("sh", shellArguments(line, IMPORTS + CLOCK + body), { columns });

test("a synchronous loop that never yields draws the bar, its rate and the time left", async () => {
  const session = onScreen(
    `const bar = progress({ total: 200, label: "日本語" }); now = 5000; bar.advance(50); for (;;);`,
    60,
    'exec "$node" --input-type=module -e "$source"',
  );
  await session.waitFor("25%");
  expect(session.screen.text()).toBe("日本語  █████░░░░░░░░░░░░░░░░░  25%  50/200  15s left  10/s");
  session.type("\x03");
  expect((await session.exited).signal).toBe(2);
  expect(session.output()).not.toContain("\x1b[?25l");
});

test.each([
  [34, "日本語のとても…  █░░░░░  25%  1/4"],
  [20, "日本語のとて…  25%"],
  [4, "25%"],
])("at %i columns the line is cut to fit", async (columns, expected) => {
  const session = onScreen(
    `const bar = progress({ total: 4, label: "日本語のとても長いラベルです" }); now = 1000; bar.advance(); bar.done();`,
    columns,
  );
  await session.exited;
  expect(session.screen.text()).toBe(expected);
});

test("no line is wider than the terminal", () => {
  const random = seeded(3);
  for (let round = 0; round < 3000; round++) {
    const total = random.pick([undefined, 0, 7, 1e15]);
    const tally = {
      label: styledText(random),
      total,
      count: random.fraction() * (total ?? 1e6),
      seconds: random.pick([0, 0.3, 1e6]),
      rate: random.pick([0, 0.001, 1e9, Infinity, NaN]),
      unit: random.pick(["", "bytes", "ファイル"]),
      isDone: random.chance(0.2),
    };
    const columns = random.int(1, 120);
    const line = progressLine(tally, columns);
    expect(width(line)).toBeLessThanOrEqual(columns);
    expect(line).not.toMatch(/NaN|Infinity|undefined/);
  }
});

test("log lines, other writes, questions and finished bars go above the bars that remain", async () => {
  const session = onScreen(`const [a, b] = [progress({ label: "a" }), progress({ label: "b" })];
    a.log("logged"); t.write("half"); now = 1000; a.advance(); t.writeLine(" a line"); t.writeLines(["batch"]);
    const answer = await ask("Name?"); b.done(); a.log(answer); t.readLine();`);
  await session.waitFor("Name?");
  session.type("Ada\r");
  await session.waitFor(/\nAda\n.+/);
  expect(session.screen.text()).toBe("logged\nhalf a line\nbatch\n✔ Name? Ada\nb  1s\nAda\n⠋ a  1  1s  1/s");
});

test("a spinner turns while the program waits, and an unfinished one leaves the next line clean", async () => {
  const session = onScreen(`progress({ label: "wait" }); now = 100; await t.readLineAsync();`, 60, "app; echo next");
  await session.waitFor("⠙ wait");
  session.type("\x04");
  await session.exited;
  expect(session.screen.text()).toBe("■ wait\nnext");
});

test("a million calls draw a handful of frames", async () => {
  const session = onScreen(
    `const bar = progress({ total: 1e6 }); for (let n = 0; n < 1e6; n++) { now += 0.0005; bar.advance(); } bar.done();`,
  );
  await session.exited;
  expect(session.output().match(/%/g)).toHaveLength(6);
  expect(session.screen.text()).toMatch(/^█+ {2}100% {2}1M\/1M {2}\ds {2}2M\/s$/);
});

test("off a terminal there are a few plain lines", () => {
  const source = `const bar = progress({ total: 30, label: t.red("copy") }); for (let n = 0; n < 25; n++) { now += 1000; bar.advance(); } bar.log("note"); bar.done(); bar.done();`;
  expect(runModule(IMPORTS + CLOCK + source, { env: { FORCE_COLOR: "1" } })).toEqual({
    stdout: "",
    stderr: "copy  33%  10/30  20s left  1/s\nnote\ncopy  83%  25/30  25s  1/s\n",
    status: 0,
  });
});

test("an unfinished line is kept, a cleared bar is not, and a failure comes last", async () => {
  const session =
    onScreen(`t.write("Working... "); progress({ label: "gone" }).done({ clear: true }); t.write("Name: ");
    await ask("Q?"); await t.run(t.command({ run: (_, { fail }) => fail("no", progress({ label: "bar" }) && 3) }));`);
  await session.waitFor("Q?");
  session.type("a\r");
  await session.exited;
  expect(session.screen.text()).toBe("Working...\nName:\n✔ Q? a\n✖ bar\nerror: no");
});

const logged = (body: string, env = {}) => runModule(IMPORTS + CLOCK + body, { env }).stderr;

test.each([
  ["C.UTF-8", "✔ Installed  3s\n✖ No\\x1b[2J network  1/4\n▲ Cache\n"],
  ["C", "+ Installed  3s\nx No\\x1b[2J network  1/4\n! Cache\n"],
])("succeed, fail and warn end with a mark, once (LC_ALL=%s)", (LC_ALL, expected) => {
  const body = `const a = progress({ label: "Installing" }); now = 3000; a.succeed("Installed"); a.fail();
    progress({ total: 4, initial: 1 }).fail("No\\x1b[2J network"); progress({ label: "Cache" }).warn();`;
  expect(logged(body, { LC_ALL })).toBe(expected);
});

test("what was done before counts toward the share and not toward the rate", () => {
  const body = `const bar = progress({ total: 1e7, initial: 9e6, unit: "bytes" }); now = 10000; bar.advance(5e5); bar.done();`;
  expect(logged(body)).toBe("95%  9.5 MB/10 MB  10s left  50 kB/s\n95%  9.5 MB/10 MB  10s  50 kB/s\n");
  expect(logged(`const bar = progress({ total: 3, unit: "files" }); bar.advance(); bar.done();`)).toContain(
    "1/3 files",
  );
});

test("after 900 of 1,000 at once and then 10 a second, about 9 s are left", async () => {
  const session = onScreen(`const bar = progress({ total: 1000 }); bar.advance(900);
    for (let n = 0; n < 10; n++) { now += 100; bar.advance(); } t.readLine();`);
  await session.waitFor("910/1000  9s left  10/s");
});

test("a flood of labels and log lines draws a bounded number of frames", async () => {
  const session = onScreen(`const bar = progress();
    for (let n = 0; n < 2000; n++) { now += 0.05; bar.update({ label: "file " + n }); t.writeLine("line"); } bar.succeed();
    t.readLine();`);
  // A pty can drop what is unread when its program ends, so this one stays.
  await session.waitFor("✔ file 1999");
  expect(session.output().match(/file/g)?.length).toBeLessThan(60);
  expect(session.screen.text()).toMatch(/^(line\n)+✔ file 1999$/);
});

test("a half line from before the bar, or one cut inside a character, is not damaged", async () => {
  const session =
    onScreen(`process.stdout.write("before"); const bar = progress(); const bytes = Buffer.from("日本\\n");
    process.stdout.write(bytes.subarray(0, 4)); now = 500; bar.advance(); process.stdout.write(bytes.subarray(4)); bar.done({ clear: true });`);
  await session.exited;
  expect(session.screen.text()).toBe("before\n日本");
});

test("a write that was wrapped while a bar ran goes on working after it", async () => {
  const session = onScreen(`const bar = progress(); const inner = process.stdout.write;
    process.stdout.write = (text) => inner.call(process.stdout, text.toUpperCase());
    console.log("during"); bar.done({ clear: true }); console.log("after");`);
  await session.exited;
  expect(session.screen.text()).toBe("DURING\nAFTER");
});

test("frames that are slow to draw do not follow every change", async () => {
  const session = onScreen(`const fs = process.getBuiltinModule("fs"); const { writeSync } = fs;
    fs.writeSync = (...given) => { now += 50; return writeSync(...given); };
    const bar = progress(); for (let n = 0; n < 2000; n++) bar.update({ label: "file " + n }); bar.succeed();`);
  await session.exited;
  expect(session.output().match(/file/g)?.length).toBeLessThan(10);
});

test("a reason of several lines stands under its mark", () => {
  expect(logged(String.raw`progress().fail("No network\r\nTry again\n");`, { LC_ALL: "C" })).toBe(
    "x No network\n  Try again\n",
  );
});

test("a style that a label leaves open ends with it", async () => {
  const session = onScreen(String.raw`progress({ label: "\x1b[1;31mred" }).succeed(); t.writeLine("plain");`);
  await session.exited;
  expect([session.screen.styleAt(0, 2), session.screen.styleAt(1, 0)]).toEqual(["fg1 bold", ""]);
});
