import { expectTypeOf, test } from "vitest";
import { eformat, eformatLine, type FormatArguments, format, formatLine, printf, sprintf } from "../../src/index.js";

type Numeric = number | bigint;

test("a literal format gives its argument types", () => {
  expectTypeOf<FormatArguments<"plain 100%%">>().toEqualTypeOf<[]>();
  expectTypeOf<FormatArguments<"%-10s %'05.1f%% %lld %c">>().toEqualTypeOf<
    [unknown, Numeric, Numeric, number | string]
  >();
  expectTypeOf<FormatArguments<"%*.*s costs $%d">>().toEqualTypeOf<[number, number, unknown, Numeric]>();
  expectTypeOf<FormatArguments<"%2$s %1$*3$d %1$s">>().toEqualTypeOf<[Numeric, unknown, number]>();
  expectTypeOf<FormatArguments<string>>().toEqualTypeOf<unknown[]>();
  expectTypeOf<FormatArguments<`%${number}d`>>().toEqualTypeOf<unknown[]>();
  expectTypeOf(printf("%s has %d", "x", 1n)).toBeString();
});

test("wrong arguments do not compile", () => {
  // @ts-expect-error a string is no number
  printf("%d", "1");
  // @ts-expect-error too few
  printf("%s %s", "a");
  // @ts-expect-error too many
  sprintf("%s", "a", "b");
  // @ts-expect-error no such conversion
  printf("%y", 1);
  // @ts-expect-error unfinished
  printf("50%");
  // @ts-expect-error mixed numbering
  printf("%1$s %s", 1, 2);
  // @ts-expect-error a string is no number
  format("%f", "1");
  // @ts-expect-error too few
  formatLine("%*d", 1);
  // @ts-expect-error a boolean is no character
  eformat("%c", true);
  // @ts-expect-error a string is no number
  eformatLine("%2$d %1$s", 1, "a");
});
