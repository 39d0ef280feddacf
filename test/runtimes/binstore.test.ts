import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { openStore, setting } from "../../src/binstore/index.js";
import { COUNTER, saveTo, scratchPath } from "../binstore/support.js";
import { cleanEnv, runProgram } from "../support/child.js";
import { packedProject } from "../support/install.js";
import { seeded } from "../support/random.js";
import { deno, driver, offline, RUNTIMES } from "./runtimes.js";

const folder = packedProject();
const program = (body: string) =>
  driver(folder, []).save(`import { openStore, setting } from "ttykit/binstore";
    const [path, own = "own"] = process.argv.slice(2);
    const settings = { runs: setting.int32({ default: 0 }), name: setting.string({ default: "" }), [own]: setting.boolean({ default: false }) };
    const store = openStore({ path, settings }); ${body}`);

function start(index: number, script: string, path: string) {
  const [file, ...args] = RUNTIMES[index % RUNTIMES.length].command;
  const child = spawn(file, [...args, script, path, `key${index}`], {
    env: { ...cleanEnv, ...offline },
    stdio: ["pipe", "pipe", "inherit"],
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  return { child, ready: once(child.stdout, "data"), closed: once(child, "close") };
}

/** Runs processes on a mix of runtimes. All open the store first, and then run `body` at the same moment. */
async function together(count: number, path: string, body: string) {
  const script = program(`t.writeLine("ready"); t.readLine(); ${body}`);
  const all = Array.from({ length: count }, (_, index) => start(index, script, path));
  await Promise.all(all.map(({ ready }) => ready));
  for (const { child } of all) child.stdin.end();
  expect(await Promise.all(all.map(({ closed }) => closed))).toEqual(Array(count).fill([0, null]));
}

test("eight processes that each make 200 updates count to 1,600", async () => {
  const path = scratchPath();
  await together(8, path, `for (let n = 0; n < 200; n++) store.update("runs", (runs) => runs + 1);`);
  expect(openStore({ path, settings: COUNTER }).get("runs")).toBe(1600);
}, 240_000);

test("eight processes that each set their own key leave eight keys", async () => {
  const path = scratchPath();
  await together(8, path, "store.set(own, true); store.save();");
  const settings = Object.fromEntries(
    Array.from({ length: 8 }, (_, index) => [`key${index}`, setting.boolean({ default: false })]),
  );
  expect(Object.values(openStore({ path, settings }).values())).toEqual(Array(8).fill(true));
});

test("six processes that only open the store write nothing", async () => {
  const path = scratchPath();
  saveTo(path, { runs: 1 });
  const times = () => [dirname(path), path, `${path}.last-good`].map((it) => statSync(it, { bigint: true }).ctimeNs);
  const before = times();
  await together(6, path, `if (store.get("runs") !== 1) process.exit(1);`);
  expect(times()).toEqual(before);
});

test("after each of 200 kills the store has the old or the new state, and the dead lock holds nobody up", async () => {
  const path = scratchPath();
  const random = seeded(9);
  // With the clock standing still no lock ever looks old, so a writer gets on only by seeing that the holder is dead.
  const script = program(`Date.now = () => 1e12;
    for (;;) t.writeLine(String(store.update("runs", (runs) => runs + 1)));`);
  saveTo(path, { name: "x".repeat(100_000) });
  let locksLeft = 0;
  for (let round = 0; round < 200; round++) {
    const { child, ready, closed } = start(round, script, path);
    let printed = "";
    child.stdout.on("data", (text) => (printed += text));
    await ready;
    await new Promise((done) => setTimeout(done, random.int(0, 25)));
    child.kill("SIGKILL");
    await closed;
    const store = openStore({ path, settings: COUNTER });
    expect([store.report.status, store.get("name").length]).toEqual(["loaded", 100_000]);
    expect([0, 1]).toContain(store.get("runs") - Number(printed.trim().split("\n").at(-1)));
    if (readdirSync(dirname(path)).includes("app.bin.lock")) locksLeft++;
  }
  expect(locksLeft).toBeGreaterThan(50);
  saveTo(path, {});
  expect(readdirSync(dirname(path)).sort()).toEqual(["app.bin", "app.bin.last-good"]);
}, 400_000);

test.each(RUNTIMES)("on $name a full disk leaves the old file whole", ({ command }) => {
  const path = scratchPath();
  const script = program(`store.update("runs", () => 1); store.set("name", "x".repeat(200000));
    try { store.save(); } catch (error) { t.writeLine(error.code + " " + error.message); }
    const again = openStore({ path, settings }); t.writeLine([again.report.status, again.get("runs"), again.get("name")].join());`);
  const onSmallDisk = 'mount -t tmpfs -o size=256k none "$0" && "$@" && ls "$0"';
  const { stdout, stderr } = runProgram(
    "unshare",
    ["-rm", "sh", "-c", onSmallDisk, dirname(path), ...command, script, path],
    { env: offline },
  );
  expect(stdout + stderr).toMatch(
    /^WRITE_FAILED Cannot save .*space.*Free some disk space\nloaded,1,\napp.bin\napp.bin.last-good\n$/,
  );
});

test("Deno needs only leave to read and write the store's folder", () => {
  const path = scratchPath();
  const flags = [`--allow-read=${dirname(path)}`, `--allow-write=${dirname(path)}`];
  const script = program(`for (const n of [1, 2]) store.update("runs", (runs) => runs + n);`);
  expect(runProgram(deno, ["run", ...flags, script, path], { env: offline })).toEqual({
    stdout: "",
    stderr: "",
    status: 0,
  });
  expect(readFileSync(path)).toEqual(readFileSync(`${path}.last-good`));
  expect(openStore({ path, settings: COUNTER }).get("runs")).toBe(3);
});
