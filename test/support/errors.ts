import { expect } from "vitest";
import { TtykitError } from "../../src/errors.js";

/** The TtykitError that `work` throws. */
export function thrownBy(work: () => unknown) {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(TtykitError);
    return error as TtykitError;
  }
  throw new Error("Nothing was thrown");
}
