import { join } from "node:path";
import { expect, test } from "vitest";
import { vprintf } from "../../src/index.js";
import { runProgram } from "../support/child.js";
import { root, scratchFolder } from "../support/files.js";
import { seeded } from "../support/random.js";

const CASES = 200_000;
const random = seeded(20);
const bits64 = () => (BigInt(random.uint32()) << 32n) | BigInt(random.uint32());
const FLOATS = [
  () => new Float64Array(BigUint64Array.of(bits64()).buffer)[0],
  () => random.int(0, 99999) / 2 ** random.int(0, 12),
  () => random.int(0, 999999) / 10 ** random.int(0, 8),
  () => Number(`${"9".repeat(random.int(1, 17))}5e${random.int(-25, 10)}`),
  () => Number(`1e${random.int(-323, 308)}`),
  () => random.fraction() * 10 ** random.int(-6, 22),
  () => random.pick([0, Infinity, NaN, Number.MIN_VALUE, Number.MAX_VALUE, 2 ** -1022, 2 ** 31 - 0.5]),
];

function randomValue(conversion: string) {
  if (conversion === "s") {
    const value = "the quick brown fox".slice(0, random.int(0, 19));
    return { type: "s", modifier: "", value, wire: value };
  }
  if (conversion === "c") {
    const value = random.int(32, 126);
    return { type: "i", modifier: "", value, wire: value };
  }
  if ("fFeEgGaA".includes(conversion)) {
    const value = random.pick(FLOATS)() * random.pick([1, -1]);
    // JavaScript has no negative NaN.
    const wire = Number.isNaN(value) ? 0x7ff8n << 48n : new BigUint64Array(Float64Array.of(value).buffer)[0];
    return { type: "f", modifier: random.pick(["", "l"]), value, wire };
  }
  const modifier = random.pick(["", "", "", "hh", "h", "l", "ll", "j", "z", "t"]);
  const size = /^h*$/.test(modifier) ? 32 : 64;
  const unsigned = !"di".includes(conversion) && random.chance(0.5);
  const whole = (unsigned ? BigInt.asUintN : BigInt.asIntN)(random.int(0, size), bits64());
  const value = BigInt(Number(whole)) === whole && random.chance(0.8) ? Number(whole) : whole;
  return { type: size === 32 ? "i" : "l", modifier, value, wire: BigInt.asUintN(64, whole) };
}

function randomCase() {
  const conversion = random.pick([..."diuoxXbBfFeEgGaAcs"]);
  const { type, modifier, value, wire } = randomValue(conversion);
  const flags = random.list(0, 4, () => random.pick([..."-+ 0#"])).join("");
  const width = random.chance(0.15) ? [random.int(-30, 30)] : [];
  const precision = random.chance(0.15) ? [random.int(-3, 30)] : [];
  const numbered = random.chance(0.1);
  const at = (index: number) => (numbered ? `${index}$` : "");
  const widthText = width.length ? `*${at(1)}` : random.pick(["", random.int(1, 30)]);
  const digits = random.chance(0.03) ? random.int(0, 1200) : random.int(0, 20);
  const precisionText = precision.length
    ? `.*${at(width.length + 1)}`
    : random.pick(["", ".", `.${digits}`, `.${digits}`]);
  const args = [...width, ...precision, value];
  const format = `[%${at(args.length)}${flags}${widthText}${precisionText}${modifier}${conversion}]%%`;
  // With numbered arguments, the 0 flag and a negative width, glibc pads a float with zeros on the right, which can
  // change its value. The same format without the numbers gives the right result.
  const padsWrongly = type === "f" && flags.includes("0") && width[0] < 0;
  const reference = padsWrongly ? format.replace(/\d\$/g, "") : format;
  return { format, args, line: [type, reference, width, precision, wire].join("\t") };
}

/** After a carry into the exponent form, glibc drops the zeros that `%#g` must keep. */
const isCarryBug = (format: string, glibc: string, ours: string) =>
  /#.*g/i.test(format) && /1\.e\+/i.test(glibc) && /1\.0+e\+/i.test(ours);

test(`printf equals glibc on ${CASES} seeded cases`, () => {
  const reference = join(scratchFolder(), "reference");
  expect(runProgram("gcc", ["-w", "-o", reference, join(root, "test/system/printf-reference.c")])).toMatchObject({
    status: 0,
  });
  const cases = Array.from({ length: CASES }, randomCase);
  const printed = runProgram(reference, [], { input: cases.map(({ line }) => `${line}\n`).join("") }).stdout.split(
    "\n",
  );
  expect(printed).toHaveLength(CASES + 1);
  const differing = cases
    .map(({ format, args }, index) => ({ format, args, glibc: printed[index], ours: vprintf(format, args) }))
    .filter(({ glibc, ours }) => glibc !== ours);
  expect(differing.filter(({ format, glibc, ours }) => !isCarryBug(format, glibc, ours)).slice(0, 10)).toEqual([]);
  expect(differing.length).toBeLessThan(CASES / 1000);
});
