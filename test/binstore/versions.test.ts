import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openStore, setting } from "../../src/binstore/index.js";
import { thrownBy } from "../support/errors.js";
import { COUNTER, saveTo, scratchPath } from "./support.js";

test.each([
  ["migrateOld", 1, "migrated", 5],
  ["migrateOld", 2, "loaded", 5],
  ["migrateOld", 3, "refused", 0],
  ["onlyCurrent", 1, "refused", 0],
  ["onlyCurrent", 2, "loaded", 5],
  ["onlyCurrent", 3, "refused", 0],
  ["acceptAll", 1, "migrated", 5],
  ["acceptAll", 2, "loaded", 5],
  ["acceptAll", 3, "loaded", 5],
])("version 2 with %s finds version %i %s", (strategy, version, status, runs) => {
  const path = scratchPath();
  saveTo(path, { runs: 5 }, { version });
  const store = openStore({ path, version: 2, strategy, settings: COUNTER });
  expect([store.report.status, store.get("runs")]).toEqual([status, runs]);
});

test.each([
  [1, "a24"],
  [2, "a4"],
  [3, "a4"],
])("a chain of migrations from version %i runs each later step once", (version, server) => {
  const path = scratchPath();
  saveTo(path, { name: "a", runs: 7 }, { version });
  const migrations = {
    4: ({ name, ...rest }) => ({ ...rest, server: `${name}4` }),
    2: (old) => ({ ...old, name: `${old.name}2` }),
  };
  const open = () => openStore({ path, version: 5, migrations, settings: { server: setting.string({ default: "" }) } });
  expect(open().get("server")).toBe(server);
  const before = readFileSync(path);
  open().save();
  expect(readFileSync(`${path}.v${version}-1`)).toEqual(before);
  expect([open().report.status, open().get("server")]).toEqual(["loaded", server]);
  expect(openStore({ path, version: 5, settings: COUNTER }).values({ defaults: false })).toEqual({ runs: 7 });
});

test("a newer file is never saved over, even if it appears after opening", () => {
  const path = scratchPath();
  const store = openStore({ path, settings: COUNTER });
  saveTo(path, { runs: 5 }, { version: 2 });
  const before = readFileSync(path);
  expect(thrownBy(() => store.save())).toMatchObject({
    code: "STORE_REFUSED",
    message: expect.stringContaining("version 2 is newer"),
  });
  expect(readFileSync(path)).toEqual(before);
});

test("acceptAll keeps a newer file's version and keys", () => {
  const path = scratchPath();
  saveTo(path, { runs: 5, name: "x" }, { version: 2 });
  saveTo(path, { runs: 6 }, { strategy: "acceptAll", settings: { runs: COUNTER.runs } });
  const store = openStore({ path, version: 2, settings: COUNTER });
  expect([store.report.status, store.values()]).toEqual(["loaded", { runs: 6, name: "x" }]);
});

test.each([
  [{ strategy: "onlyCurrent" }, "version 1 is older"],
  [{ migrations: { 2: () => JSON.parse("{") } }, "the migration from version 1 failed"],
  [{ migrations: { 2: () => {} } }, "must return the new values"],
  [{ migrations: { 2: (old) => new Map(Object.entries(old)) } }, "must return the new values"],
  [{ migrations: { 2: async (old) => old } }, "must return the new values"],
  [{ migrations: { 2: (old) => ({ runs: old.name.length }) } }, 'it read "name", which was never set'],
])("a refused older file is moved aside at the next save: %#", (options, reason) => {
  const path = scratchPath();
  saveTo(path, { runs: 5 });
  const before = readFileSync(path);
  const store = saveTo(path, { name: "new" }, { version: 2, ...options });
  expect(store.report).toEqual({
    status: "refused",
    problems: [{ key: undefined, message: expect.stringContaining(reason) }],
  });
  expect(readFileSync(`${path}.v1-1`)).toEqual(before);
  expect(openStore({ path, version: 2, settings: COUNTER }).values()).toEqual({ runs: 0, name: "new" });
});

test.each([
  [(old) => old.seconds * 1000, "NaN"],
  [() => ({}), "an object"],
])("a migrated value that cannot be stored costs only its own key: %#", (runsOf, shown) => {
  const path = scratchPath();
  const old = saveTo(path, { runs: 5, name: "kept" });
  const before = readFileSync(path);
  const options = { version: 2, migrations: { 2: (values) => ({ ...values, runs: runsOf(values) }) } };
  const report = {
    status: "migrated",
    problems: [{ key: "runs", message: expect.stringContaining(`"runs" is ${shown}`) }],
  };
  const store = saveTo(path, {}, options);
  expect([store.report, store.values()]).toEqual([report, { runs: 0, name: "kept" }]);
  expect(readFileSync(`${path}.v1-1`)).toEqual(before);
  expect([store.importJson(old.exportJson()), store.importBytes(before)]).toEqual([report, report]);
});
