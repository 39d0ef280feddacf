import { checkWholeNumber, invalidArgument } from "../checks/arguments.js";

/** A colour as its SGR parameters at a level from 1 to 3. `base` is 30 for text and 40 for the background. */
export type Color = (level: number, base: number) => string;

type Rgb = readonly [red: number, green: number, blue: number];

/** xterm's default palette. Terminals differ in the first sixteen entries and agree on the rest. */
function paletteEntry(index: number): Rgb {
  if (index >= 232) {
    const gray = 8 + (index - 232) * 10;
    return [gray, gray, gray];
  }
  if (index >= 16) {
    const step = (place: number): number => {
      const digit = Math.floor((index - 16) / place) % 6;
      return digit && 55 + digit * 40;
    };
    return [step(36), step(6), step(1)];
  }
  if (index === 4) return [0, 0, 238];
  if (index === 7) return [229, 229, 229];
  if (index === 8) return [127, 127, 127];
  if (index === 12) return [92, 92, 255];
  const on = index < 8 ? 205 : 255;
  return [index & 1 && on, index & 2 && on, index & 4 && on];
}

function nearestEntry([red, green, blue]: Rgb, from: number, to: number): number {
  let nearest = from;
  let least = Infinity;
  for (let index = from; index < to; index++) {
    const entry = paletteEntry(index);
    const distance = (entry[0] - red) ** 2 + (entry[1] - green) ** 2 + (entry[2] - blue) ** 2;
    if (distance < least) {
      nearest = index;
      least = distance;
    }
  }
  return nearest;
}

function basicCode(index: number, base: number): string {
  return `${base + index + (index < 8 ? 0 : 52)}`;
}

export function rgbColor(...rgb: Rgb): Color {
  for (let index = 0; index < 3; index++) checkWholeNumber("An RGB channel", rgb[index] as number, 0, 255);
  return (level, base) => {
    if (level === 3) return `${base + 8};2;${rgb.join(";")}`;
    return level === 2 ? `${base + 8};5;${nearestEntry(rgb, 16, 256)}` : basicCode(nearestEntry(rgb, 0, 16), base);
  };
}

export function hexColor(color: string): Color {
  // A terminal has no alpha, so a fourth channel is left out.
  const [, short, long] = /^#?(?:([\da-f]{3})[\da-f]?|([\da-f]{6})(?:[\da-f]{2})?)$/i.exec(color) ?? [];
  const digits = short?.replace(/./g, "$&$&") ?? long;
  if (!digits) throw invalidArgument("A hex colour", 'the form "#f80" or "#ff8800"', color);
  const value = Number.parseInt(digits, 16);
  return rgbColor(value >> 16, (value >> 8) & 255, value & 255);
}

export function paletteColor(index: number): Color {
  checkWholeNumber("A palette index", index, 0, 255);
  return (level, base) => {
    if (level > 1) return `${base + 8};5;${index}`;
    return basicCode(index < 16 ? index : nearestEntry(paletteEntry(index), 0, 16), base);
  };
}
