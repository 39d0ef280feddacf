import { expect, test } from "vitest";
import { parseLoose } from "../../src/index.js";
import { thrownBy } from "../support/errors.js";

const line = "first --void --int 0042 --float=-2.7 --text a -lp 1 -2.5 x --huge 9007199254740993 --__proto__ -- --raw";
const args = parseLoose(line.split(" "), { abbreviations: { lp: "list" } });

test("each key takes the words up to the next", () => {
  expect(args.operands).toEqual(["first"]);
  expect(
    args
      .keys()
      .map((key) => `${key}:${args.typeOf(key)}`)
      .join(" "),
  ).toBe("void:void int:int float:float text:string list:list huge:string __proto__:string");
  expect([args.has("list"), args.has("lp"), args.has("toString")]).toEqual([true, false, false]);
});

test("reading converts", () => {
  expect([args.getInt("float"), args.getFloat("int"), args.getString("int"), args.getString("void")]).toEqual([
    -2,
    42,
    "0042",
    "",
  ]);
  expect(["void", "int", "text", "list"].map(args.getList)).toEqual([[], [42], ["a"], [1, -2.5, "x"]]);
});

test("any other conversion names the key and both types", () => {
  expect(thrownBy(() => args.getInt("text"))).toMatchObject({
    code: "WRONG_TYPE",
    message: 'Cannot read the key "text" as int: it is string ("a")',
  });
  expect(thrownBy(() => args.getFloat("void")).message).toContain("as float: it is void");
  expect(thrownBy(() => args.getString("list")).message).toContain("as string: it is list");
  expect(thrownBy(() => args.getList("absent")).code).toBe("MISSING_KEY");
});

test("a line that was not split into words is refused", () => {
  expect(() => parseLoose(2)).toThrow("parseLoose needs the words as an array, but got 2");
});
