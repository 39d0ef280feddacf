const INTEGER = /^[-+]?(?:\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i;
const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

// Number and BigInt take a prefix such as 0x only without a sign.
function unsigned(text: string): string {
  return text[0] === "-" || text[0] === "+" ? text.slice(1) : text;
}

/** The integer that a text spells, which may be too large to be exact. */
export function readInteger(text: string): number | undefined {
  if (!INTEGER.test(text)) return undefined;
  return text[0] === "-" ? 0 - Number(unsigned(text)) : Number(unsigned(text));
}

export function readBigint(text: string): bigint | undefined {
  if (!INTEGER.test(text)) return undefined;
  return text[0] === "-" ? -BigInt(unsigned(text)) : BigInt(unsigned(text));
}

/** The finite number that a text spells. */
export function readFloat(text: string): number | undefined {
  const value = DECIMAL.test(text) ? Number(text) : readInteger(text);
  return Number.isFinite(value) ? value : undefined;
}

export function startsLikeNegativeNumber(word: string): boolean {
  return /^-\.?\d/.test(word);
}

const RADIX_PREFIXES: Readonly<Record<number, string>> = { 2: "0b", 8: "0o", 16: "0x" };

/** The integer that a text spells in a radix from 2 to 36, with or without that radix's prefix. */
export function readInRadix(text: string, radix: number): number | undefined {
  const prefix = RADIX_PREFIXES[radix] ?? "";
  const body = unsigned(text);
  const digits = body.slice(0, prefix.length).toLowerCase() === prefix ? body.slice(prefix.length) : body;
  if (digits === "") return undefined;
  let value = 0;
  for (const character of digits) value = value * radix + Number.parseInt(character, radix);
  if (Number.isNaN(value)) return undefined;
  return text[0] === "-" ? 0 - value : value;
}
