import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { runProgram } from "./support/child.js";
import { root, scratchFolder } from "./support/files.js";
import { pagesOf, samplesOf, toJavaScript, typeErrorsOf, withChecks } from "./support/samples.js";

const pages = pagesOf(root);
const textOf = (page: string) => readFileSync(join(root, page), "utf8");

const project = mkdtempSync(join(tmpdir(), "ttykit-docs-"));
mkdirSync(join(project, "node_modules"));
symlinkSync(root, join(project, "node_modules/ttykit"), "junction");
afterAll(() => rmSync(project, { recursive: true }));

const samples = samplesOf(root).map((sample) => ({ ...sample, path: join(project, sample.file) }));
for (const { path, source } of samples) writeFileSync(path, source);

test("a wrong value in a sample would be noticed", () => {
  expect(withChecks("if (a) {\n  f(1); // [2]\n}\ng(); // a remark\n")).toContain("same(f(1), [2]); // [2]\n}\ng();");
  expect(samples.length).toBeGreaterThan(15);
});

test("every sample compiles", () => {
  expect(typeErrorsOf(samples.map(({ path }) => path))).toEqual([]);
});

test.each(samples)("$name runs", ({ path, source, input }) => {
  writeFileSync(`${path}.mjs`, toJavaScript(withChecks(source)));
  const HOME = scratchFolder();
  const { status, stderr } = runProgram(process.execPath, [`${path}.mjs`], { input, cwd: HOME, env: { HOME } });
  expect(status, stderr).toBe(0);
});

test.each(pages)("the links of %s lead somewhere", (page) => {
  const broken = [...textOf(page).matchAll(/\]\(([^)#:]*)(?:#([\w-]+))?\)/g)].filter(([, file, anchor]) => {
    const target = file === "" ? page : join(dirname(page), file);
    if (!existsSync(join(root, target))) return true;
    return anchor !== undefined && !textOf(target).toLowerCase().replaceAll(" ", "-").includes(`#-${anchor}\n`);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("every error code is listed", () => {
  const codes = ["src/errors.ts", "src/args/parse/usage-error.ts"].flatMap((file) =>
    textOf(file).match(/(?<=\| ")[A-Z_]+/g),
  );
  expect(new Set(textOf("docs/errors.md").match(/(?<=`)[A-Z_]{5,}(?=`)/g))).toEqual(new Set(codes));
});
