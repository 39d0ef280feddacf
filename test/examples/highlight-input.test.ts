import { expect, test } from "vitest";
import { runProgram } from "../support/child.js";

const highlight = (args: string[], input: string) =>
  runProgram(process.execPath, ["examples/highlight.js", ...args], { input: Buffer.from(input, "latin1") });

test("a stray byte gets a warning, and the lines go on", () => {
  expect(highlight(["error"], "ok\nbad \xff error\nerror after\n")).toMatchObject({
    stdout: "     1 ok\n     2 bad \ufffd error\n     3 error after\n",
    stderr: expect.stringMatching(/^warning: line 2 of stdin .*--encoding\n/),
    status: 0,
  });
});

test("an unreadable file gets a warning and a failing status, and the others are read", () => {
  expect(highlight(["a", "nowhere", "docs", "-"], "a\n")).toMatchObject({
    stdout: "     1 a\n",
    stderr: expect.stringMatching(/^warning: Cannot read "nowhere".*\nwarning: Cannot read "docs".*2 of 3 inputs/s),
    status: 1,
  });
});

test("-z reads records, and is advised where it may be meant", () => {
  expect(highlight(["-z", "a"], "a\0b\nc\0").stdout).toBe("     1 a\n     2 b\\nc\n");
  expect(highlight(["a"], "a\0b\0")).toMatchObject({ stderr: expect.stringMatching(/ -z, or --encoding/), status: 1 });
});
