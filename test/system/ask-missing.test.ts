// askMissing against real shells and a real terminal.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parseAsync } from "../../src/index.js";
import { askMissing } from "../../src/prompts/index.js";
import { startForTest } from "../../src/testing/index.js";
import { runProgram } from "../support/child.js";
import { root, scratchFolder } from "../support/files.js";
import { startInPty } from "../support/pty.js";
import { type Random, seeded } from "../support/random.js";
import { randomCommand, SECRET } from "./missing-fields.js";

/** Answers the questions about one field, and gives the value that those answers stand for. */
async function answerField(random: Random, field, enter: (text: string) => Promise<void>, press) {
  const { shape, pick, bad, isPicked } = field;
  const one = async (isFirst = true, prefix = "") => {
    const { text, value } = pick(isFirst);
    if (bad && random.chance(0.2)) await enter(prefix + bad).then(() => press("ctrl+u"));
    await enter(prefix + text);
    return value;
  };
  const pair = async () => [await one(), await one(false)];
  const several = async (item) => {
    const items = [];
    for (let left = random.int(1, 3); left > 0; left--) items.push(await item(items.length));
    await enter("");
    return items;
  };
  if (shape === "single" || shape === "implicit") return one();
  if (shape === "pair") return pair();
  if (shape === "pairs") return several(pair);
  if (shape === "lists") return several(() => several((index) => one(index === 0)));
  if (shape === "map")
    return Object.fromEntries(await several(async (index) => [`k${index}`, await one(true, `k${index}=`)]));
  if (!isPicked) return several((index) => one(shape !== "many" || index === 0));
  await press("space", "down", "space", "enter");
  return ["it's", "two words"];
}

/** Runs a random command with a few typed words, and answers whatever it asks. */
async function converse(random: Random) {
  let got: object;
  const { command, fields, required } = randomCommand(random, (values, { path }) => {
    got = { path, values };
  });
  const note = random.list(0, 3, () => random.pick(["a", "\n", "\t", "\x1b[2J", "\u202e", "'", "\\"])).join("");
  const secret = required.find(({ settings }) => settings.secret);
  const argv = [
    ...(random.chance(0.4) ? [random.pick(["--note", "--alias"]), note] : []),
    ...(secret && random.chance(0.5) ? [secret.name, SECRET] : []),
  ];
  const app = startForTest(command, { argv, onMissing: askMissing, columns: 300, rows: 200 });
  const enter = (text: string) => app.type(text).then(() => app.press("enter"));
  const answered = {};
  for (;;) {
    await app.waitFor(/^◆|Next time/m).catch(() => {});
    const question = /^◆ (Which.*|\S+)/m.exec(app.screen())?.[1];
    if (!question) break;
    const field = fields.find(({ name }) => name === question);
    if (!field) {
      const mark = question.includes("one or more") ? ["space"] : [];
      await app.press(...random.list(1, 2, () => ["down", ...mark]).flat(), "enter");
    } else if (field.pick) answered[field.key] = await answerField(random, field, enter, app.press);
    else await enter("y");
  }
  const { stderr, status } = await app.result;
  expect(status, app.screen()).toBe(0);
  expect(got.values, app.screen()).toMatchObject(answered);
  expect(stderr).not.toContain(SECRET);
  const wasAsked = app.screen().includes("✔");
  const line = /Next time, run:\n {2}(.*)/.exec(stderr)?.[1];
  expect(line !== undefined, app.screen()).toBe(wasAsked);
  return { command, fields, got, line };
}

