// A generated input is JavaScript source, so that each build can run it and a failure prints its own reproduction.

class Code {
  constructor(readonly text: string) {}
}

/** Source that `toSource` leaves as it is. In it, `t` holds every export of the build. */
export const code = (text: string) => new Code(text);

/** A call of the function that `callee` names. */
export const call = (callee: string, ...args: unknown[]) => code(`${callee}(${args.map(toSource).join(", ")})`);

export function toSource(value: unknown): string {
  if (value instanceof Code) return value.text;
  if (value instanceof Uint8Array) return `Uint8Array.of(${value.join(", ")})`;
  if (Array.isArray(value)) return `[${value.map(toSource).join(", ")}]`;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  const name = (key: string) => (/^[a-z]\w*$/i.test(key) ? key : JSON.stringify(key));
  return `{${Object.entries(value).map(([key, member]) => ` ${name(key)}: ${toSource(member)}`)} }`;
}
