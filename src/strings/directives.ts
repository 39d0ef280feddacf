import { quote } from "../checks/quote.js";
import { TtykitError } from "../errors.js";

/** The largest width or precision. */
export const FIELD_LIMIT = 1_000_000;

// The kinds of value that conversions take.
export const TEXT = 0;
export const INTEGER = 1;
export const FLOAT = 2;
const CHARACTER = 3;

/** One `%` directive of a format. */
export interface Directive {
  /** The text between the directive before and this one. */
  readonly before: string;
  /** The directive as written, and where, for error messages. */
  readonly source: string;
  readonly offset: number;
  readonly conversion: string;
  readonly kind: number;
  /** Whether it is `%s`, `%d` or `%f` with no more than a fixed width, `-`, and a precision for `%f`. */
  readonly isPlain: boolean;
  readonly leftAlign: boolean;
  readonly zeroPad: boolean;
  readonly alternate: boolean;
  readonly grouped: boolean;
  /** What stands before a number that is not negative: `+`, a space or nothing. */
  readonly positiveSign: string;
  /** The size that the length modifier names: 8, 16, 32 or 64. */
  readonly bits: number;
  readonly width: number;
  /** -1 if there is none. */
  readonly precision: number;
  /** Indexes of arguments. The last two are -1 without a `*`. */
  readonly argument: number;
  readonly widthArgument: number;
  readonly precisionArgument: number;
}

export interface CompiledFormat {
  readonly format: string;
  readonly directives: readonly Directive[];
  /** The text after the last directive. */
  readonly tail: string;
}

const DIRECTIVE = /%(?:(\d+)\$)?([-+ 0#']*)(\*(?:\d+\$)?|\d*)(?:\.(\*(?:\d+\$)?|\d*))?(hh|ll|[hljztL])?(.?)/suy;
const PLAIN = /^%-?(?:[1-9]\d*)?(?:[sdi]|(?:\.\d)?f)$/;
const CONVERSIONS = "diuoxXbBfFeEgGaAcs";

export function describeDirective(format: string, { source, offset }: Pick<Directive, "source" | "offset">): string {
  return `${quote(source)} at index ${offset} of the format ${quote(format)}`;
}

function kindOf(conversion: string): number {
  if (conversion === "s") return TEXT;
  return conversion === "c" ? CHARACTER : "diuoxXbB".includes(conversion) ? INTEGER : FLOAT;
}

function bitsOf(modifier: string | undefined): number {
  if (modifier === undefined || modifier === "L") return 32;
  return modifier === "hh" ? 8 : modifier === "h" ? 16 : 64;
}

function problemWith(conversion: string): string | undefined {
  if (conversion === "") return 'is unfinished; write "%%" for a percent sign';
  if (conversion === "n") return "is not supported, because it would write to an argument";
  if (CONVERSIONS.includes(conversion)) return undefined;
  return `has no known conversion; use one of ${[...CONVERSIONS].join(" ")}, or "%%" for a percent sign`;
}

export function compileFormat(format: string): CompiledFormat {
  const directives: Directive[] = [];
  let text = "";
  let copied = 0;
  let nextArgument = 0;
  let numbered: boolean | undefined;

  for (let offset = format.indexOf("%"); offset >= 0; offset = format.indexOf("%", copied)) {
    DIRECTIVE.lastIndex = offset;
    const match = DIRECTIVE.exec(format) as RegExpExecArray;
    const [source, position, flags = "", width = "", precision, modifier, conversion = ""] = match;
    text += format.slice(copied, offset);
    copied = offset + source.length;
    if (conversion === "%") {
      text += "%";
      continue;
    }

    const refuse = (problem: string): never => {
      throw new TtykitError("INVALID_FORMAT", `${describeDirective(format, { source, offset })} ${problem}`);
    };
    const argumentAt = (number: string | undefined): number => {
      numbered ??= Boolean(number);
      if (numbered !== Boolean(number)) refuse("mixes numbered and unnumbered arguments; number all or none");
      if (!number) return nextArgument++;
      return Number(number) > 0 ? Number(number) - 1 : refuse("names argument 0, but arguments count from 1");
    };
    const starArgument = (field = ""): number => (field.startsWith("*") ? argumentAt(field.slice(1, -1)) : -1);
    const fixedSize = (field: string): number => {
      const size = Number(field) || 0;
      return size <= FIELD_LIMIT ? size : refuse(`has a width or precision over the limit of ${FIELD_LIMIT}`);
    };

    const problem = problemWith(conversion);
    if (problem) refuse(problem);
    directives.push({
      before: text,
      source,
      offset,
      conversion,
      kind: kindOf(conversion),
      isPlain: PLAIN.test(source),
      leftAlign: flags.includes("-"),
      zeroPad: flags.includes("0"),
      alternate: flags.includes("#"),
      grouped: flags.includes("'"),
      positiveSign: flags.includes("+") ? "+" : flags.includes(" ") ? " " : "",
      bits: bitsOf(modifier),
      width: fixedSize(width),
      precision: precision === undefined ? -1 : fixedSize(precision),
      // C takes the arguments in this order.
      widthArgument: starArgument(width),
      precisionArgument: starArgument(precision),
      argument: argumentAt(position),
    });
    text = "";
  }
  return { format, directives, tail: text + format.slice(copied) };
}
