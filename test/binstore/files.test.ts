import { chmodSync, chownSync, lstatSync, mkdirSync, readdirSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { openStore, setting } from "../../src/binstore/index.js";
import { runModule, UNPRIVILEGED } from "../support/child.js";
import { thrownBy } from "../support/errors.js";
import { scratchFolder } from "../support/files.js";
import { COUNTER, saveTo, scratchPath } from "./support.js";

const modeOf = (path: string) => statSync(path).mode & 0o777;
const IMPORT =
  'import { openStore, setting } from "ttykit/binstore"; const settings = { runs: setting.int32({ default: 0 }) };';

test("opening writes nothing, and a save leaves only the file and its backup", () => {
  const folder = scratchFolder();
  const store = openStore({ path: join(folder, "deep/er/app.bin"), settings: COUNTER });
  expect([store.report, readdirSync(folder)]).toEqual([{ status: "missing", problems: [] }, []]);
  store.save();
  expect(readdirSync(join(folder, "deep/er")).sort()).toEqual(["app.bin", "app.bin.last-good"]);
});

test("a new file is owner-only, and an existing one keeps its mode", () => {
  const path = scratchPath();
  const store = saveTo(path, {});
  expect([modeOf(path), modeOf(`${path}.last-good`)]).toEqual([0o600, 0o600]);
  chmodSync(path, 0o664);
  store.save();
  expect(modeOf(path)).toBe(0o664);
});

test("a save follows a symbolic link, also to a file that is not there yet", () => {
  const folder = scratchFolder();
  symlinkSync("dotfiles/real.bin", join(folder, "link.bin"));
  for (const runs of [1, 2]) saveTo(join(folder, "link.bin"), { runs });
  expect(lstatSync(join(folder, "link.bin")).isSymbolicLink()).toBe(true);
  expect(openStore({ path: join(folder, "dotfiles/real.bin"), settings: COUNTER }).get("runs")).toBe(2);
});

test("a folder or a loop of links at the path is named", () => {
  const path = scratchPath();
  expect(thrownBy(() => openStore({ path: dirname(path), settings: {} })).message).toContain("it is a folder");
  symlinkSync(path, path);
  expect(thrownBy(() => openStore({ path, settings: {} })).message).toContain("form a loop");
});

test("two stores that change different keys lose nothing, and unknown keys survive", () => {
  const path = scratchPath();
  const first = openStore({ path, settings: { runs: COUNTER.runs } });
  saveTo(path, { name: "x" });
  first.set("runs", 1);
  first.save();
  expect(openStore({ path, settings: COUNTER }).values()).toEqual({ runs: 1, name: "x" });
});

test("an update that fails changes nothing and frees the lock", () => {
  const path = scratchPath();
  const store = saveTo(path, { runs: 1 });
  store.set("name", "pending");
  expect(thrownBy(() => store.update("runs", () => -1)).code).toBe("INVALID_SETTING");
  expect(() => store.update("runs", () => JSON.parse("{"))).toThrow(SyntaxError);
  expect(thrownBy(() => store.update("runs", () => store.save())).code).toBe("STORE_BUSY");
  expect(store.update("runs", (runs) => runs + 1)).toBe(2);
  expect(openStore({ path, settings: COUNTER }).values()).toEqual({ runs: 2, name: "pending" });
});

test("a holder whose lock is taken over starts again, so neither update is lost", () => {
  const path = scratchPath();
  // With its clock a minute ahead, the other process takes this one's lock for stale.
  const other = `${IMPORT} const now = Date.now; Date.now = () => now() + 60000;
    openStore({ path: ${JSON.stringify(path)}, settings }).update("runs", (runs) => runs + 10);`;
  const seen = [];
  openStore({ path, settings: COUNTER }).update("runs", (runs) => {
    if (seen.push(runs) === 1) expect(runModule(other).stderr).toBe("");
    return runs + 1;
  });
  expect([seen, openStore({ path, settings: COUNTER }).get("runs")]).toEqual([[0, 10], 11]);
});

test("a holder starts again also when only its files are gone yet", () => {
  const path = scratchPath();
  const fs = process.getBuiltinModule("node:fs");
  const { renameSync } = fs;
  const rename = vi.spyOn(fs, "renameSync").mockImplementationOnce((from, to) => {
    fs.rmSync(from);
    renameSync(from, to);
  });
  onTestFinished(() => rename.mockRestore());
  const change = vi.fn((runs) => runs + 1);
  expect([openStore({ path, settings: COUNTER }).update("runs", change), change.mock.calls]).toEqual([1, [[0], [0]]]);
});

test("in a folder that cannot be written, reads work and a save names the path and the remedy", () => {
  const path = scratchPath();
  saveTo(path, { runs: 4 });
  chmodSync(path, 0o644);
  chmodSync(dirname(path), 0o555);
  const { stdout } =
    runModule(`${IMPORT} ${UNPRIVILEGED} const store = openStore({ path: ${JSON.stringify(path)}, settings });
    try { store.save(); } catch (error) { console.log(store.get("runs"), error.code, error.message); }`);
  chmodSync(dirname(path), 0o755);
  expect(stdout).toMatch(/^4 WRITE_FAILED Cannot save the settings in ".*app\.bin": EACCES.*Make its folder writable/);
});

test.runIf(process.platform === "linux").each([
  [{}, ".config"],
  [{ XDG_CONFIG_HOME: "relative" }, ".config"],
  [{ XDG_CONFIG_HOME: "/" }, "elsewhere"],
])("app names the per-user config folder: %o", ({ XDG_CONFIG_HOME }, expected) => {
  const HOME = scratchFolder();
  mkdirSync(join(HOME, "elsewhere"));
  const env = { HOME, XDG_CONFIG_HOME: XDG_CONFIG_HOME === "/" ? join(HOME, "elsewhere") : (XDG_CONFIG_HOME ?? "") };
  const { stdout } = runModule(`${IMPORT} console.log(openStore({ app: "notes", settings }).path);`, { env });
  expect(stdout).toBe(`${join(HOME, expected, "notes/settings.bin")}\n`);
});

test("10,000 settings are saved and opened", () => {
  const path = scratchPath();
  const values = Object.fromEntries(Array.from({ length: 10_000 }, (_, index) => [`key${index}`, index]));
  const settings = Object.fromEntries(Object.keys(values).map((key) => [key, setting.int32({ default: -1 })]));
  saveTo(path, values, { settings });
  expect(openStore({ path, settings }).values()).toEqual(values);
});

test("what an update sets besides its own key is saved with it", () => {
  const path = scratchPath();
  const store = openStore({ path, settings: COUNTER });
  store.update("runs", () => {
    store.set("name", "also");
    return 1;
  });
  expect(openStore({ path, settings: COUNTER }).values()).toEqual({ runs: 1, name: "also" });
});

test("a link with .. leads where the system says", () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, "real/sub"), { recursive: true });
  symlinkSync("real/sub", join(folder, "short"));
  symlinkSync("short/../app.bin", join(folder, "link"));
  saveTo(join(folder, "link"), { runs: 1 });
  expect(openStore({ path: join(folder, "real/app.bin"), settings: COUNTER }).get("runs")).toBe(1);
});

