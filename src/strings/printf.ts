import { clusterEnd } from "../cells/clusters.js";
import { sliceColumns } from "../cells/columns.js";
import { width } from "../cells/width.js";
import { invalidArgument } from "../checks/arguments.js";
import { quote, toText } from "../checks/quote.js";
import { TtykitError } from "../errors.js";
import {
  type CompiledFormat,
  compileFormat,
  type Directive,
  describeDirective,
  FIELD_LIMIT,
  FLOAT,
  INTEGER,
  TEXT,
} from "./directives.js";
import { fixedQuickly } from "./exact-digits.js";
import { padField } from "./field.js";
import { formatFloat } from "./floats.js";
import type { FormatArguments } from "./format-types.js";
import { formatInteger } from "./integers.js";

const CACHE_ENTRIES = 512;
const LONGEST_CACHED = 4096;
const compiled = /* @__PURE__ */ new Map<string, CompiledFormat>();

/** A loop uses one format again and again, and need not look it up. */
let latest: CompiledFormat = { format: "", directives: [], tail: "" };

function compileAndCache(format: string): CompiledFormat {
  if (typeof format !== "string") throw invalidArgument("printf", "a string as its format", format);
  const result = compileFormat(format);
  if (compiled.size >= CACHE_ENTRIES) compiled.clear();
  if (format.length <= LONGEST_CACHED) compiled.set(format, result);
  return result;
}

function wrongArgument(
  format: string,
  directive: Directive,
  args: readonly unknown[],
  index: number,
  expected: string,
): TtykitError {
  const got = index < args.length ? quote(args[index]) : `only ${args.length} argument${args.length === 1 ? "" : "s"}`;
  const message = `${describeDirective(format, directive)} needs ${expected} as argument ${index + 1}, but got ${got}`;
  return new TtykitError("FORMAT_ARGUMENT", message);
}

/** The directive with the width and precision that its stars take from the arguments. */
function resolveStars(format: string, directive: Directive, args: readonly unknown[]): Directive {
  if (directive.widthArgument < 0 && directive.precisionArgument < 0) return directive;
  const sizeAt = (index: number): number => {
    const size = args[index];
    if (typeof size === "number" && Math.abs(size) <= FIELD_LIMIT) return Math.trunc(size);
    throw wrongArgument(format, directive, args, index, `a number from -${FIELD_LIMIT} to ${FIELD_LIMIT}`);
  };
  const size = directive.widthArgument < 0 ? directive.width : sizeAt(directive.widthArgument);
  const precision = directive.precisionArgument < 0 ? directive.precision : sizeAt(directive.precisionArgument);
  return {
    ...directive,
    leftAlign: directive.leftAlign || size < 0,
    width: Math.abs(size),
    precision: Math.max(precision, -1),
  };
}

function formatText(directive: Directive, text: string, precision: number): string {
  if (directive.width === 0 && precision < 0) return text;
  const columns = width(text);
  if (precision < 0 || columns <= precision) return padField(directive, text, columns);
  const kept = sliceColumns(text, 0, precision);
  return padField(directive, kept, width(kept));
}

function toCharacter(value: unknown): string | undefined {
  if (typeof value === "number")
    return value >= 0 && value < 0x110000 ? String.fromCodePoint(Math.trunc(value)) : undefined;
  return typeof value === "string" && value !== "" && clusterEnd(value, 0) === value.length ? value : undefined;
}

/** The fast path for strings and everyday numbers. Undefined means that the value needs `formatValue`. */
function formatPlain(directive: Directive, value: unknown): string | undefined {
  const { kind, precision } = directive;
  if (typeof value === "string") return kind === TEXT ? formatText(directive, value, -1) : undefined;
  if (typeof value !== "number") return undefined;
  const text =
    kind === FLOAT
      ? fixedQuickly(value, precision < 0 ? 6 : precision)
      : (value | 0) === value
        ? `${value}`
        : undefined;
  return text === undefined ? undefined : padField(directive, text, text.length);
}

function formatValue(format: string, directive: Directive, args: readonly unknown[]): string {
  const index = directive.argument;
  const value = args[index];
  switch (directive.kind) {
    case TEXT:
      if (index >= args.length) throw wrongArgument(format, directive, args, index, "a value");
      return formatText(directive, typeof value === "string" ? value : toText(value), directive.precision);
    case INTEGER:
      if (typeof value === "bigint") return formatInteger(directive, value);
      if (Number.isFinite(value)) return formatInteger(directive, Math.trunc(value as number));
      throw wrongArgument(format, directive, args, index, "a finite number or a bigint");
    case FLOAT:
      if (typeof value === "number" || typeof value === "bigint") return formatFloat(directive, Number(value));
      throw wrongArgument(format, directive, args, index, "a number");
    default: {
      const character = toCharacter(value);
      if (character !== undefined) return formatText(directive, character, -1);
      throw wrongArgument(format, directive, args, index, "a code point or a string of one character");
    }
  }
}

function formatAll(format: string, args: readonly unknown[]): string {
  if (format !== latest.format) latest = compiled.get(format) ?? compileAndCache(format);
  const { directives, tail } = latest;
  let result = "";
  for (let index = 0; index < directives.length; index++) {
    const directive = directives[index] as Directive;
    const plain = directive.isPlain ? formatPlain(directive, args[directive.argument]) : undefined;
    const field = plain ?? formatValue(format, resolveStars(format, directive, args), args);
    // Adding even an empty string costs a call into the engine.
    if (directive.before.length > 0) result += directive.before;
    result = result.length > 0 ? result + field : field;
  }
  return tail.length > 0 ? result + tail : result;
}

/**
 * `printf` with its arguments in an array, whose types are checked at run time only.
 *
 * @example vprintf("%s=%d", ["size", 3]) // "size=3"
 */
export function vprintf(format: string, args: readonly unknown[] = []): string {
  return formatAll(format, args ?? []);
}

/**
 * Formats as C's printf does, and returns the string. The arguments of a literal format are checked by the compiler.
 *
 * @example printf("%-6s %5.1f%%", "disk", 93.25) // "disk    93.2%"
 */
export function printf<Format extends string>(format: Format, ...args: FormatArguments<Format>): string {
  return formatAll(format, args);
}

/** Another name for {@link printf}. */
export const sprintf: typeof printf = printf;
