// Turns any thrown value into plain data of bounded size. A report gets sent on, so other texts are left out: they
// often hold secrets, such as a child's arguments or a request's headers.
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
const MOST_KEYS = 32;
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

/** A member with its value, if that is a number, a boolean, the code or the path. No getter is called. */
function describeMember(owner: object, key: string): string {
  const value: unknown = Object.getOwnPropertyDescriptor(owner, key)?.value;
  if (typeof value === "string" && (key === "code" || key === "path")) return `${key}: "${clip(value, LONGEST_LINE)}"`;
  return ["number", "bigint", "boolean"].includes(typeof value) ? `${key}: ${value}` : `${key}: …`;
}

/** What an object says that is no Error, and so has no stack to tell where it came from. */
function describeObject(object: object, message: string | undefined): string {
  // Its numbers may spell a text.
  if (ArrayBuffer.isView(object)) return `(${object.byteLength} bytes)`;
  const keys = Object.keys(object).filter((key) => message === undefined || !["name", "message", "code"].includes(key));
  if (keys.length === 0) return message ?? "(an object with no keys)";
  const members = keys.slice(0, MOST_KEYS).map((key) => describeMember(object, key));
  const list = `{ ${members.join(", ")}${keys.length > MOST_KEYS ? ", …" : ""} }`;
  return message ? `${message} ${list}` : list;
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
    const said = textProperty(error, "message");
    const stack = textProperty(error, "stack");
    const isError = said !== undefined && stack !== undefined;
    const message = (isError ? said : ifPossible(() => describeObject(error, said))) ?? said ?? "(an object)";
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
      stack: framesOf(stack ?? "", message),
      ...(errors && { errors }),
      ...(cause !== undefined && { cause: describe(cause) }),
    };
  };
  return describe(thrown);
}
