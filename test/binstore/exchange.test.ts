import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { openStore, setting } from "../../src/binstore/index.js";
import { thrownBy } from "../support/errors.js";
import { hasSharedData, sharedData } from "../support/files.js";
import { COUNTER, EVERY_TYPE, EXTREMES, filled, saveTo, scratchPath } from "./support.js";

test.each(["Bytes", "Json", "Yycc"])("every type survives export%s and its import", (format) => {
  const path = scratchPath();
  const store = openStore({ path, settings: EVERY_TYPE });
  expect(store[`import${format}`](filled()[`export${format}`]())).toEqual({ status: "loaded", problems: [] });
  store.save();
  expect(openStore({ path, settings: EVERY_TYPE }).values()).toEqual(EXTREMES);
});

test("an import replaces the declared values and keeps unknown keys", () => {
  const path = scratchPath();
  saveTo(path, { runs: 1, name: "x", int8: 3 }, { settings: { ...COUNTER, ...EVERY_TYPE } });
  const store = openStore({ path, settings: COUNTER });
  const { problems } = store.importJson('{ "version": 1, "settings": { "runs": 2, "nmae": "y" } }');
  expect(problems).toEqual([{ key: "nmae", message: 'There is no setting "nmae"' }]);
  store.save();
  expect([store.values(), openStore({ path, settings: EVERY_TYPE }).get("int8")]).toEqual([{ runs: 2, name: "" }, 3]);
});

describe.each(["Bytes", "Json", "Yycc"])("another program's keys and import%s", (format) => {
  const exportOf = (store) => store[`export${format}`]();

  test("survive a round trip and an import that lacks them, with their types", () => {
    const path = scratchPath();
    filled({ path }).save();
    const store = openStore({ path, settings: COUNTER });
    for (const from of [store, openStore({ settings: COUNTER })]) store[`import${format}`](exportOf(from));
    store.save();
    const other = openStore({ path, settings: EVERY_TYPE });
    expect([other.report.problems, other.values()]).toEqual([[], EXTREMES]);
  });

  test.each(["before", "after"])("keep a value that was saved %s the import", (when) => {
    const path = scratchPath();
    const backup = exportOf(saveTo(scratchPath(), { runs: 1, name: "old" }));
    if (when === "before") saveTo(path, { name: "new" });
    const store = openStore({ path, settings: { runs: COUNTER.runs } });
    const { problems } = store[`import${format}`](backup);
    if (when === "before") expect(problems).toEqual([{ key: "name", message: expect.stringContaining("no setting") }]);
    else saveTo(path, { name: "new" });
    store.save();
    expect(openStore({ path, settings: COUNTER }).values()).toEqual({ runs: 1, name: "new" });
  });
});

describe("JSON", () => {
  const json = '{\r\n"version": 1,\r\n"settings": { "name": "größe" }\r\n}';

  test.each([
    ["text with a mark", `\ufeff${json}`],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${json}`)],
    ["UTF-16", Buffer.from(`\ufeff${json}`, "utf16le")],
  ])("is read from %s", (_, input) => {
    const store = openStore({ settings: COUNTER });
    store.importJson(input);
    expect(store.get("name")).toBe("größe");
  });

  test("is migrated", () => {
    const store = openStore({
      version: 2,
      migrations: { 2: ({ name }) => ({ runs: name.length }) },
      settings: COUNTER,
    });
    expect([store.importJson(json).status, store.values()]).toEqual(["migrated", { runs: 5, name: "" }]);
  });

  test.each([1, 2])("gives a float32 the nearest value in version %i", (version) => {
    const store = openStore({ version, settings: EVERY_TYPE });
    expect(store.importJson('{ "version": 1, "settings": { "float32": 0.3 } }').problems).toEqual([]);
    expect(store.get("float32")).toBe(Math.fround(0.3));
  });

  test.each([
    [Buffer.from(json, "latin1"), "line 3 is neither UTF-8 nor UTF-16. Save the file as UTF-8"],
    ["{", "it is not JSON"],
    ['{ "version": "1", "settings": {} }', '"version" needs a whole number from 0 to 4294967295, but is "1"'],
    ["null", "must have the form"],
    ['{ "version": 1, "settings": { "name": "y", "runs": -1 } }', '"runs" needs a number of at least 0, but got -1'],
    ['{ "version": 1, "settings": { "runs": [] } }', '"runs" is an array'],
    ['{ "version": 9, "settings": {} }', "version 9 is newer"],
  ])("that is wrong changes nothing: %#", (input, message) => {
    const store = openStore({ settings: COUNTER });
    store.set("name", "x");
    expect(thrownBy(() => store.importJson(input)).message).toContain(message);
    expect(store.get("name")).toBe("x");
  });
});

describe.skipIf(!hasSharedData)("the file of YYCCommonplace", () => {
  const sample = () => readFileSync(join(sharedData, "yycc-binstore.bin"));
  const open = (log_level = setting.uint8({ default: 0 })) =>
    openStore({
      settings: {
        log_level,
        enable_logging: setting.boolean({ default: false }),
        server_address: setting.string({ default: "" }),
        timeout: setting.float32({ default: 0 }),
        max_connections: setting.int32({ default: 0 }),
      },
    });

  test.each([
    [setting.uint8({ default: 0 }), 2],
    [setting.choice(["debug", "info", "warning"], { default: "info" }), "warning"],
  ])("imports, and exports to the same bytes: %#", (type, log_level) => {
    const store = open(type);
    store.importYycc(sample());
    expect(store.values()).toEqual({
      max_connections: 100,
      timeout: 2.5,
      server_address: "localhost",
      enable_logging: true,
      log_level,
    });
    expect(Buffer.from(store.exportYycc())).toEqual(sample());
  });

  test("keeps entries that are not declared", () => {
    const store = openStore({ settings: {} });
    store.importYycc(sample());
    expect(Buffer.from(store.exportYycc())).toEqual(sample());
  });

  test("is refused when cut at any offset", () => {
    for (let length = 0; length < sample().length; length++) {
      expect(thrownBy(() => open().importYycc(sample().subarray(0, length))).code).toBe("INVALID_DATA");
    }
  });
});

test("an older YYCCommonplace file migrates by way of a store of its own version", () => {
  const old = openStore({ settings: COUNTER });
  old.set("name", "abc");
  const store = openStore({ version: 2, migrations: { 2: ({ name }) => ({ runs: name.length }) }, settings: COUNTER });
  expect(thrownBy(() => store.importYycc(old.exportYycc())).message).toContain("exportBytes()");
  store.importBytes(old.exportBytes());
  expect(store.get("runs")).toBe(3);
});

test("the JSON of a store near the limit can be imported", () => {
  const store = filled();
  const bytes = Buffer.alloc(13 * 2 ** 20, "größe");
  store.set("bytes", bytes);
  const json = store.exportJson();
  store.importJson(json);
  expect([json.includes(bytes.toString("base64")), bytes.equals(store.get("bytes"))]).toEqual([true, true]);
});
