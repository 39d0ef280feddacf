import { expect, test } from "vitest";
import { printf, sprintf, vprintf } from "../../src/index.js";
import { thrownBy } from "../support/errors.js";
import { seeded } from "../support/random.js";

test.each([
  ["%g", [0.00002], "2e-05"],
  ["%.0f %.0f %.0f", [0.5, 1.5, 2.5], "0 2 2"],
  ["%.2f %.2f %.2f", [2.999, 0.125, 1.005], "3.00 0.12 1.00"],
  ["%05d|% d|%*d", [-42, 5, 4, 7], "-0042| 5|   7"],
  ["%*d|%.*f", [-4, 7, -1, 1], "7   |1.000000"],
  ["%f", [1e21], "1000000000000000000000.000000"],
  ["%.30f", [0.1], "0.100000000000000005551115123126"],
  ["%e %.0E %#.0e", [12345.678, 2.5, 1], "1.234568e+04 2E+00 1.e+00"],
  ["%g %g %G %#g", [100000, 1e6, 1e-10, 1], "100000 1e+06 1E-10 1.00000"],
  ["%a %.1a %A %a", [1, 1.96875, 0.1, 5e-324], "0x1p+0 0x2.0p+0 0X1.999999999999AP-4 0x0.0000000000001p-1022"],
  ["%f %+F %05f %g", [Infinity, NaN, -Infinity, -0], "inf +NAN  -inf -0"],
  ["%#x %#o %#b %#B %#X %.0d|", [255, 8, 5, 5, 0, 0], "0xff 010 0b101 0B101 0 |"],
  ["%hhd %hu %x %lx", [200, -1, -1, -1], "-56 65535 ffffffff ffffffffffffffff"],
  ["%2$s %1$*3$.*4$f %2$s", [1.25, "x", 6, 1], "x    1.2 x"],
  ["100%% %c%c", [65, "é"], "100% Aé"],
])("as in C: %s", (format, args, expected) => expect(vprintf(format, args)).toBe(expected));

test.each([
  ["%d", [2n ** 64n], "18446744073709551616"],
  ["%d %x", [1e21, 2 ** 60], "1000000000000000000000 1000000000000000"],
  ["%d %d %d", [2.9, -2.9, -0.5], "2 -2 0"],
  ["%x %x", [-(2 ** 31) - 1, -(2n ** 64n)], "ffffffff7fffffff ffffffffffffffff0000000000000000"],
  ["%'d %'.2f %'d %'010d %'g", [-1234567, 1234.5, 123, 1234567, 123456], "-1,234,567 1,234.50 123 01,234,567 123,456"],
  ["%#g", [999999.5], "1.00000e+06"],
  ["%Lf", [1n], "1.000000"],
  ["%-4s|%4s|%3c", ["日", "👍🏽", 0x1f600], "日  |  👍🏽| 😀"],
  ["%3.3s|%.1s|", ["日本語", "e\u0301x"], " 日|e\u0301|"],
  ["%-4.2s|", ["\x1b[31mred\x1b[39m"], "\x1b[31mre\x1b[39m  |"],
  ["%s %s %s %s", [null, undefined, Symbol("s"), Object.create(null)], "null undefined Symbol(s) [object Object]"],
  ["%s", ["%d $&", "ignored"], "%d $&"],
])("where JavaScript differs: %s", (format, args, expected) => expect(vprintf(format, args)).toBe(expected));

test.each([
  ["ab %y", [], "INVALID_FORMAT", '"%y" at index 3 of the format "ab %y" has no known conversion'],
  ["%n", [1], "INVALID_FORMAT", "is not supported"],
  ["50%", [], "INVALID_FORMAT", "is unfinished"],
  ["%1$s %s", [1, 2], "INVALID_FORMAT", "mixes numbered and unnumbered"],
  ["%0$s", [1], "INVALID_FORMAT", "count from 1"],
  ["%1000001d", [1], "INVALID_FORMAT", "limit of 1000000"],
  ["%.*f", [1e7, 1], "FORMAT_ARGUMENT", "as argument 1, but got 10000000"],
  ["%s %s", ["a"], "FORMAT_ARGUMENT", "as argument 2, but got only 1 argument"],
  ["%d", ["1\x1b"], "FORMAT_ARGUMENT", 'as argument 1, but got "1\\x1b"'],
  ["%d", [NaN], "FORMAT_ARGUMENT", "needs a finite number"],
  ["%f", [null], "FORMAT_ARGUMENT", "but got null"],
  ["%c", ["ab"], "FORMAT_ARGUMENT", "one character"],
  ["%c", [0x110000], "FORMAT_ARGUMENT", "a code point"],
])("refuses %s", (format, args, code, message) => {
  expect(thrownBy(() => vprintf(format, args))).toMatchObject({ code, message: expect.stringContaining(message) });
});

test("takes the largest width and precision", () => {
  expect(printf("%1000000d", 1)).toHaveLength(1e6);
  expect(printf("%.1000000f", 0.5)).toBe(`0.5${"0".repeat(999_999)}`);
  expect(printf("%.1000000g", 0.5)).toBe("0.5");
});

test("stays right when more formats are used than are cached", () => {
  for (let index = 0; index < 2000; index++)
    expect(sprintf(`${index % 700}:%d`, index)).toBe(`${index % 700}:${index}`);
});

test("the short way for plain directives agrees with the long one", () => {
  const random = seeded(11);
  for (let round = 0; round < 20_000; round++) {
    const value =
      random.pick([1, -1]) * random.pick([random.int(0, 9999) / 1000, random.fraction() * 10 ** random.int(-8, 11), 0]);
    const [size, end] = [random.pick(["", "9", "-12"]), random.pick(["d", "f", `.${random.int(0, 9)}f`])];
    // A numbered argument always takes the long way.
    expect(vprintf(`%${size}${end}`, [value])).toBe(vprintf(`%1$${size}${end}`, [value]));
  }
});