test("something else in the lock's place is named", () => {
  const path = scratchPath();
  symlinkSync("gone", `${path}.lock`);
  expect(thrownBy(() => saveTo(path, {})).message).toContain("app.bin.lock is in the way");
});

test("the folder's owner can take over the lock of a killed run, also of one under sudo", () => {
  const path = scratchPath();
  if (process.getuid() === 0) chownSync(dirname(path), 65534, 65534);
  const update = (change: string) =>
    `console.log(openStore({ path: ${JSON.stringify(path)}, settings }).update("runs", ${change}));`;
  runModule(IMPORT + update(`() => process.kill(process.pid, "SIGKILL")`));
  expect(readdirSync(dirname(path))).toEqual(["app.bin.lock"]);
  expect(runModule(IMPORT + UNPRIVILEGED + update("() => 1")).stdout).toBe("1\n");
});

test("reload takes up what others saved, keeps what is not saved yet, and writes nothing", () => {
  const path = scratchPath();
  const store = openStore({ path, settings: COUNTER });
  store.set("name", "mine");
  saveTo(path, { runs: 2, name: "theirs" });
  expect([store.reload(), store.report.status]).toEqual([{ status: "loaded", problems: [] }, "loaded"]);
  expect(store.values()).toEqual({ runs: 2, name: "mine" });
  expect(openStore({ path, settings: COUNTER }).get("name")).toBe("theirs");
  expect(thrownBy(() => openStore({ settings: COUNTER }).reload()).code).toBe("UNSUPPORTED");
});

