import { expectTypeOf, test } from "vitest";
import { choice, integer, type ValueParser, type ValueType } from "../../../src/index.js";
import {
  type AskOptions,
  ask,
  editor,
  multiselect,
  password,
  search,
  select,
  suspend,
} from "../../../src/prompts/index.js";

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

test("checks, lists and searches are typed", async () => {
  const type = async (text: string) => text.length;
  expectTypeOf(await ask("Q", { type, default: 1, validate: async (n) => n.toFixed() })).toEqualTypeOf<number>();
  expectTypeOf(await ask("Q", { validate: (text) => text.startsWith("a") })).toEqualTypeOf<string>();
  expectTypeOf<AskOptions<ValueType<number>>>().toExtend<AskOptions<ValueParser>>();
  expectTypeOf(await password("Q", { mask: "*", validate: (text) => text !== "" })).toEqualTypeOf<string>();
  expectTypeOf(await editor("Q", { extension: ".md" })).toEqualTypeOf<string>();
  const several = await multiselect("Q", ["a", { label: "B", value: 2, disabled: "no" }], { default: ["a"] });
  expectTypeOf(several).toEqualTypeOf<("a" | 2)[]>();
  expectTypeOf(await search("Q", (text) => [text])).toEqualTypeOf<string>();
  const found = await search("Q", async (label, { signal }) => [{ label, value: signal.aborted ? null : new Date() }]);
  expectTypeOf(found).toEqualTypeOf<Date | null>();
  // @ts-expect-error the default is not one of the choices
  await multiselect("Q", ["a"], { default: ["b"] });
  // @ts-expect-error the check is for another type
  await ask("Q", { type: integer(), validate: (text: string) => text !== "" });
});

test("a heading is no answer, and suspend gives what its function does", async () => {
  expectTypeOf(await select("Q", [{ heading: "H" }, "a", { label: "B", value: 2 }])).toEqualTypeOf<"a" | 2>();
  const kept = [{ heading: "H" }, { label: "B", value: 2 }];
  expectTypeOf(await multiselect("Q", kept, { default: [2] })).toEqualTypeOf<number[]>();
  expectTypeOf(await search("Q", (text) => [{ heading: "H" }, text])).toEqualTypeOf<string>();
  expectTypeOf(await select("Q", [{ heading: "H", label: "B", value: 2 }])).toEqualTypeOf<2>();
  expectTypeOf(suspend(() => 1)).toEqualTypeOf<number>();
  expectTypeOf(suspend(async () => 1)).toEqualTypeOf<Promise<number>>();
});
