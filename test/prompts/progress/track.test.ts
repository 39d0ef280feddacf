import { expect, test } from "vitest";
import { runModule } from "../../support/child.js";

const run = (body: string, input = "") => {
  const imports = 'import * as t from "ttykit"; import { track } from "ttykit/prompts"; performance.now = () => 0;';
  const { stdout, stderr } = runModule(imports + body, { input });
  return [stdout, stderr];
};

test("the items pass through, and the total is their length or size", () => {
  expect(
    run(
      `t.write([...track(["a", "b"], { label: "Array" }), ...track(new Set("cde")), ...track("😀"), ...track([])].join())`,
    ),
  ).toEqual(["a,b,c,d,e,😀", "✔ Array  2/2\n✔ 3/3\n✔ 1\n✔ 0/0\n"]);
});

test("what can be read both ways still can", () => {
  const body = `for (const line of track(t.lines())) { t.write(line); break; } for await (const line of track(t.lines())) t.write(line);`;
  expect(run(body, "a\nb\nc\n")).toEqual(["abc", "■\n✔ 2\n"]);
});

test("chunks are counted in bytes", () => {
  const body = `async function* chunks() { yield new Uint8Array(1498); yield "é"; }
    for await (const _ of track(chunks(), { unit: "bytes", total: 1500 }));`;
  expect(run(body)).toEqual(["", "✔ 1.5 kB/1.5 kB\n"]);
});

test.each(["", "async"])("leaving early closes the %s source, and a source that throws is marked", (kind) => {
  const loop = kind ? "for await" : "for";
  const body = `${kind} function* items() { try { yield 1; yield 2; throw new Error("boom"); } finally { t.write("closed "); } }
    ${loop} (const n of track(items(), { label: "left" })) if (n === 2) break;
    try { ${loop} (const _ of track(items(), { label: "thrown" })); } catch (error) { t.write(error.message); }`;
  expect(run(body)).toEqual(["closed closed boom", "■ left  1\n✖ thrown  2\n"]);
});

test("what is not iterable is refused at once", () => {
  expect(run("try { track(5); } catch (error) { t.write(error.message); }")).toEqual([
    "track needs an iterable, such as an array, but got 5",
    "",
  ]);
});

test("a label in place of the options is refused", () => {
  expect(run('try { track([1], "Copying"); } catch (error) { t.write(error.message); }')[0]).toBe(
    'track needs its options in an object, but got "Copying"',
  );
});
