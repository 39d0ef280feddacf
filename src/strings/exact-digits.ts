// The digits of a double, rounded from its exact binary value with ties to even. toFixed and toExponential round ties
// away from zero and stop at 100 digits.

/** No double has a digit other than 0 further than this behind the point. */
const LAST_PLACE = 1074;
const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];

/** `.00` to `.99`, filled as they are met. Two places are by far the commonest. */
const hundredths: (string | undefined)[] = /* @__PURE__ */ Array(100);

/** A finite value that is not negative, as `mantissa * 2 ** exponent`. */
export function decompose(value: number): { mantissa: bigint; exponent: number } {
  const bits = new BigUint64Array(Float64Array.of(value).buffer)[0] as bigint;
  const biased = Number(bits >> 52n);
  const fraction = BigInt.asUintN(52, bits);
  return biased === 0
    ? { mantissa: fraction, exponent: -1074 }
    : { mantissa: fraction + (1n << 52n), exponent: biased - 1075 };
}

export function divideToEven(numerator: bigint, denominator: bigint): bigint {
  const quotient = numerator / denominator;
  const excess = (numerator % denominator) * 2n - denominator;
  return excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

/** `value * 10 ** places` rounded to a whole number, or -1 where that takes more than a double. */
function scaleQuickly(value: number, places: number): number {
  if (places < 0 || places >= POWERS_OF_TEN.length) return -1;
  // Below 2^31 the product is off by less than 1e-6, which matters only next to a tie.
  const scaled = value * (POWERS_OF_TEN[places] as number);
  const rounded = Math.floor(scaled + 0.5);
  return scaled < 0x7fffffff && Math.abs(scaled - rounded) < 0.499999 ? rounded | 0 : -1;
}

/** A positive value with one or more places after the point, or undefined where that takes more than a double. */
export function fixedQuickly(value: number, places: number): string | undefined {
  const scaled = value > 0 && places > 0 ? scaleQuickly(value, places) : -1;
  if (scaled < 0) return undefined;
  const unit = POWERS_OF_TEN[places] as number;
  const fraction = scaled % unit;
  const whole = ((scaled - fraction) / unit) | 0;
  if (places === 2) {
    hundredths[fraction] ??= `.${`${fraction + 100}`.slice(1)}`;
    return whole + hundredths[fraction];
  }
  const point = fraction * 10 >= unit ? "." : ".".padEnd(places + 1 - `${fraction}`.length, "0");
  return `${whole}${point}${fraction}`;
}

/** The digits of `value * 10 ** places`, rounded to a whole number. */
export function scaledDigits(value: number, places: number): string {
  const quick = scaleQuickly(value, places);
  if (quick >= 0) return `${quick}`;
  if (places > LAST_PLACE) return scaledDigits(value, LAST_PLACE) + "0".repeat(places - LAST_PLACE);
  const { mantissa, exponent } = decompose(value);
  const numerator = (mantissa << BigInt(Math.max(exponent, 0))) * 10n ** BigInt(Math.max(places, 0));
  const denominator = (1n << BigInt(Math.max(-exponent, 0))) * 10n ** BigInt(Math.max(-places, 0));
  return divideToEven(numerator, denominator).toString();
}

/** The first `count` significant digits, and the power of ten of the first. */
export function significantDigits(value: number, count: number): { digits: string; power: number } {
  if (value === 0) return { digits: "0".repeat(count), power: 0 };
  // Thirty digits are too many to round up into the next power.
  const power = Number(value.toExponential(30).slice(33));
  const digits = scaledDigits(value, count - 1 - power);
  return digits.length > count ? { digits: digits.slice(0, count), power: power + 1 } : { digits, power };
}
