import { expectTypeOf, test } from "vitest";
import { choice, integer } from "../../../src/index.js";
import { ask, select } from "../../../src/prompts/index.js";

test("answers are typed", async () => {
  expectTypeOf(await ask("Q", { default: "a" })).toEqualTypeOf<string>();
  expectTypeOf(await ask("Q", { type: integer(), default: 1 })).toEqualTypeOf<number>();
  expectTypeOf(await ask("Q", { type: choice(["a", "b"]) })).toEqualTypeOf<"a" | "b">();
  expectTypeOf(await select("Q", ["a", { label: "B", value: 2 }], { default: 2 })).toEqualTypeOf<"a" | 2>();
  // @ts-expect-error the default is of the wrong type
  await ask("Q", { type: integer(), default: "1" });
  // @ts-expect-error the default is not one of the choices
  await select("Q", ["a"], { default: "b" });
});
