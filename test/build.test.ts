// What the built files are like to load.
import { cpSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { runModule } from "./support/child.js";
import { filesBelow, root, scratchFolder } from "./support/files.js";

const dist = join(root, "dist");
const REQUIRE = 'const require = process.getBuiltinModule("module").createRequire(process.cwd() + "/");';
const textOf = (file: string) => readFileSync(join(dist, file), "utf8");

test.each([
  ["ttykit", 2],
  ["ttykit/args", 2],
  ["ttykit/termcolor", 1],
  ["ttykit/layout", 1],
  ["ttykit/prompts", 2],
])("importing %s reads %d files, since each costs time at every start", (entry, count) => {
  const first = runModule(`console.log(import.meta.resolve("${entry}"));`).stdout.trim();
  const files = new Set([relative(dist, fileURLToPath(first))]);
  for (const file of files) for (const other of textOf(file).match(/chunk-\w+\.js/g) ?? []) files.add(other);
  expect(files.size).toBe(count);
});

test.each(["termcolor", "layout"])("requiring ttykit/%s reads one file", (entry) => {
  const { stdout } = runModule(`${REQUIRE}
    require("ttykit/${entry}"); console.log("%d", Object.keys(require.cache).length);`);
  expect(stdout).toBe("1\n");
});

test("the built files load only each other, all at once, and evaluate no text", () => {
  const built = filesBelow(dist, /\.c?js$/);
  expect(built).toEqual(expect.arrayContaining(["index.js", "index.cjs"]));
  for (const file of built) {
    const imported = ts.preProcessFile(textOf(file), true, true).importedFiles.map(({ fileName }) => fileName);
    expect(
      imported.filter((path) => !path.startsWith("./chunk-")),
      file,
    ).toEqual([]);
    expect(textOf(file).match(/\bimport\(|\beval\(|new Function\b/)?.[0], file).toBeUndefined();
  }
});

describe.each(["await import", "require"])("through %s", (load) => {
  const runWithPackage = (body: string, options?: object) =>
    runModule(`${REQUIRE} const t = ${load}("ttykit"); ${body}`, options);

  test("a program that has deleted its node_modules can still use all that it has loaded", () => {
    const cwd = scratchFolder();
    for (const name of ["package.json", "dist"])
      cpSync(join(root, name), join(cwd, "node_modules/ttykit", name), { recursive: true });
    const { stdout, stderr, status } = runWithPackage(
      `const [{ ask }, { openStore, setting }, { installCrashHandler }, { runForTest }] = [
        ${["prompts", "binstore", "crash", "testing"].map((entry) => `${load}("ttykit/${entry}")`)}];
      require("fs").rmSync("node_modules", { recursive: true });
      const app = t.command({ name: "app", options: { size: t.option(t.integer()) }, run() {} });
      await t.run(app, { argv: ["--help"] });
      t.writeLine((await runForTest(app, { argv: ["--size", "big"] })).stderr);
      t.configureInput({ encoding: "shift_jis" });
      const store = openStore({ app: "gone", settings: { n: setting.int8({ default: 7 }) } });
      t.formatLine("%s %d %d", t.wrap(await ask("Who?"), 2), t.width("👩‍🦰‍🦲"), store.get("n"));
      installCrashHandler({ app: "gone" });
      throw new Error("its own");`,
      { cwd, env: { HOME: cwd }, input: Uint8Array.of(0x93, 0xfa, 0x96, 0x7b, 10) },
    );
    expect(stdout).toMatch(/^Usage: app .*--size needs a whole number.*\n日\n本 2 7\n$/s);
    expect(stderr).toMatch(/its own.*\.local\/state\/gone/s);
    expect(status).not.toBe(0);
  });

  test("a stack trace names the library's functions, in short lines", () => {
    const { stderr } = runWithPackage('t.wrap("text", -1);');
    expect(stderr).toMatch(/at (?:\w+\.)?checkWholeNumber .*at (?:\w+\.)?wrap \(.*dist.chunk-\w+\.c?js:\d+/s);
    expect(Math.max(...stderr.split("\n").map((line) => line.length))).toBeLessThan(300);
  });

  test("it names a private method too", () => {
    const { stderr } = runWithPackage("t.createLineReader(Uint8Array.of(255, 10)).readLine();");
    expect(stderr).toMatch(/at (?:\w+\.)?#decodeLine /);
  });

  test("a usage error names a setting that is no function", () => {
    const { stdout } = runWithPackage(`for (const field of [
      t.option(t.string(), { transform: "upper" }), t.option(t.string(), { transformAll: 1 }), t.option(t.string({ validate: 1 })),
    ]) console.log(t.parse(t.command({ options: { field } }), ["--field", "a"]).errors[0].message);`);
    expect(stdout.match(/\w+(?=\.call is not a function)/g)).toEqual(["transform", "transformAll", "validate"]);
  });

  test("each value type that is not called is refused by its name", () => {
    const names = "string integer bigint float boolean choice keyValue filePath url duration byteSize".split(" ");
    const { stdout } = runWithPackage(`for (const name of ${JSON.stringify(names)})
      try { t.command({ options: { a: t.option(t[name]) } }); } catch (error) { console.log(error.message); }`);
    expect(stdout.match(/\w+(?=\(\))/g)).toEqual(names);
  });
});

test("a test can replace a function of the CommonJS build, as jest.spyOn does", () => {
  const { stdout } = runModule(`${REQUIRE} const t = require("ttykit");
    t.writeLine = () => console.log("replaced", t.__esModule);
    t.writeLine("x");`);
  expect(stdout).toBe("replaced true\n");
});
