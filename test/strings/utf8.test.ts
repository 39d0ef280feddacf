import { expect, test } from "vitest";
import { decodeUtf8, encodeUtf8 } from "../../src/index.js";
import { thrownBy } from "../support/errors.js";

test("encodeUtf8 converts what is no string", () => {
  expect([...encodeUtf8(42)]).toEqual([0x34, 0x32]);
  expect(decodeUtf8(encodeUtf8([1, 2]))).toBe("1,2");
});

test("decodeUtf8 takes bytes only", () => {
  expect(decodeUtf8(Uint8Array.of(0x61).buffer)).toBe("a");
  for (const value of ["a", [0x61]]) expect(thrownBy(() => decodeUtf8(value)).code).toBe("INVALID_ARGUMENT");
});
