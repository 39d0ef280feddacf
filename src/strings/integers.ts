import type { Directive } from "./directives.js";
import { groupThousands, padNumber } from "./field.js";

function radixOf(conversion: string): number {
  if (conversion === "x" || conversion === "X") return 16;
  return conversion === "o" ? 8 : conversion === "b" || conversion === "B" ? 2 : 10;
}

/** The two's complement of a negative value, in the first of 32, 64, 128 and so on bits that holds it. */
function wrapNegative(value: bigint, leastBits: number): bigint {
  let bits = leastBits;
  while (BigInt.asIntN(bits, value) !== value) bits *= 2;
  return BigInt.asUintN(bits, value);
}

function fitToType(value: number | bigint, signed: boolean, bits: number): number | bigint {
  if (bits < 32) return signed ? BigInt.asIntN(bits, BigInt(value)) : BigInt.asUintN(bits, BigInt(value));
  if (!signed && value < 0) return wrapNegative(BigInt(value), bits);
  // Past 2^53, a number's own toString gives zeros or an exponent in place of digits.
  return typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER ? BigInt(value) : value;
}

/** Formats a whole number under `d i u o x X b B`. */
export function formatInteger(directive: Directive, whole: number | bigint): string {
  const { conversion, precision } = directive;
  const signed = conversion === "d" || conversion === "i";
  const value = fitToType(whole, signed, directive.bits);
  const radix = radixOf(conversion);
  const negative = value < 0;
  const magnitude = negative ? -value : value;

  let digits = radix === 10 ? `${magnitude}` : magnitude.toString(radix);
  const isZero = digits === "0";
  if (conversion === "X") digits = digits.toUpperCase();
  if (directive.grouped && radix === 10) digits = groupThousands(digits);
  if (precision >= 0) digits = isZero && precision === 0 ? "" : digits.padStart(precision, "0");

  let prefix = negative ? "-" : signed ? directive.positiveSign : "";
  if (directive.alternate) {
    if (radix === 8 && !digits.startsWith("0")) digits = `0${digits}`;
    if ((radix === 16 || radix === 2) && !isZero) prefix = `0${conversion}`;
  }
  return padNumber(directive, prefix, digits, directive.zeroPad && precision < 0);
}
