import { readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { crc32 } from "node:zlib";
import { expect, test } from "vitest";
import { openStore, TtykitError } from "../../src/binstore/index.js";
import { thrownBy } from "../support/errors.js";
import { seeded } from "../support/random.js";
import { COUNTER, EVERY_TYPE, EXTREMES, filled, saveTo, scratchPath } from "./support.js";

const good = Buffer.from(filled().exportBytes());

/** Gives `body` a true length and zlib's checksum. */
function sealed(body: Uint8Array) {
  const file = Buffer.concat([body, Buffer.alloc(4)]);
  if (file.length >= 20) file.writeUInt32LE(file.length, 12);
  file.writeUInt32LE(crc32(file.subarray(0, -4)), file.length - 4);
  return file;
}

test("a file cut at any offset, or zeroed, is detected, and the saved state survives", () => {
  const path = scratchPath();
  filled({ path }).save();
  for (const damaged of [...Array.from(good, (_, length) => good.subarray(0, length)), Buffer.alloc(good.length)]) {
    writeFileSync(path, damaged);
    const store = openStore({ path, settings: EVERY_TYPE });
    expect([store.report.status, store.values()]).toEqual(["recovered", EXTREMES]);
  }
});

test("every change of one byte is detected", () => {
  const store = openStore({ settings: EVERY_TYPE });
  const codes = new Set();
  for (let offset = 0; offset < good.length; offset++) {
    for (let mask = 1; mask < 256; mask++) {
      const changed = Buffer.from(good);
      changed[offset] ^= mask;
      try {
        codes.add(store.importBytes(changed).status);
      } catch (error) {
        codes.add(error.code);
      }
    }
  }
  expect([...codes]).toEqual(["INVALID_DATA"]);
});

test("damaged bytes are kept aside and never overwritten", () => {
  const path = scratchPath();
  saveTo(path, { runs: 1 });
  for (const junk of ["first", "second"]) {
    writeFileSync(path, junk);
    expect(openStore({ path, settings: COUNTER }).update("runs", (runs) => runs + 1)).toBeGreaterThan(1);
  }
  expect([1, 2].map((number) => readFileSync(`${path}.damaged-${number}`, "utf8"))).toEqual(["first", "second"]);
  expect(openStore({ path, settings: COUNTER }).get("runs")).toBe(3);
});

test("with both copies damaged, a new store has defaults and an open one still has its values", () => {
  const path = scratchPath();
  const open = saveTo(path, { runs: 1 });
  for (const copy of [path, `${path}.last-good`]) truncateSync(copy, 30);
  const fresh = openStore({ path, settings: COUNTER });
  expect([fresh.report.status, fresh.report.problems.length, fresh.get("runs")]).toEqual(["damaged", 2, 0]);
  open.save();
  expect([open.report.status, openStore({ path, settings: COUNTER }).get("runs")]).toEqual(["damaged", 1]);
});

test("deleting the file starts afresh", () => {
  const path = scratchPath();
  saveTo(path, { runs: 1 });
  rmSync(path);
  expect(openStore({ path, settings: COUNTER }).report.status).toBe("missing");
});

test("a later format, and a file past the limit, are refused and never saved over", () => {
  const later = Buffer.from(good.subarray(0, -4));
  later[8] = 2;
  const path = scratchPath();
  for (const [prepare, reason] of [
    [() => writeFileSync(path, sealed(later)), "format 2 needs a later release"],
    [() => truncateSync(path, 2 ** 36), "limit of 16 MiB"],
  ] as const) {
    prepare();
    const store = openStore({ path, settings: COUNTER });
    expect(store.report).toMatchObject({ status: "refused", problems: [{ message: expect.stringContaining(reason) }] });
    expect(thrownBy(() => store.save()).code).toBe("STORE_REFUSED");
  }
});

test("settings past the limit are not saved", () => {
  const path = scratchPath();
  saveTo(path, { runs: 1 });
  expect(thrownBy(() => saveTo(path, { name: "x".repeat(2 ** 24) })).message).toContain("limit of 16 MiB");
  expect(openStore({ path, settings: COUNTER }).values()).toEqual({ runs: 1, name: "" });
});

test("a record of a later type survives a migration and a save", () => {
  const path = scratchPath();
  const record = Buffer.from([1, 0, 0, 0, 0x7a, 200, 2, 0, 0, 0, 7, 8]);
  writeFileSync(path, sealed(Buffer.concat([good.subarray(0, 20), record])));
  saveTo(path, { runs: 1 }, { version: 2, migrations: { 2: () => ({}) } });
  expect(readFileSync(path).includes(record)).toBe(true);
});

test("the decoders throw nothing but a TtykitError, whatever the checksum says", () => {
  const random = seeded(5);
  const mutate = (original: Uint8Array) => {
    const bytes = [...original];
    for (let edits = random.int(1, 4); edits > 0; edits--) {
      const inserted = random.chance(0.2)
        ? [255, 255, 255, random.pick([127, 255])]
        : random.list(0, 2, () => random.int(0, 255));
      bytes.splice(random.int(8, bytes.length), random.chance(0.7) ? inserted.length : random.int(0, 9), ...inserted);
    }
    return Uint8Array.from(bytes);
  };
  const [yycc, json] = [filled().exportYycc(), Buffer.from(filled().exportJson())];
  const outcomes = new Set();
  for (let round = 0; round < 6000; round++) {
    const store = openStore({ settings: EVERY_TYPE, version: 2, strategy: "acceptAll" });
    try {
      if (round % 3 === 0) store.importBytes(sealed(mutate(good.subarray(0, -4))));
      else if (round % 3 === 1) store.importYycc(mutate(yycc), { allowMissing: true });
      else store.importJson(mutate(json));
      for (const use of [store.values, store.exportBytes, store.exportJson, store.exportYycc]) use();
      outcomes.add("read");
    } catch (error) {
      if (!(error instanceof TtykitError)) throw error;
      outcomes.add(error.code);
    }
  }
  expect([...outcomes]).toEqual(expect.arrayContaining(["read", "INVALID_DATA", "STORE_REFUSED", "INVALID_SETTING"]));
});
