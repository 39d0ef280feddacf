import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { runProgram } from "../support/child.js";
import { root, scratchFolder } from "../support/files.js";
import { packedProject } from "../support/install.js";
import { bun, offline, RUNTIMES } from "./runtimes.js";

const folder = packedProject();
const tool = createRequire(join(root, "test/runtimes/bundlers/package.json"));

// It reaches the bundled dependencies, and code that Node would load only at first need.
const COMMAND = `t.command({ name: "app", options: { word: t.option(t.string()) }, async run({ word }, { root }) {
  const store = binstore.openStore({ app: "bundled", settings: { n: binstore.setting.int8({ default: 7 }) } });
  const answer = await prompts.ask("Who?");
  t.formatLine("%s %d %d %s", t.red(word), t.width(answer), store.get("n"), t.help(root).split("\\n")[0]);
} })`;
const MODULES = { t: "ttykit", binstore: "ttykit/binstore", prompts: "ttykit/prompts" };
const LOADING = {
  mjs: Object.entries(MODULES).map(([name, path]) => `import * as ${name} from "${path}";`),
  cjs: Object.entries(MODULES).map(([name, path]) => `const ${name} = require("${path}");`),
};
const stdout = "\x1b[31mé\x1b[39m 2 7 Usage: app [options]\n";

const BUNDLERS = {
  "esbuild as a module": (entry: string, to: string) => byEsbuild(entry, join(to, "app.mjs"), { format: "esm" }),
  "esbuild as CommonJS": (entry: string, to: string) => byEsbuild(entry, join(to, "app.cjs"), { format: "cjs" }),
  // A list of conditions takes the place of "module".
  "esbuild with its own conditions": (entry: string, to: string) =>
    byEsbuild(entry, join(to, "app.mjs"), { format: "esm", conditions: ["production"] }),
  async Rollup(input: string, to: string) {
    const plugins = [
      tool("@rollup/plugin-node-resolve")({ exportConditions: ["node"] }),
      tool("@rollup/plugin-commonjs")(),
    ];
    const bundle = await tool("rollup").rollup({ input, plugins, onwarn: ({ message }) => expect.fail(message) });
    await bundle.write({ file: join(to, "app.mjs"), format: "es" });
    return "app.mjs";
  },
  "webpack with terser": (entry: string, to: string) =>
    byWebpack(entry, to, { minimizer: [new (tool("minimizer-webpack-plugin"))()] }),
  "Bun for Node": (entry: string, to: string) => byBun(entry, to, "app.mjs", "--target=node"),
};

function byEsbuild(entry: string, outfile: string, options: object) {
  const { warnings } = buildSync({
    entryPoints: [entry],
    outfile,
    bundle: true,
    minify: true,
    platform: "node",
    ...options,
  });
  expect(warnings).toEqual([]);
  return outfile;
}

async function byWebpack(entry: string, path: string, optimization: object) {
  const options = { entry, target: "node", mode: "production", optimization, output: { path, filename: "app.cjs" } };
  const { compilation } = await promisify(tool("webpack"))(options);
  expect([...compilation.errors, ...compilation.warnings]).toEqual([]);
  return "app.cjs";
}

function byBun(entry: string, to: string, name: string, flag: string) {
  const { status, stderr } = runProgram(bun, ["build", flag, entry, "--outfile", join(to, name)], {
    cwd: folder,
    env: offline,
  });
  expect(status, stderr).toBe(0);
  return `./${name}`;
}

function expectToRunAlone([file, ...args]: string[], cwd: string) {
  const env = { ...offline, HOME: cwd, CLICOLOR_FORCE: "1" };
  expect(runProgram(file, [...args, "--word", "é"], { cwd, input: "👨‍👩‍👧\n", env })).toEqual({
    stdout,
    stderr: expect.stringContaining("Who?"),
    status: 0,
  });
}

describe.each(Object.entries(LOADING))("a program in an .%s file", (extension, loading) => {
  const save = () => {
    const path = join(folder, `program.${extension}`);
    writeFileSync(path, `${loading.join("\n")}\nt.run(${COMMAND});`);
    return path;
  };

  test.each(Object.keys(BUNDLERS))("needs nothing beside it once bundled by %s", async (name) => {
    const elsewhere = scratchFolder();
    const bundle = await BUNDLERS[name](save(), elsewhere);
    for (const { command } of RUNTIMES) expectToRunAlone([...command, bundle], elsewhere);
  });

  test("needs nothing beside it once compiled by Bun", () => {
    const elsewhere = scratchFolder();
    expectToRunAlone([byBun(save(), elsewhere, "app", "--compile")], elsewhere);
  });

  test("runs under jest", () => {
    const tests = join(folder, `jest-${extension}`);
    mkdirSync(tests);
    const testing =
      extension === "mjs"
        ? 'import { runForTest } from "ttykit/testing";'
        : 'const { runForTest } = require("ttykit/testing");';
    writeFileSync(
      join(tests, `app.test.${extension}`),
      `${loading.join("\n")}\n${testing}\ntest("the command", async () => {
        const options = { argv: ["--word", "é"], stdin: "👨‍👩‍👧\\n", env: { HOME: process.cwd() }, colorLevel: 1 };
        expect(await runForTest(${COMMAND}, options)).toMatchObject({ stdout: ${JSON.stringify(stdout)}, status: 0 });
      });`,
    );
    const config = JSON.stringify({ rootDir: tests, cache: false, transform: {} });
    const flags = extension === "mjs" ? ["--experimental-vm-modules"] : [];
    const { status, stderr } = runProgram(
      process.execPath,
      [...flags, tool.resolve("jest/bin/jest"), "--config", config],
      { cwd: tests },
    );
    expect(status, stderr).toBe(0);
    expect(stderr).toContain("1 passed");
  });
});

// When a later webpack fails this, test its default minifier above, and take the warning out of docs/support.md.
test("the minifier of webpack 5.114 drops a call from a program that has no ttykit in it", async () => {
  const cwd = scratchFolder();
  const entry = join(cwd, "plain.mjs");
  writeFileSync(
    entry,
    `function outer(value) { return String(value); }
    function inner(value, more = "b") { return [value, more].join(""); }
    console.log(outer(inner(Date.name)));`,
  );
  const outputOf = (file: string) => runProgram(process.execPath, [file], { cwd }).stdout;
  expect(outputOf(entry)).toBe("Dateb\n");
  expect(outputOf(await byWebpack(entry, cwd, {}))).toBe("Date\n");
});
