// SGR is the escape sequence that sets colours and attributes: ESC [ parameters m.

export const RESET = "\x1b[0m";
/** The letter m */
export const SGR_FINAL = 0x6d;

export function sgr(parameters: string | number): string {
  return `\x1b[${parameters}m`;
}

const SGR_HERE = /\x1b\[[\d;:]*m/y;

/** The end of the SGR sequence whose ESC is at `index`, or 0 if another sequence or none starts there. */
export function sgrEnd(text: string, index: number): number {
  SGR_HERE.lastIndex = index;
  return SGR_HERE.test(text) ? SGR_HERE.lastIndex : 0;
}

/** The attributes that a sequence sets, such as `["1", "38;5;208"]`, or undefined if it is not SGR. */
export function sgrAttributes(sequence: string): string[] | undefined {
  const parameters = /^(?:\x1b\[|\x9b)([\d;:]*)m$/.exec(sequence)?.[1]?.split(";");
  if (!parameters) return undefined;
  const attributes: string[] = [];
  for (let index = 0; index < parameters.length; ) {
    const code = Number(parameters[index]);
    const takesColor = code === 38 || code === 48 || code === 58;
    const length = takesColor ? (Number(parameters[index + 1]) === 2 ? 5 : 3) : 1;
    attributes.push(parameters.slice(index, index + length).join(";") || "0");
    index += length;
  }
  return attributes;
}

/** The code that names an attribute. `4:0` is another spelling of 24, "no underline". */
export function sgrCode(attribute: string): number {
  return attribute === "4:0" ? 24 : Number.parseInt(attribute, 10) || 0;
}

/** The code that ends an attribute. An ending code gives itself, and one that only a full reset ends gives 0. */
export function closingCode(code: number): number {
  if ((code >= 30 && code <= 39) || (code >= 90 && code <= 97)) return 39;
  if ((code >= 40 && code <= 49) || (code >= 100 && code <= 107)) return 49;
  if (code === 1) return 22;
  if (code === 6) return 25;
  if (code === 21) return 24;
  if (code >= 2 && code <= 9) return code + 20;
  if (code >= 22 && code <= 29 && code !== 26) return code;
  if (code === 53 || code === 55) return 55;
  return code === 58 || code === 59 ? 59 : 0;
}

/**
 * The code of a sequence such as `ESC[m`, `ESC[1m` or `ESC[39m` whose ESC is at `index`, or -1.
 * Most are like this, and need no parsing.
 */
export function shortSgrCode(text: string, index: number): number {
  if (index + 2 >= text.length || text.charCodeAt(index + 1) !== 0x5b) return -1;
  const first = text.charCodeAt(index + 2) - 0x30;
  if (first >>> 0 > 9 || index + 3 === text.length) return first + 0x30 === SGR_FINAL ? 0 : -1;
  const second = text.charCodeAt(index + 3);
  if (second === SGR_FINAL) return first;
  const isPair =
    first > 0 && (second - 0x30) >>> 0 <= 9 && index + 4 < text.length && text.charCodeAt(index + 4) === SGR_FINAL;
  return isPair ? first * 10 + second - 0x30 : -1;
}

/** The end of the sequence in which {@link shortSgrCode} found `code`. */
export function shortSgrEnd(text: string, index: number, code: number): number {
  return index + (code >= 10 ? 5 : code > 0 || text.charCodeAt(index + 2) !== SGR_FINAL ? 4 : 3);
}
