// Turns any thrown value into plain data of bounded size. Other properties are left out: they often hold secrets, such
// as a child's arguments or a request's headers.
import { ifPossible } from "../host/attempt.js";

export interface Thrown {
  readonly name: string;
  readonly message: string;
  readonly code?: string;
  readonly stack: readonly string[];
  readonly cause?: Thrown;
  readonly errors?: readonly Thrown[];
}

const MOST_ERRORS = 32;
const MOST_FRAMES = 24;
const LONGEST_MESSAGE = 2000;
const LONGEST_LINE = 240;

/** Keeps both ends, since a frame ends with its line number. */
export function clip(text: string, longest: number): string {
  return text.length <= longest ? text : `${text.slice(0, longest / 2)}…${text.slice(-longest / 2)}`;
}

function note(message: string): Thrown {
  return { name: "", message, stack: [] };
}

function property(owner: object, key: string | number): unknown {
  try {
    return Reflect.get(owner, key);
  } catch {
    return `(reading its ${key} threw)`;
  }
}

function textProperty(owner: object, key: string): string | undefined {
  const value = property(owner, key);
  return typeof value === "string" || typeof value === "number" ? `${value}` : undefined;
}

function framesOf(stack: string, message: string): string[] {
  // The stack starts with the message, which can be huge and can look like frames.
  const start = message === "" ? -1 : stack.indexOf(`: ${message}\n`);
  const lines = stack.slice(start < 0 ? 0 : start + message.length + 2).split("\n", 1000);
  const frames = lines.filter((line) => /^\s+at /.test(line)).slice(0, MOST_FRAMES);
  return frames.map((frame) => clip(frame.trim(), LONGEST_LINE));
}

export function describeThrown(thrown: unknown): Thrown {
  const seen = new Set<unknown>();
  let room = MOST_ERRORS;

  const describeList = (list: unknown[]): Thrown[] => {
    const shown: Thrown[] = [];
    while (shown.length < list.length && room > 0) shown.push(describe(property(list, shown.length)));
    return shown.length < list.length ? [...shown, note(`(${list.length - shown.length} more)`)] : shown;
  };
  const describe = (value: unknown): Thrown => {
    if (room-- <= 0) return note("(more)");
    if (Object(value) !== value) return note(clip(String(value), LONGEST_MESSAGE));
    if (seen.has(value)) return note("(an error that is shown above)");
    seen.add(value);
    const error = value as object;
    const name = textProperty(error, "name") ?? "";
    const message =
      textProperty(error, "message") ?? `(an object with the keys ${ifPossible(() => Object.keys(error).join(", "))})`;
    const code = textProperty(error, "code");
    // A SuppressedError has two errors by name.
    const list =
      name === "SuppressedError"
        ? [property(error, "error"), property(error, "suppressed")]
        : property(error, "errors");
    const errors = ifPossible(() => (Array.isArray(list) ? describeList(list) : undefined));
    const cause = property(error, "cause");
    return {
      name: clip(name, LONGEST_LINE),
      message: clip(message, LONGEST_MESSAGE),
      ...(code !== undefined && { code: clip(code, LONGEST_LINE) }),
      stack: framesOf(textProperty(error, "stack") ?? "", message),
      ...(errors && { errors }),
      ...(cause !== undefined && { cause: describe(cause) }),
    };
  };
  return describe(thrown);
}