test.each([0o444, 0o400])("a file that nobody may write is read, and a save leaves it alone (%i)", (mode) => {
  const path = scratchPath();
  saveTo(path, { runs: 4 });
  chmodSync(path, mode);
  const store = openStore({ path, settings: COUNTER });
  const change = vi.fn(() => 5);
  store.set("name", "pending");
  for (const save of [() => store.save(), () => store.update("runs", change)])
    expect(thrownBy(save)).toMatchObject({ code: "WRITE_FAILED", message: expect.stringContaining("is read-only") });
  expect([change.mock.calls, readdirSync(dirname(path)).sort()]).toEqual([[], ["app.bin", "app.bin.last-good"]]);
  chmodSync(path, 0o600);
  store.save();
  expect(openStore({ path, settings: COUNTER }).values()).toEqual({ runs: 4, name: "pending" });
});

function fake(owner, name: string, replacement) {
  const spy = vi.spyOn(owner, name).mockImplementation(replacement);
  onTestFinished(() => spy.mockRestore());
}

const failingWith = (code: string) => () => {
  throw Object.assign(new Error(code), { code });
};

test("locks are freed and taken over where rmSync does nothing, and no link in a claim is followed", () => {
  const path = scratchPath();
  const elsewhere = scratchFolder();
  writeFileSync(join(elsewhere, "kept"), "");
  mkdirSync(`${path}.lock/1-0--a/deeper`, { recursive: true });
  symlinkSync(elsewhere, `${path}.lock/1-0--a/deeper/link`);
  symlinkSync(elsewhere, `${path}.lock/1-0--b`);
  fake(process.getBuiltinModule("node:fs"), "rmSync", () => {});
  for (const runs of [1, 2]) saveTo(path, { runs });
  expect([readdirSync(dirname(path)).sort(), readdirSync(elsewhere)]).toEqual([
    ["app.bin", "app.bin.last-good"],
    ["kept"],
  ]);
});

test("the wait for a lock that never comes free ends after a minute, also under fake timers", () => {
  const path = scratchPath();
  const store = saveTo(path, { runs: 1 });
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  mkdirSync(`${path}.lock/${process.pid}-${Date.now()}--a`, { recursive: true });
  let waited = 0;
  fake(Atomics, "wait", (_cells, _index, _value, milliseconds) => (waited += milliseconds));
  expect(thrownBy(() => store.update("runs", () => 2))).toMatchObject({
    code: "STORE_BUSY",
    message: expect.stringMatching(/not free for a minute.*remove ".*app\.bin\.lock"$/),
  });
  expect([Math.round(waited / 1000), openStore({ path, settings: COUNTER }).get("runs")]).toEqual([60, 1]);
});

test("a file system that cannot flush is no reason to fail, and a flush that fails is", () => {
  const path = scratchPath();
  const fs = process.getBuiltinModule("node:fs");
  fake(fs, "fsyncSync", failingWith("EISDIR"));
  saveTo(path, { runs: 1 });
  fake(fs, "fsyncSync", failingWith("EIO"));
  expect(thrownBy(() => saveTo(path, { runs: 2 })).code).toBe("WRITE_FAILED");
  expect(openStore({ path, settings: COUNTER }).get("runs")).toBe(1);
});
