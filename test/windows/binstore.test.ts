import { expect, test } from "vitest";
import { windowsProject } from "./wine.js";

const { fromParent } = windowsProject();
const OPEN = `import { openStore, setting } from "ttykit/binstore";
  const store = openStore({ app: process.argv[2], settings: { runs: setting.int32({ default: 0 }) } });`;

test("processes that save at once lose no update", async () => {
  const parent = `await Promise.all([1, 2, 3, 4].map(() => once(spawn(app, [...args, "shared", "10"], { stdio: "inherit" }), "close")));
    return String(spawnSync(app, [...args, "shared", "0"]).stdout);`;
  const body = `${OPEN} for (let n = 0; n < process.argv[3]; n++) store.update("runs", (runs) => runs + 1);
    t.writeLine(store.get("runs") + " " + store.path);`;
  expect(await fromParent(parent, body)).toMatch(/^40 C:\\.*\\AppData\\Roaming\\shared\\Config\\settings\.bin\n$/);
}, 180_000);

test("a store at a drive's root is saved", async () => {
  const parent = `return String(spawnSync(app, args).stdout);`;
  const body = `import { openStore, setting } from "ttykit/binstore";
    const open = () => openStore({ path: "C:/root.bin", settings: { runs: setting.int32({ default: 0 }) } });
    open().update("runs", () => 7); t.write(String(open().get("runs")));`;
  expect(await fromParent(parent, body)).toBe("7");
});

test("a dead process's lock is taken over", async () => {
  const parent = `spawnSync(app, [...args, "killed", "die"]); return String(spawnSync(app, [...args, "killed"]).stdout);`;
  const body = `${OPEN} Date.now = () => 1e12;
    t.write(String(store.update("runs", (runs) => (process.argv[3] ? process.reallyExit(9) : runs + 1))));`;
  expect(await fromParent(parent, body)).toBe("1");
});

test("in a folder whose name is not ASCII, each save frees its lock, and a read-only file is left alone", async () => {
  const parent = `return String(spawnSync(app, args).stdout);`;
  const body = `import { openStore, setting } from "ttykit/binstore"; import fs from "node:fs";
    const store = openStore({ path: "C:/größe 日本/a.bin", settings: { runs: setting.int32({ default: 0 }) } });
    fs.mkdirSync(store.path + ".lock/1-0--a/left", { recursive: true });
    for (const _ of [1, 2]) store.update("runs", (runs) => runs + 1);
    fs.chmodSync(store.path, 0o444);
    try { store.save(); } catch (error) { t.write([store.get("runs"), error.message.split(": ").at(-1), ...fs.readdirSync("C:/größe 日本")].join()); }`;
  expect(await fromParent(parent, body)).toBe("2,the file is read-only. Make it writable,a.bin,a.bin.last-good");
});
