// The grammar of directives.ts again, for the compiler.

type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";
type Flag = "-" | "+" | " " | "0" | "#" | "'";
type Modifier = "hh" | "ll" | "h" | "l" | "j" | "z" | "t" | "L";
type NumberConversion = "d" | "i" | "u" | "o" | "x" | "X" | "b" | "B" | "f" | "F" | "e" | "E" | "g" | "G" | "a" | "A";

/** An argument that the format takes: its number as written, or "" for the next one, and its type. */
type Slot = [position: string, type: unknown];

/** Stands for the arguments of a format that is wrong, so the compiler's message gives the reason. */
interface InvalidFormat<Reason extends string> {
  readonly invalidFormat: Reason;
}

type Skip<Text, Characters> = Text extends `${infer First}${infer Rest}`
  ? First extends Characters
    ? Skip<Rest, Characters>
    : Text
  : Text;

type SkipModifier<Text> = Text extends `${"hh" | "ll"}${infer Rest}`
  ? Rest
  : Text extends `${Exclude<Modifier, "hh" | "ll">}${infer Rest}`
    ? Rest
    : Text;

/** Splits off a leading `n$`. */
type Position<Text> = Text extends `${infer Digits}$${infer Rest}`
  ? [Digits, Skip<Digits, Digit>] extends [`${Digit}${string}`, ""]
    ? [Digits, Rest]
    : ["", Text]
  : ["", Text];

/** Splits off a width or a precision. */
type Size<Text> = Text extends `*${infer Rest}`
  ? [[[Position<Rest>[0], number]], Position<Rest>[1]]
  : [[], Skip<Text, Digit>];

type Precision<Text> = Text extends `.${infer Rest}` ? Size<Rest> : [[], Text];

type ValueOf<Conversion> = Conversion extends NumberConversion
  ? number | bigint
  : Conversion extends "c"
    ? number | string
    : unknown;

/** What follows a `%`, as its slots and the rest of the format. */
type Directive<Text> =
  Position<Text> extends [infer At extends string, infer AfterPosition]
    ? Size<Skip<AfterPosition, Flag>> extends [infer Width extends Slot[], infer AfterWidth]
      ? Precision<AfterWidth> extends [infer Places extends Slot[], infer AfterPrecision]
        ? SkipModifier<AfterPrecision> extends `${infer Conversion}${infer Rest}`
          ? Conversion extends "%"
            ? [[], Rest]
            : Conversion extends NumberConversion | "c" | "s"
              ? [[...Width, ...Places, [At, ValueOf<Conversion>]], Rest]
              : InvalidFormat<`%${Conversion} is not a conversion`>
          : InvalidFormat<"the last % is unfinished; write %% for a percent sign">
        : never
      : never
    : never;

type Slots<Format, Found extends Slot[] = []> = Format extends `${string}%${infer Text}`
  ? Directive<Text> extends [infer More extends Slot[], infer Rest]
    ? Slots<Rest, [...Found, ...More]>
    : Directive<Text>
  : Found;

/** An argument that several directives use must suit them all. */
type TypeAt<Found, At> = Found extends [infer First extends Slot, ...infer Rest]
  ? (First[0] extends At ? First[1] : unknown) & TypeAt<Rest, At>
  : unknown;

type Numbered<Found extends Slot[], Left = Found[number][0], Types extends unknown[] = []> = [Left] extends [never]
  ? Types
  : Types["length"] extends 99
    ? unknown[]
    : `${[...Types, 0]["length"] & number}` extends infer At
      ? Numbered<Found, Exclude<Left, At>, [...Types, TypeAt<Found, At>]>
      : never;

type Arguments<Found> = Found extends Slot[]
  ? Found[number][0] extends ""
    ? { [Index in keyof Found]: (Found[Index] & Slot)[1] }
    : "" extends Found[number][0]
      ? [InvalidFormat<"number all arguments or none">]
      : "0" extends Found[number][0]
        ? [InvalidFormat<"arguments count from 1">]
        : Numbered<Found>
  : [Found];

/**
 * The arguments that a printf format takes. A format that is not a literal takes any.
 *
 * @example type Row = FormatArguments<"%-10s %5d">; // [unknown, number | bigint]
 */
export type FormatArguments<Format extends string> = Format extends unknown
  ? // Only a literal makes a required key; `string` and patterns such as `%${number}d` make an index signature.
    Record<never, never> extends Record<Format, true>
    ? unknown[]
    : Arguments<Slots<Format>> extends infer List extends unknown[]
      ? List
      : never
  : never;
