import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { openStore, setting } from "../../src/binstore/index.js";
import { thrownBy } from "../support/errors.js";
import { COUNTER, EVERY_TYPE, EXTREMES, filled, saveTo, scratchPath } from "./support.js";

const FIXTURE = new URL("fixtures/format-1.bin", import.meta.url);

test("every type survives a save", () => {
  const path = scratchPath();
  filled({ path }).save();
  const store = openStore({ path, settings: EVERY_TYPE });
  expect(store.values()).toEqual(EXTREMES);
  expect(store.report).toEqual({ status: "loaded", problems: [] });
});

test("a promise does not replace a custom value", () => {
  const json = setting.custom<unknown>({
    default: {},
    serialize: (value) => Buffer.from(JSON.stringify(value)),
    deserialize: (bytes) => JSON.parse(Buffer.from(bytes).toString()),
  });
  const store = openStore({ path: scratchPath(), settings: { json } });
  store.update("json", () => ({ a: 1 }));
  const refusal = { code: "INVALID_SETTING", message: expect.stringContaining('"json" cannot be a promise') };
  expect(thrownBy(() => store.update("json", async () => ({ a: 2 })))).toMatchObject(refusal);
  expect(thrownBy(() => store.set("json", Promise.reject(new Error("late"))))).toMatchObject(refusal);
  store.reload();
  expect(store.get("json")).toEqual({ a: 1 });
});

test("a file of format 1 opens whole", () => {
  const store = openStore({ path: FIXTURE, version: 3, settings: EVERY_TYPE });
  expect([store.report.status, store.values()]).toEqual(["loaded", EXTREMES]);
});

test("format 1 is what is written", () => {
  expect(Buffer.from(filled({ version: 3 }).exportBytes())).toEqual(readFileSync(FIXTURE));
});

test.each([
  ["int8", 128],
  ["int8", -129],
  ["int16", 32768],
  ["int32", 2 ** 31],
  ["int32", 1.5],
  ["int32", "1"],
  ["int64", 2n ** 63n],
  ["int64", 2 ** 60],
  ["uint8", -1],
  ["uint16", 65536],
  ["uint32", 2 ** 32],
  ["uint64", -1n],
  ["uint64", 2n ** 64n],
  ["float32", 1e39],
  ["float64", Number.NaN],
  ["float64", Infinity],
  ["boolean", 1],
  ["string", "\ud800"],
  ["string", null],
  ["choice", "HIGH"],
  ["bytes", [1]],
  ["custom", undefined],
])("%s refuses %s and keeps the old value", (key, value) => {
  const store = filled();
  expect(thrownBy(() => store.set(key, value))).toMatchObject({
    code: "INVALID_SETTING",
    message: expect.stringContaining(`"${key}"`),
  });
  expect(store.values()).toEqual(EXTREMES);
});

test.each([
  [setting.int32({ default: 1, min: 1, max: 9 }), 9, 10, "needs a number from 1 to 9, but got 10"],
  [setting.uint64({ default: 5n, min: 5n }), 6n, 4n, "needs a number of at least 5, but got 4n"],
  [setting.float32({ default: 0, max: 0.1 }), Math.fround(0.1), 0.11, "needs a number of at most 0.1, but got 0.11"],
  [setting.uint8({ default: 1, oneOf: [1, 2] }), 2, 3, "needs one of 1, 2, but got 3"],
  [setting.string({ default: "a", pattern: /^a/g }), "ab", "b\x1b", 'needs text that matches /^a/g, but got "b\\x1b"'],
  [setting.int8({ default: 0, validate: (n) => n % 2 === 0 || "it is odd" }), 2, 3, "cannot be 3: it is odd"],
])("a constraint holds: %#", (it, good, bad, message) => {
  const path = scratchPath();
  const store = saveTo(path, { it: good }, { settings: { it } });
  expect(thrownBy(() => store.set("it", bad)).message).toBe(`The setting "it" ${message}`);
  expect(openStore({ path, settings: { it } }).get("it")).toBe(good);
});

test("a stored value that no longer fits reads as the default, is listed, and stays in the file", () => {
  const path = scratchPath();
  saveTo(path, { runs: 50, name: "x" });
  const settings = { runs: setting.int32({ default: 1, max: 9 }), name: setting.boolean({ default: true }) };
  const store = openStore({ path, settings });
  expect([store.values(), store.values({ defaults: false })]).toEqual([{ runs: 1, name: true }, {}]);
  expect(store.report.problems).toEqual([
    { key: "runs", message: 'The setting "runs" needs a number of at most 9, but got 50' },
    { key: "name", message: 'The setting "name" needs true or false, but got "x"' },
  ]);
  store.save();
  expect(openStore({ path, settings: COUNTER }).values()).toEqual({ runs: 50, name: "x" });
});

test("a number can change its type with no migration", () => {
  const path = scratchPath();
  saveTo(path, { runs: 50 });
  expect(openStore({ path, settings: { runs: setting.uint64({ default: 0n }) } }).get("runs")).toBe(50n);
});

