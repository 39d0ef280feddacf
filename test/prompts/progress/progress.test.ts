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
  expect(session.screen.text()).toBe("logged\nhalf a line\nbatch\nName? Ada\nb  1s\nAda\n- a  1  1s  1/s");
});

test("a spinner turns while the program waits, and an unfinished one leaves the next line clean", async () => {
  const session = onScreen(`progress({ label: "wait" }); now = 100; await t.readLineAsync();`, 60, "app; echo next");
  await session.waitFor("/ wait");
  session.type("\x04");
  await session.exited;
  expect(session.screen.text()).toBe("/ wait  0s\nnext");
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
    stderr: "copy  33%  10/30  20s left  1/s\ncopy  66%  20/30  10s left  1/s\nnote\ncopy  83%  25/30  25s  1/s\n",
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
  expect(session.screen.text()).toBe("Working...\nName:\nQ? a\n| bar  0s\nerror: no");
});
