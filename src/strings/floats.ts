import type { Directive } from "./directives.js";
import { decompose, divideToEven, scaledDigits, significantDigits } from "./exact-digits.js";
import { groupThousands, padField, padNumber } from "./field.js";

const FRACTION_HEX_DIGITS = 13;

/** Puts the point before the last `places` digits. */
function withPoint(digits: string, places: number, alwaysPoint: boolean): string {
  if (places === 0) return alwaysPoint ? `${digits}.` : digits;
  const point = digits.length - places;
  return point > 0 ? `${digits.slice(0, point)}.${digits.slice(point)}` : `0.${digits.padStart(places, "0")}`;
}

function signedPower(power: number, leastDigits: number): string {
  return (power < 0 ? "-" : "+") + `${Math.abs(power)}`.padStart(leastDigits, "0");
}

/** How many of the last `places` digits are left once trailing zeros are dropped. */
function placesNeeded(digits: string, places: number): number {
  let zeros = 0;
  while (zeros < places && digits[digits.length - 1 - zeros] === "0") zeros++;
  return places - zeros;
}

function withoutTrailingZeros(digits: string, places: number, alwaysPoint: boolean): string {
  const needed = placesNeeded(digits, places);
  return withPoint(digits.slice(0, digits.length - places + needed), needed, alwaysPoint);
}

function scientific(value: number, places: number, alternate: boolean): string {
  const { digits, power } = significantDigits(value, places + 1);
  return `${withPoint(digits, places, alternate)}e${signedPower(power, 2)}`;
}

function general(value: number, count: number, alternate: boolean): string {
  const { digits, power } = significantDigits(value, count);
  const isFixed = power >= -4 && power < count;
  const places = count - 1 - (isFixed ? power : 0);
  const number = alternate ? withPoint(digits, places, true) : withoutTrailingZeros(digits, places, false);
  return isFixed ? number : `${number}e${signedPower(power, 2)}`;
}

function hexadecimal(value: number, precision: number, alternate: boolean): string {
  const { mantissa, exponent } = decompose(value);
  const kept = precision < 0 ? FRACTION_HEX_DIGITS : Math.min(precision, FRACTION_HEX_DIGITS);
  const rounded = divideToEven(mantissa, 16n ** BigInt(FRACTION_HEX_DIGITS - kept));
  const digits = rounded.toString(16).padStart(kept + 1, "0");
  const number =
    precision < 0
      ? withoutTrailingZeros(digits, kept, alternate)
      : withPoint(digits.padEnd(precision + 1, "0"), precision, alternate);
  return `${number}p${signedPower(value === 0 ? 0 : exponent + 52, 1)}`;
}

function formatMagnitude({ conversion, precision, alternate }: Directive, value: number): string {
  const places = precision < 0 ? 6 : precision;
  if (conversion === "f" || conversion === "F") return withPoint(scaledDigits(value, places), places, alternate);
  if (conversion === "e" || conversion === "E") return scientific(value, places, alternate);
  if (conversion === "g" || conversion === "G") return general(value, places || 1, alternate);
  return hexadecimal(value, precision, alternate);
}

/** Formats a number under `f F e E g G a A`. */
export function formatFloat(directive: Directive, value: number): string {
  const { conversion } = directive;
  const upperCase = conversion.charCodeAt(0) < 0x61;
  const sign = value < 0 || Object.is(value, -0) ? "-" : directive.positiveSign;
  if (!Number.isFinite(value)) {
    const word = sign + (Number.isNaN(value) ? "nan" : "inf");
    return padField(directive, upperCase ? word.toUpperCase() : word, word.length);
  }
  let digits = formatMagnitude(directive, Math.abs(value));
  if (directive.grouped) digits = groupThousands(digits);
  const prefix = conversion === "a" ? `${sign}0x` : conversion === "A" ? `${sign}0X` : sign;
  return padNumber(directive, prefix, upperCase ? digits.toUpperCase() : digits, directive.zeroPad);
}