test("reset goes back to the default, also in the file", () => {
  const path = scratchPath();
  const store = saveTo(path, { runs: 5, name: "x" });
  store.reset("runs");
  store.save();
  expect(openStore({ path, settings: COUNTER }).values({ defaults: false })).toEqual({ name: "x" });
  store.reset();
  expect(store.values()).toEqual({ runs: 0, name: "" });
});

test("changing what was set or got does not reach the store", () => {
  const store = filled();
  const given = Buffer.from([1]);
  store.set("bytes", given);
  given[0] = 2;
  store.get("bytes")[0] = 3;
  store.get("custom").push(5);
  expect([store.get("bytes"), store.get("custom")]).toEqual([Uint8Array.of(1), [3, 4]]);
});

test("keys such as __proto__ are keys like any other", () => {
  const settings = Object.fromEntries(
    ["__proto__", "constructor", "鍵"].map((key) => [key, setting.int8({ default: 0 })]),
  );
  const store = openStore({ settings });
  store.importJson('{ "version": 1, "settings": { "__proto__": 1, "鍵": 2 } }');
  expect(Object.entries(store.values())).toEqual([
    ["__proto__", 1],
    ["constructor", 0],
    ["鍵", 2],
  ]);
  expect(thrownBy(() => store.get("toString")).code).toBe("MISSING_KEY");
});

describe("a bad definition throws at once", () => {
  test.each([
    [() => setting.int8({ default: 0, min: 1 }), "The default of a setting needs a number of at least 1, but got 0"],
    [() => setting.string(), "needs well-formed text"],
    [() => openStore({ settings: { a: setting.string } }), 'The setting "a" needs a type'],
    [() => openStore({ settings: {}, version: 1, migrations: { 2: (old) => old } }), "from 1 to 1, but got 2"],
    [() => openStore({ settings: {}, app: "../up" }), 'The option "app" needs a name'],
    [() => openStore({ settings: {}, app: "a", path: "b" }), "not both"],
    [() => openStore({ settings: {}, path: "" }), "needs a path"],
    [() => openStore({ settings: {} }).save(), 'give it "path" or "app"'],
  ])("%#", (work, message) => expect(thrownBy(work).message).toContain(message));
});

test.each([
  ["int64", 5n, "float64", 5],
  ["float64", 0.5, "float32", 0.5],
  ["int64", 2n ** 53n + 1n, "float64", undefined],
  ["int32", 16777217, "float32", undefined],
  ["float64", 1e-60, "float32", undefined],
])("%s %s as %s is exact or a problem", (from, it, to, expected) => {
  const path = scratchPath();
  saveTo(path, { it }, { settings: { it: EVERY_TYPE[from] } });
  const store = openStore({ path, settings: { it: EVERY_TYPE[to] } });
  expect([store.values({ defaults: false }).it, store.report.problems.length]).toEqual([expected, expected ? 0 : 1]);
});

test("a default that its checks later refuse is still the default, and can be exported and imported", () => {
  let isValid = true;
  const validate = () => isValid || "it is gone";
  const deserialize = (bytes) => (isValid ? [...bytes] : JSON.parse("{"));
  const store = openStore({
    settings: {
      folder: setting.string({ default: "/media", validate }),
      key: setting.bytes({ default: Uint8Array.of(1), validate }),
      pair: setting.custom({ default: [1, 2], serialize: (pair) => Uint8Array.from(pair), deserialize }),
    },
  });
  store.set("folder", "/mnt");
  isValid = false;
  store.get("key").fill(9);
  const defaults = { folder: "/media", key: Uint8Array.of(1), pair: [1, 2] };
  expect(store.values()).toEqual(defaults);
  store.importJson(store.exportJson());
  expect(store.values()).toEqual(defaults);
});

test("migrations can be a map, or left out by a condition, and values(false) is without the defaults", () => {
  const settings = { runs: setting.int8({ default: 0 }), spare: setting.int8({ default: 0 }) };
  const first = openStore({ settings });
  first.set("runs", 1);
  const upgraded = (migrations) => {
    const store = openStore({ version: 2, migrations, settings });
    store.importBytes(first.exportBytes());
    return store.values(false);
  };
  expect([upgraded(new Map([[2, () => ({ runs: 7 })]])), upgraded(false)]).toEqual([{ runs: 7 }, { runs: 1 }]);
});

test.each([
  [() => openStore(), "openStore needs its options in an object"],
  [() => openStore({ path: 5, settings: {} }), '"path" needs a path, but got 5'],
  [() => filled().update("int8", 5), "update needs a function"],
])("a wrong argument from plain JavaScript is named: %s", (call, message) => {
  expect(thrownBy(call)).toMatchObject({ code: "INVALID_ARGUMENT", message: expect.stringContaining(message) });
});

test("values leaves the defaults out only when told to", () => {
  expect(openStore({ settings: { on: setting.boolean({ default: true }) } }).values({})).toEqual({ on: true });
});
