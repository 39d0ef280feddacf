// Stores and crash reports under sudo, in containers and with few permissions. Becoming another user needs root.
import {
  chmodSync,
  chownSync,
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { openStore } from "../../src/binstore/index.js";
import { COUNTER, saveTo, scratchPath } from "../binstore/support.js";
import { runProgram } from "../support/child.js";
import { scratchFolder } from "../support/files.js";
import { packedProject } from "../support/install.js";
import { deno, driver, offline, RUNTIMES } from "./runtimes.js";

const folder = packedProject();
const { save } = driver(folder, []);
const isRoot = process.getuid() === 0;
/** No entry in the password file has these numbers. Both users are in the group TEAM. */
const [USER, COLLEAGUE, TEAM] = [54321, 54322, 54323];
const quiet = (stdout: string) => ({ stdout, stderr: "", status: 0 });

const storeProgram = (body: string) =>
  save(`import { openStore, setting } from "ttykit/binstore";
    const [path, role] = process.argv.slice(2);
    const place = path ? { path } : { app: "notes" };
    const open = (more) => openStore({ ...place, settings: { runs: setting.int32({ default: 0 }) }, ...more });
    const count = (more) => open(more).update("runs", (runs) => runs + 1); ${body}`);
const counter = () => storeProgram("t.write(String(count()));");
const killedInSave = () => storeProgram(`open().update("runs", () => process.kill(process.pid, "SIGKILL"));`);
const crasher = () =>
  save(`import { installCrashHandler } from "ttykit/crash"; installCrashHandler({ app: "notes" }); throw 1;`);
const pathsBelow = (top: string) => readdirSync(top, { recursive: true }).map((name) => join(top, name));

function homeOfUser(user = USER) {
  const home = scratchFolder();
  chownSync(home, user, user);
  return home;
}

describe.each(RUNTIMES)("$name", ({ name, command }) => {
  const run = (before: string[], args: string[], env = {}) => {
    const [file, ...rest] = [...before, ...command, ...args];
    return runProgram(file, rest, { cwd: folder, env: { ...offline, DENO_DIR: scratchFolder(), ...env } });
  };
  /** The user may have no leave to enter the checkout, so gets a copy of the runtime. */
  function runAsUser(args: string[], env: Record<string, string> = {}, user = USER) {
    const own = homeOfUser(user);
    const runtime = join(folder, name);
    if (!existsSync(runtime)) cpSync(command[0], runtime);
    chmodSync(folder, 0o755);
    const variables = Object.entries({ ...offline, DENO_DIR: own, ...env }).map((pair) => pair.join("="));
    const become = [`--reuid=${user}`, `--regid=${user}`, `--groups=${TEAM}`, "env", "-i", ...variables];
    return runProgram("setpriv", [...become, runtime, ...command.slice(1), ...args], { cwd: folder });
  }

  test.runIf(isRoot)("what root makes in a user's home is the user's", () => {
    const env = { HOME: homeOfUser(), BUN_RUNTIME_TRANSPILER_CACHE_PATH: "0" };
    expect(run([], [storeProgram("count({ version: 0 }); t.write(String(count()));")], env)).toEqual(quiet("2"));
    expect(run([], [crasher()], env).stderr).toContain("The report is in");
    const made = pathsBelow(env.HOME);
    expect(made.filter((path) => lstatSync(path).isFile())).toHaveLength(5);
    expect(made.filter((path) => lstatSync(path).uid !== USER || lstatSync(path).gid !== USER)).toEqual([]);
    expect(runAsUser([counter()], env)).toEqual(quiet("3"));
  });

  test.runIf(isRoot)("what root makes behind a user's link, or keeps of a damaged file, is the user's", () => {
    const home = homeOfUser();
    const link = scratchPath();
    symlinkSync(join(home, "dotfiles/app.bin"), link);
    expect(run([], [counter(), link])).toEqual(quiet("1"));
    writeFileSync(link, "damaged");
    expect(run([], [counter(), link])).toEqual(quiet("2"));
    expect(pathsBelow(home).map((path) => lstatSync(path).uid)).toEqual(Array(4).fill(USER));
  });

  test.runIf(isRoot)("a lock that root has made and not yet handed over does not stop the user", () => {
    const path = join(homeOfUser(), "app.bin");
    for (const [index, mode] of [0o755, 0o700].entries()) {
      mkdirSync(`${path}.lock`, { mode });
      expect(runAsUser([counter(), path])).toEqual(quiet(`${index + 1}`));
    }
  });

  test.runIf(isRoot)("a file that root has kept for itself is named, with the remedy", () => {
    const path = join(homeOfUser(), "app.bin");
    saveTo(path, {});
    chownSync(path, 0, 0);
    expect(runAsUser([counter(), path]).stderr).toMatch(/Cannot read the settings in .*under sudo/);
  });

  test.runIf(isRoot)("two users share a store through a group, also after one is killed", () => {
    const path = scratchPath();
    saveTo(path, {});
    for (const it of [path, dirname(path)]) chownSync(it, 0, TEAM);
    chmodSync(path, 0o660);
    chmodSync(dirname(path), 0o770);
    expect(runAsUser([counter(), path])).toEqual(quiet("1"));
    expect(runAsUser([counter(), path], {}, COLLEAGUE)).toEqual(quiet("2"));
    runAsUser([killedInSave(), path]);
    expect(existsSync(`${path}.lock`)).toBe(true);
    expect(runAsUser([counter(), path], {}, COLLEAGUE)).toEqual(quiet("3"));
  });

  test.runIf(isRoot)("the XDG variables are enough for a user with no home", () => {
    const place = homeOfUser();
    expect(runAsUser([counter()], { XDG_CONFIG_HOME: place })).toEqual(quiet("1"));
    expect(runAsUser([crasher()], { XDG_STATE_HOME: place }).stderr).toContain(`The report is in ${place}/notes/`);
  });

  test("a file that is a bind mount is left whole, with the advice to mount its folder", () => {
    const [outside, path] = [scratchPath(), scratchPath()];
    saveTo(outside, { runs: 1 });
    const before = readFileSync(outside);
    writeFileSync(path, "");
    const script = storeProgram(
      "try { count({ version: 2 }); } catch (error) { t.write(error.code + error.message); }",
    );
    const mounted = ["unshare", "-rm", "sh", "-c", `mount --bind ${outside} ${path} && exec "$@"`, "sh"];
    expect(run(mounted, [script, path]).stdout).toMatch(/^WRITE_FAILED.*Mount its folder instead$/);
    expect([readFileSync(outside), readdirSync(dirname(path))]).toEqual([before, ["app.bin"]]);
  });

  test("containers with one host name never take over each other's live lock", () => {
    const path = scratchPath();
    // A takeover shows as a second call of the change. With the clock standing still, no claim looks old.
    const script = storeProgram(`Date.now = () => 1e12; let calls = 0; const store = open();
      for (let n = 0; n < 50; n++) store.update("runs", (runs) => {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3);
        return ++calls && runs + 1;
      });
      t.writeLine(String(calls));`);
    // Each burns some process numbers first, so that the others have no process with its own.
    const contained = `sh -c 'for _ in $(seq $0); do /bin/true; done; "$@"; exit' $burnt "$@"`;
    const all = `for burnt in 1 60 120; do unshare -rpf ${contained} & done; "$@"; wait`;
    expect(run(["sh", "-c", all, "sh"], [script, path])).toEqual(quiet("50\n".repeat(4)));
    expect(openStore({ path, settings: COUNTER }).get("runs")).toBe(200);
  });

  test("within a container, a dead process's lock is taken over", () => {
    const script = storeProgram(`Date.now = () => 1e12;
      t.write(String(open().update("runs", (runs) => (role ? process.kill(process.pid, "SIGKILL") : runs + 1))));`);
    const twice = ["unshare", "-rpf", "sh", "-c", '"$@" die; "$@"; exit', "sh"];
    expect(run(twice, [script, scratchPath()])).toMatchObject({ stdout: "1", status: 0 });
  });
});

describe.each(RUNTIMES.filter(({ name }) => name.startsWith("Node")))(
  "the permission model of $name",
  ({ command }) => {
    const [node] = command;
    function confined(script: string, args: string[], { read, write }, env = {}) {
      const flag = runProgram(node, ["--permission", "-v"]).status === 0 ? "--permission" : "--experimental-permission";
      const allowed = [
        ...[folder, ...read].map((it) => `--allow-fs-read=${it}/*`),
        ...write.map((it) => `--allow-fs-write=${it}/*`),
      ];
      return runProgram(node, [flag, "--no-warnings", ...allowed, script, ...args], { env });
    }

    test("lets a store be saved, with its mode", () => {
      const path = join(scratchFolder(), "new/app.bin");
      const own = [dirname(path)];
      expect(confined(counter(), [path], { read: own, write: own })).toEqual(quiet("1"));
      chmodSync(path, 0o664);
      expect(confined(counter(), [path], { read: own, write: own })).toEqual(quiet("2"));
      expect([lstatSync(path).mode & 0o777, readdirSync(dirname(path)).length]).toEqual([0o664, 2]);
      expect(confined(counter(), [path], { read: own, write: [] }).stderr).toContain("Give Node --allow-fs-read and");
    });

    test("lets a crash report be written, with leave only to write", () => {
      const state = scratchFolder();
      const { stderr } = confined(crasher(), [], { read: [], write: [state] }, { XDG_STATE_HOME: state });
      expect([stderr, readdirSync(join(state, "notes")).length]).toEqual([
        expect.stringContaining("The report is in"),
        2,
      ]);
    });
  },
);

test("Deno makes a store's folders with leave for the last alone, and asks for no more", async () => {
  const own = join(scratchFolder(), "deep/er");
  const command = [deno, "run", `--allow-read=${own}`, `--allow-write=${own}`];
  const session = driver(folder, command).shellInTerminal(`"\${runtime[@]}" ${counter()} ${own}/app.bin`, "");
  expect([(await session.exited).status, session.screen.text()]).toEqual([0, "1"]);
});

test("a claim that names no namespace, as those of release 0.1.0, is taken over once its process is gone", () => {
  const path = scratchPath();
  const { stdout: pid } = runProgram("sh", ["-c", "printf $$"]);
  mkdirSync(`${path}.lock/${pid}-${1e12}--abc`, { recursive: true });
  const script = storeProgram("Date.now = () => 1e12; t.write(String(count()));");
  expect(runProgram(process.execPath, [script, path])).toEqual(quiet("1"));
});
