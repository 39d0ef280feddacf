import { expect, test } from "vitest";
import { z } from "zod";
import { command, integer, readLine, red } from "../../../src/index.js";
import { ask, confirm, password, select } from "../../../src/prompts/index.js";
import { runForTest } from "../../../src/testing/index.js";

async function answering(stdin: string, work: () => Promise<unknown>, options = {}) {
  let value: unknown;
  const run = async () => {
    value = await work().catch((error) => `${error.code}: ${error.message}`);
  };
  return { ...(await runForTest(command({ run }), { stdin, ...options })), value };
}

const LEVELS = ["debug", { label: "Warnings", value: 2, description: "and errors" }];

test("each question takes one line, in turn, and stdout stays clean", async () => {
  const { value, stdout, stderr } = await answering("Ada\r\ny\nhunter2\n2\nrest", async () => [
    ...(await Promise.all([ask("Name?"), confirm("Sure?"), password("Token:"), select("Level?", LEVELS)])),
    readLine(),
  ]);
  expect([value, stdout]).toEqual([["Ada", true, "hunter2", 2, "rest"], ""]);
  expect(stderr).toBe("Name? Ada\nSure? (y/n) y\nToken: \n  1) debug\n  2) Warnings  and errors\nLevel? 2\n");
});

test.each([
  [" a \n", () => ask("Q"), " a "],
  ["\n", () => ask("Q"), ""],
  [" 0x10 \n", () => ask("Q", { type: integer() }), 16],
  ["\n", () => ask("Q", { type: integer(), default: 0 }), 0],
  ["", () => ask("Q", { default: "x" }), "x"],
  ["7\n", () => ask("Q", { type: z.coerce.number() }), 7],
  [" NO \n", () => confirm("Q", { default: true }), false],
  ["\n", () => confirm("Q", { default: false }), false],
  ["warnings\n", () => select("Q", LEVELS), 2],
  ["1\n", () => select("Q", ["2", "1"]), "1"],
  ["1\n", () => select("Q", ["2", "4"]), 'INVALID_ANSWER: The answer to "Q" needs one of 2, 4, but got "1"'],
  ["", () => select("Q", LEVELS, { default: 2 }), 2],
  ["x\n", () => ask("Q", { type: integer() }), 'INVALID_ANSWER: The answer to "Q" needs a whole number, but got "x"'],
  ["\n", () => confirm("Q"), 'INVALID_ANSWER: The answer to "Q" needs yes or no, but got ""'],
  [
    "0\n",
    () => select("Q", LEVELS),
    'INVALID_ANSWER: The answer to "Q" needs one of debug, Warnings, or a number from 1 to 2, but got "0"',
  ],
  ["", () => password("Q"), 'END_OF_INPUT: The input ended with no answer to "Q"'],
  ["", () => select("Q", []), "INVALID_ARGUMENT: select needs a list of one or more choices, but got an array"],
  ["", () => select("Q", ["a"], { default: "b" }), expect.stringContaining('one of the choices, but got "b"')],
  ["a\n", () => ask("Q", { signal: AbortSignal.abort({ code: "GONE", message: "stop" }) }), "GONE: stop"],
])("%j: %#", async (stdin, work, expected) => expect((await answering(stdin, work)).value).toEqual(expected));

test("labels keep their styles, and other escapes become text", async () => {
  const { stderr } = await answering("\x1b[A\n", () => select("Q", [red("ok"), "evil\x1b[2J\n"]), { colorLevel: 1 });
  expect(stderr).toMatch(/^ {2}1\) \x1b\[31mok\x1b\[39m\n {2}2\) evil\\x1b\[2J\\n\n.* \\x1b\[A\n$/);
});

test.each([
  ["", 'The input ended with no answer to "Q"'],
  ["x\n", 'The answer to "Q" needs yes or no, but got "x"'],
])("run prints the answer %j as an error", async (stdin, message) => {
  const { status, stderr } = await runForTest(command({ run: () => confirm("Q") }), { stdin });
  expect([status, stderr.split("\n")[1]]).toEqual([1, `error: ${message}`]);
});
