import { copyFileSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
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

// It reaches the bundled dependencies, and code from every chunk.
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

function byBun(entry: string, to: string, name: string, ...flags: string[]) {
  const { status, stderr } = runProgram(bun, ["build", ...flags, entry, "--outfile", join(to, name)], {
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

  test("needs nothing beside it as a single executable of Node's", async () => {
    const elsewhere = scratchFolder();
    const [main, blob, config, app] = ["app.cjs", "app.blob", "sea.json", "app"].map((name) => join(elsewhere, name));
    byEsbuild(save(), main, { format: "cjs" });
    writeFileSync(config, JSON.stringify({ main, output: blob, disableExperimentalSEAWarning: true }));
    expect(runProgram(process.execPath, ["--experimental-sea-config", config]).status).toBe(0);
    copyFileSync(process.execPath, app);
    const sentinelFuse = "NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2";
    await tool("postject").inject(app, "NODE_SEA_BLOB", readFileSync(blob), { sentinelFuse });
    expectToRunAlone([app], elsewhere);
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

test.each(["node", "bun"])("a program with only `red` is at most 20 kB when Bun bundles it for %s", (target) => {
  const [entry, elsewhere] = [join(folder, "red.mjs"), scratchFolder()];
  writeFileSync(entry, 'import { red } from "ttykit"; console.log(red("x"));');
  const bundle = byBun(entry, elsewhere, "red.mjs", `--target=${target}`, "--minify");
  expect(statSync(join(elsewhere, bundle)).size).toBeLessThanOrEqual(20_000);
  expect(runProgram(bun, [bundle], { cwd: elsewhere, env: { ...offline, FORCE_COLOR: "1" } }).stdout).toBe(
    "\x1b[31mx\x1b[39m\n",
  );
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
