// The build that Node loads, in which a part of the library is read at first need.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { moduleArguments, runModule, runProgram } from "./support/child.js";
import { root, scratchFolder } from "./support/files.js";
import { startInPty } from "./support/pty.js";

const PRINT_PARTS = `process.on("exit", () => {
  const loaded = Object.keys(process.getBuiltinModule("module").createRequire(process.cwd() + "/").cache);
  console.log("parts:", ...loaded.flatMap((path) => /parts.([\\w-]+)\\.cjs$/.exec(path)?.[1] ?? []).sort(), "end");
});`;
const program = (argv: string, handler = "t.writeLine(t.cyan(name + size))") => `import * as t from "ttykit";
  ${PRINT_PARTS}
  await t.run(t.command({ name: "app", commands: { make: t.command({
    options: { size: t.option(t.integer(), { default: 2 }), force: t.flag({ short: "f" }) },
    positionals: { name: t.positional(t.string(), { required: true }) },
    run: ({ name, size }) => ${handler},
  }) } }), { argv: ${JSON.stringify(argv.split(" "))} });`;
const partsOf = (source: string) => /parts:(.*) end/.exec(runModule(source).stdout)?.[1].split(" ").slice(1);

function installedCopy() {
  const folder = scratchFolder();
  const copy = join(folder, "node_modules/ttykit");
  for (const name of ["package.json", "dist"]) cpSync(join(root, name), join(copy, name), { recursive: true });
  return { cwd: folder, parts: join(copy, "dist/parts") };
}

describe("what a run reads", () => {
  test("parsing, styling and writing to a pipe need no part", () => {
    expect(runModule(program("make -f --size 3 x")).stdout).toBe("x3\nparts: end\n");
  });

  test("nor do they on a terminal", async () => {
    const terminal = startInPty(process.execPath, moduleArguments(program("make x")));
    await terminal.exited;
    expect(terminal.output()).toBe("\x1b[36mx2\x1b[39m\r\nparts: end\r\n");
  });

  test.each(["--help", "make -h", "mkae", "make --size big"])("%s loads only help and what lays it out", (argv) => {
    expect(partsOf(program(argv))).toEqual(["base", "help", "layout", "width"]);
  });

  test("measuring loads one part, and for ASCII or through the layout entry none", () => {
    const measuring = (entry: string, text: string) =>
      partsOf(`import { width } from "${entry}"; ${PRINT_PARTS} width("${text}");`);
    expect(measuring("ttykit", "👍🏽 नमस्ते")).toEqual(["width"]);
    expect(measuring("ttykit", "text")).toEqual([]);
    expect(measuring("ttykit/layout", "👍🏽 नमस्ते")).toEqual([]);
  });

  test("reading UTF-8 loads no table of an encoding", () => {
    const reading = (options: string) =>
      /parts:.*/.exec(
        runModule(`import * as t from "ttykit"; ${PRINT_PARTS} t.configureInput(${options}); t.readLine();`, {
          input: "größe\n",
        }).stdout,
      )?.[0];
    expect(reading("{}")).toMatch(/^(?!.*encodings).*csconsole/);
    expect(reading('{ encoding: "cp437" }')).toContain("encodings");
  });

  test("importing prompts loads nothing of them", () => {
    expect(partsOf(`import "ttykit/prompts"; ${program("make x")}`)).toEqual([]);
  });
});

test.each(readdirSync(join(root, "dist/parts")))("%s can be the first part to load", (file) => {
  const source = `const loading = new Set(), loaded = {};
    function part(name) {
      if (name in loaded) return loaded[name];
      if (loading.has(name)) throw new Error("a cycle: " + [...loading, name].join(" "));
      loading.add(name);
      return (loaded[name] = require("./dist/parts/" + name + ".cjs").create(part));
    }
    console.log(Object.keys(part("${file.replace(".cjs", "")}")).length > 0);`;
  expect(runProgram(process.execPath, ["-e", source])).toEqual({ stdout: "true\n", stderr: "", status: 0 });
});

test.each(['await import("ttykit")', 'await import("ttykit/args")', 'require("ttykit")', 'require("ttykit/args")'])(
  "after %s, each value type that is not called is refused",
  (loading) => {
    const names = "string integer bigint float boolean choice keyValue filePath url duration byteSize".split(" ");
    const { stdout } = runModule(`const require = process.getBuiltinModule("module").createRequire(process.cwd() + "/");
      const t = ${loading};
      for (const name of ${JSON.stringify(names)})
        try { t.command({ options: { a: t.option(t[name]) } }); } catch (error) { console.log(error.message); }`);
    expect(stdout.match(/\w+(?=\(\))/g)).toEqual(names);
  },
);

test("a stack trace names the functions of a part", () => {
  const { stderr } = runModule('import { wrap } from "ttykit"; wrap("text", -1);');
  expect(stderr).toMatch(/at (?:\w+\.)?wrap \(.*parts.layout\.cjs:\d+/);
  expect(Math.max(...stderr.split("\n").map((line) => line.length))).toBeLessThan(300);
});

test("a program runs from only the files that a tracer sees mentioned", () => {
  const { cwd, parts } = installedCopy();
  const mentioned = (file: string, pattern: RegExp) => readFileSync(join(parts, "..", file), "utf8").match(pattern);
  const modules = mentioned("index.cjs", /(?<=__dirname \+ "\/node\/)[^"]+/g);
  expect(modules.sort()).toEqual(readdirSync(join(parts, "../node")).sort());
  const needed = mentioned("node/prompts.js", /(?<=import\("\.\.\/parts\/)[^"]+/g);
  for (const file of readdirSync(parts)) if (!needed.includes(file)) rmSync(join(parts, file));
  const asking = 'import { ask } from "ttykit/prompts"; console.log(await ask("Who?"));';
  expect(runModule(asking, { cwd, input: "Ada\n" }).stdout).toBe("Ada\n");
});

describe("a part that cannot be used", () => {
  const wrapping = `import { wrap } from "ttykit";
    try { console.log(wrap("a b", 1)); } catch (error) { console.log(error.code, error.message); }`;

  test("is named when it is gone, and the module condition does without it", () => {
    const { cwd, parts } = installedCopy();
    rmSync(parts, { recursive: true });
    expect(runModule(wrapping, { cwd }).stdout).toMatch(/^READ_FAILED .*parts\/layout\.cjs: Cannot find module/);
    expect(runModule(wrapping, { cwd, env: { NODE_OPTIONS: "--conditions=module" } }).stdout).toBe("a\nb\n");
  });

  test("is refused when it is of another build", () => {
    const { cwd, parts } = installedCopy();
    const path = join(parts, "layout.cjs");
    writeFileSync(path, readFileSync(path, "utf8").replace('stamp = "', 'stamp = "0'));
    expect(runModule(wrapping, { cwd }).stdout).toMatch(
      /^READ_FAILED .*the package was replaced while the program ran/,
    );
  });

  test("makes an async function reject, and not throw", () => {
    const { cwd, parts } = installedCopy();
    rmSync(parts, { recursive: true });
    const asking = 'import { ask } from "ttykit/prompts"; ask("Who?").catch(({ code }) => console.log(code));';
    expect(runModule(asking, { cwd }).stdout).toBe("READ_FAILED\n");
  });

  test("does not hide the error of a handler", () => {
    const { cwd, parts } = installedCopy();
    rmSync(parts, { recursive: true });
    const { stderr } = runModule(program("make x", 'Promise.reject(new Error("its " + "own"))'), { cwd });
    expect(stderr).toContain("Error: its own");
  });
});