test("the line that is shown, pasted into a shell, gives the values of the answers", async () => {
  const random = seeded(31);
  const talks = [];
  for (let round = 0; round < 300; round++) talks.push(await converse(random));
  const shown = talks.filter(({ line }) => line);
  expect(shown.length).toBeGreaterThan(250);

  const cwd = scratchFolder();
  writeFileSync(
    join(cwd, "app"),
    `#!/bin/sh\nenv -0 | grep -z '^V[0-9]'; printf '%s\\0' WORDS "$@"; printf 'NEXT LINE\\0'`,
    { mode: 0o755 },
  );
  const env = { PATH: `${cwd}:${process.env.PATH}`, HOME: cwd, LANG: "C.UTF-8" };
  // Only an interactive bash expands `!`.
  for (const [shell, ...args] of [
    ["bash", "--norc", "--noediting", "-i"],
    ["zsh", "-f"],
    ["fish", "--no-config", "lines"],
  ]) {
    const pasted = shown.filter(({ line }) => shell !== "fish" || !line.includes("$'\\x"));
    const input = pasted.map(({ line }) => `${line}\n`).join("");
    writeFileSync(join(cwd, "lines"), input);
    const { stdout } = runProgram(shell, args, { cwd, env, input });
    const outputs = stdout.split("NEXT LINE\0");
    expect(outputs).toHaveLength(pasted.length + 1);
    for (const [index, { command, fields, got, line }] of pasted.entries()) {
      const [variables, words] = outputs[index].split("WORDS\0").map((part) => part.split("\0").slice(0, -1));
      const secrets = fields.filter(({ settings }) => settings.secret).map(({ key }) => [key, SECRET]);
      const given = Object.fromEntries([...secrets, ...variables.map((text) => text.split(/=(.*)/s))]);
      const { path, values, errors } = await parseAsync(command, words, { env: given });
      expect({ path, values, errors }, `${shell}: ${line}`).toEqual(got);
    }
  }
  expect(existsSync(join(cwd, "pwned"))).toBe(false);
}, 280_000);

test.each([
  ["stdin is a pipe that stays open", "$APP stop < <(sleep 20)"],
  ["stdin is empty", "$APP stop </dev/null"],
  ["stdout is a pipe", "set -o pipefail; $APP stop | cat"],
  ["stdout is captured", "text=$($APP stop)"],
  ["stderr is redirected", "$APP stop 2>/dev/null"],
  ["CI is set", "CI=true $APP stop"],
])("on a terminal, nothing is asked if %s", async (_, script) => {
  const terminal = startInPty("bash", ["-c", script], { env: { APP: `${process.execPath} examples/deploy.js` } });
  expect(await terminal.exited).toMatchObject({ status: 2 });
  expect(terminal.output()).not.toContain("◆");
});

test("a response file that is a named pipe is read once", async () => {
  const cwd = scratchFolder();
  writeFileSync(
    join(cwd, "app.mjs"),
    `import * as t from "${root}/dist/index.js";
    import { askMissing } from "${root}/dist/prompts.js";
    const options = { all: t.flag(), name: t.option(t.string(), { required: true }) };
    const app = t.command({ name: "app", options, rewrite: t.expandResponseFiles, run: () => t.writeLine("ran") });
    await t.run(app, { onMissing: askMissing });`,
  );
  const script = `cd "$FOLDER"; mkfifo words; echo --all >words & exec ${process.execPath} app.mjs @words`;
  const terminal = startInPty("bash", ["-c", script], { env: { FOLDER: cwd } });
  await terminal.waitFor("◆ --name");
  terminal.type("a\r");
  await terminal.waitFor("app --all --name a\nran");
  expect(await terminal.exited).toMatchObject({ status: 0 });
});

test("the manual shows what a terminal does", async () => {
  const [, words, picture] = /```text\n\$ deploy (.*?)\n(.*?)\n```/s.exec(
    readFileSync(join(root, "docs/ask-missing.md"), "utf8"),
  );
  const terminal = startInPty(process.execPath, ["examples/deploy.js", ...words.split(" ")]);
  await terminal.waitFor("Which of these?");
  terminal.type("\r");
  await terminal.waitFor("◆ Let requests");
  terminal.type("30s\r");
  await terminal.waitFor(`${picture}\nweb: stopping in 30000 ms`);
  expect(await terminal.exited).toMatchObject({ status: 0 });
});
