import { words } from "../../screen/messages.js";

/** Three digits and a prefix for the power of 1,000. */
function scaled(amount: number): [digits: number, prefix: string] {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, Number(amount.toPrecision(3)))) / 3));
  return [Number((amount / 1000 ** power).toPrecision(3)), ["", "k", "M", "G", "T"][power] as string];
}

function bytesText(amount: number): string {
  return `${scaled(amount).join(" ")}${words().byteUnit}`;
}

function numberText(count: number): string {
  return count < 100_000 ? `${Number(count.toFixed(2))}` : scaled(count).join("");
}

/** Such as `50/200 files` or `1.5 MB/20 MB`. */
export function countText(count: number, total: number | undefined, unit: string): string {
  const amounts = total === undefined ? [count] : [count, total];
  return unit === "bytes" ? amounts.map(bytesText).join("/") : `${amounts.map(numberText).join("/")} ${unit}`.trimEnd();
}

export function rateText(perSecond: number, unit: string): string {
  return words().perSecond(unit === "bytes" ? bytesText(perSecond) : scaled(perSecond).join(""));
}

/** Such as `45s`, `2m05s` or `1h30m`. */
export function durationText(exactSeconds: number): string {
  const seconds = Math.round(exactSeconds);
  const { secondUnit, minuteUnit, hourUnit } = words();
  const pair = (larger: number, unit: string, smaller: number): string =>
    `${Math.floor(larger)}${unit}${`${Math.floor(smaller)}`.padStart(2, "0")}`;
  if (seconds < 60) return `${seconds}${secondUnit}`;
  return seconds < 3600
    ? pair(seconds / 60, minuteUnit, seconds % 60) + secondUnit
    : pair(seconds / 3600, hourUnit, (seconds / 60) % 60) + minuteUnit;
}
