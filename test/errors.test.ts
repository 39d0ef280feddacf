import { expect, test } from "vitest";
import { TtykitError } from "../src/index.js";
import { runModule } from "./support/child.js";

test("carries its name, code and cause", () => {
  const error = new TtykitError("READ_FAILED", "no", { cause: 1 });
  expect(error).toMatchObject({ name: "TtykitError", code: "READ_FAILED", message: "no", cause: 1 });
  expect(error).toBeInstanceOf(Error);
  expect([new Error("x"), null, "text"].some((value) => value instanceof TtykitError)).toBe(false);
});

test("a subclass matches only its own instances", () => {
  class Own extends TtykitError {}
  expect(new Own("UNSUPPORTED", "") instanceof TtykitError).toBe(true);
  expect(new Own("UNSUPPORTED", "") instanceof Own).toBe(true);
  expect(new TtykitError("UNSUPPORTED", "") instanceof Own).toBe(false);
});

test("instanceof holds across entries and module formats", () => {
  const { stdout } = runModule(`
    import { createRequire } from "node:module";
    import { TtykitError } from "ttykit/termcolor";
    try { createRequire(process.cwd() + "/")("ttykit/strings").printf("%y"); }
    catch (error) { console.log(error instanceof TtykitError); }`);
  expect(stdout).toBe("true\n");
});
