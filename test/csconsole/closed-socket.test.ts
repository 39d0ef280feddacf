import { expect, test } from "vitest";
import { runModule } from "../support/child.js";

/** Linux never gives the codes of macOS, so the system call is made to. */
const failingWith = (code: string) =>
  runModule(`import fs from "node:fs"; import { writeLine } from "ttykit"; const { writeSync } = fs;
    fs.writeSync = (fd, ...rest) => { if (fd === 1) throw Object.assign(new Error("no"), { code: "${code}" }); return writeSync(fd, ...rest); };
    try { writeLine("a"); console.error("went on"); } catch (error) { console.error(error.code); }`);

test.each(["ENOTCONN", "EPROTOTYPE"])("%s from stdout is a closed pipe, and ends the program quietly", (code) => {
  expect(failingWith(code)).toEqual({ stdout: "", stderr: "", status: 0 });
});

test("any other failure is thrown", () => {
  expect(failingWith("ENOSPC").stderr).toBe("WRITE_FAILED\n");
});
