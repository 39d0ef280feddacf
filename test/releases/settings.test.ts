// Data stored with a release opens whole, and both versions can work on one file.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { cleanEnv, moduleArguments, runModule } from "../support/child.js";
import { root } from "../support/files.js";
import { projectWith, sabotaged } from "./project.js";
import { RELEASES } from "./releases.js";

const program = (from: string, body: string) => `
  import { deepStrictEqual } from "node:assert";
  import { readFileSync, writeFileSync } from "node:fs";
  import { readLine, writeLine } from "${from}";
  import { openStore, setting } from "${from}/binstore";
  const values = {
    int8: -128, int16: -32768, int32: -2147483648, int64: -(2n ** 63n), uint8: 255, uint16: 65535, uint32: 4294967295,
    uint64: 2n ** 64n - 1n, float32: -2.5, float64: 0.1, boolean: true, string: "\\ufeffgröße\\0\\n日本😀",
    bytes: Uint8Array.of(0, 255, 10),
  };
  const blank = { number: 0, bigint: 0n, boolean: false, string: "", object: new Uint8Array() };
  const settings = {
    ...Object.fromEntries(Object.entries(values).map(([type, value]) => [type, setting[type]({ default: blank[typeof value] })])),
    choice: setting.choice(["low", "high"], { default: "low" }),
    custom: setting.custom({ default: [0, 0], serialize: (pair) => Uint8Array.from(pair), deserialize: (bytes) => [...bytes] }),
  };
  Object.assign(values, { choice: "high", custom: [3, 4] });
  const open = (place) => openStore({ ...place, version: 3, settings });
  const expectWhole = (store, status, report = store.report) =>
    deepStrictEqual([report.status, report.problems.filter(({ key }) => key), { ...store.values() }], [status, [], values]);
  ${body}`;

const WRITE = `for (const place of [{ app: "notes" }, { path: "whole.bin" }, { path: "damaged.bin" }]) {
    const store = open(place);
    for (const [key, value] of Object.entries(values)) store.set(key, value);
    store.save();
    for (const format of ["Bytes", "Json", "Yycc"]) writeFileSync(format, store["export" + format]());
  }`;

const READ = `expectWhole(open({ app: "notes" }), "loaded");
  expectWhole(open({ path: "whole.bin" }), "loaded");
  expectWhole(open({ path: "damaged.bin" }), "recovered");
  for (const format of ["Bytes", "Json", "Yycc"]) {
    const store = open({});
    expectWhole(store, "loaded", store["import" + format](readFileSync(format)));
  }`;

const UPDATES = 50;
// The pause between reading and writing makes sure that updates are lost unless the lock keeps them apart.
const COUNT = `const store = open({ path: "count.bin" });
  writeLine("ready");
  readLine();
  for (let n = 0; n < ${UPDATES}; n++) store.update("int32", (count) => {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    return count + 1;
  });`;

describe.each(RELEASES)("%s", (commit) => {
  function readBack(checkout: string) {
    const cwd = projectWith(checkout, commit);
    const options = { cwd, env: { HOME: cwd } };
    expect(runModule(program("released", WRITE), options)).toMatchObject({ stderr: "", status: 0 });
    writeFileSync(join(cwd, "damaged.bin"), "damaged");
    return runModule(program("ttykit", READ), options);
  }

  async function countTogether(checkout: string) {
    const cwd = projectWith(checkout, commit);
    const children = ["released", "ttykit", "released", "ttykit"].map((from) => {
      const child = spawn(process.execPath, moduleArguments(program(from, COUNT)), { cwd, env: cleanEnv });
      onTestFinished(() => void child.kill("SIGKILL"));
      return { child, ready: once(child.stdout, "data"), closed: once(child, "close") };
    });
    await Promise.all(children.map(({ ready }) => ready));
    for (const { child } of children) child.stdin.end();
    await Promise.all(children.map(({ closed }) => closed));
    const report = 'writeLine(String(open({ path: "count.bin" }).get("int32")));';
    return Number(runModule(program("ttykit", report), { cwd }).stdout);
  }

  test("its settings files, backups and exports open whole", () => {
    expect(readBack(root)).toMatchObject({ stderr: "", status: 0 });
    expect(readBack(sabotaged(".last-good", ".backup")).stderr).toContain("AssertionError");
  });

  test("its processes share a store's lock with today's", async () => {
    expect(await countTogether(root)).toBe(4 * UPDATES);
    expect(await countTogether(sabotaged("}.lock`", "}.other-lock`"))).toBeLessThan(4 * UPDATES);
  });
});
