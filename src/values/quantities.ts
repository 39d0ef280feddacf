// Numbers that are typed with a unit.

import { invalidDefinition } from "../checks/arguments.js";
import { quote } from "../checks/quote.js";
import type { ValueType } from "./conversion.js";
import { type NumberConstraints, numeric, withRange } from "./numbers.js";

type Units = readonly (readonly [name: string, size: number])[];

const TIME_UNITS: Units = [
  ["w", 604_800_000],
  ["d", 86_400_000],
  ["h", 3_600_000],
  ["m", 60_000],
  ["s", 1000],
  ["ms", 1],
];

const SIZE_UNITS: Units = [
  ["PiB", 1_125_899_906_842_624],
  ["PB", 1e15],
  ["TiB", 1_099_511_627_776],
  ["TB", 1e12],
  ["GiB", 1_073_741_824],
  ["GB", 1e9],
  ["MiB", 1_048_576],
  ["MB", 1e6],
  ["KiB", 1024],
  ["kB", 1000],
  ["B", 1],
];

/** No amount that a number holds exactly needs a longer text. */
const LONGEST_TEXT = 200;

/** A decimal times a whole number, with none of the error that makes 1.1 × 1000 more than 1100. */
function scale(decimal: string, size: number): number {
  const [whole, fraction = ""] = decimal.split(".");
  return Number(`${BigInt(whole + fraction) * BigInt(size)}e-${fraction.length}`);
}

function readDuration(text: string): number | undefined {
  if (text === "0") return 0;
  if (text === "" || text.length > LONGEST_TEXT) return undefined;
  const part = /(\d+(?:\.\d+)?|\.\d+) ?(ms|[wdhms])(?: (?!$))?/y;
  let total = 0;
  let lastSize = Infinity;
  while (part.lastIndex < text.length) {
    const [, amount, unit] = part.exec(text) ?? [];
    const size = TIME_UNITS.find(([name]) => name === unit)?.[1];
    // A unit that comes twice or out of order is more likely a slip than a sum.
    if (size === undefined || size >= lastSize) return undefined;
    total += scale(amount as string, size);
    lastSize = size;
  }
  return total <= Number.MAX_SAFE_INTEGER ? total : undefined;
}

function formatDuration(milliseconds: number): string {
  if (!(milliseconds > 0 && Number.isSafeInteger(milliseconds))) return milliseconds === 0 ? "0s" : `${milliseconds}ms`;
  let left = milliseconds;
  let text = "";
  // People count 30 days as that, and not as weeks and days.
  for (const [name, size] of TIME_UNITS.slice(1)) {
    if (left >= size) text += `${(left - (left % size)) / size}${name}`;
    left %= size;
  }
  return text;
}

function readSize(text: string): number | undefined {
  const [, amount, unit] = (text.length <= LONGEST_TEXT && /^(\d+(?:\.\d+)?|\.\d+)(?: ?([a-z]+))?$/i.exec(text)) || [];
  // `Mi` leaves no doubt, where `M` is 1000² to some programs and 1024² to others.
  const whole = (unit ?? "b").toLowerCase().replace(/i$/, "ib");
  const size = SIZE_UNITS.find(([name]) => name.toLowerCase() === whole)?.[1];
  if (amount === undefined || size === undefined) return undefined;
  const bytes = size === 1 ? Number(amount) : Math.round(scale(amount, size));
  return Number.isSafeInteger(bytes) ? bytes : undefined;
}

function formatSize(bytes: number): string {
  const [name, size] = SIZE_UNITS.find(([, unit]) => bytes >= unit && bytes % unit === 0) ?? ["B", 1];
  return `${bytes / size}${name}`;
}

function checkRange({ min = 0, max = 0 }: NumberConstraints<number>, unit: string): void {
  const wrong = [min, max].find((end) => typeof end !== "number");
  if (wrong !== undefined) throw invalidDefinition(`min and max must be numbers of ${unit}, but got ${quote(wrong)}`);
}

/**
 * A length of time in milliseconds, typed as `90s`, `1.5h` or `1h30m`. The units are w, d, h, m, s and ms.
 *
 * @example option(duration({ max: 60_000 }), { default: 5000 })
 */
export function duration(constraints: NumberConstraints<number> = {}): ValueType<number> {
  checkRange(constraints, "milliseconds");
  return numeric(
    "duration",
    constraints,
    readDuration,
    (text, messages) =>
      readDuration(text) === undefined
        ? messages.durationForm
        : withRange(messages.duration, constraints, messages, formatDuration),
    formatDuration,
  );
}

/**
 * A number of bytes, typed as `512`, `1.5MB` or `2KiB`, in any letter case. kB is 1000 bytes, and KiB 1024.
 *
 * @example option(byteSize(), { default: 1024 })
 */
export function byteSize(constraints: NumberConstraints<number> = {}): ValueType<number> {
  checkRange(constraints, "bytes");
  return numeric(
    "byteSize",
    constraints,
    readSize,
    (text, messages) =>
      readSize(text) === undefined
        ? messages.byteSizeForm
        : withRange(messages.byteSize, constraints, messages, formatSize),
    formatSize,
  );
}
