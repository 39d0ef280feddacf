import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";
import { runProgram } from "./support/child.js";
import { root, scratchFolder } from "./support/files.js";

const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const textOf = (page: string) => readFileSync(join(root, page), "utf8");

const project = mkdtempSync(join(tmpdir(), "ttykit-docs-"));
mkdirSync(join(project, "node_modules"));
symlinkSync(root, join(project, "node_modules/ttykit"), "junction");
afterAll(() => rmSync(project, { recursive: true }));

// A comment such as <!-- stdin: "a\n" --> before a sample gives its input.
const SAMPLE = /(?:<!-- stdin: (".*") -->\n\n)?^```[jt]s\n([\s\S]*?)^```/gm;
const samples = pages.flatMap((page) =>
  [...textOf(page).matchAll(SAMPLE)].map(([, input = '"one\\ntwo\\n"', source], index) => {
    const path = join(project, `${page.replace("/", "-")}-${index + 1}.mts`);
    writeFileSync(path, source);
    return { name: `${page}, sample ${index + 1}`, path, source, input: JSON.parse(input) };
  }),
);

/** Turns each statement that is followed by `// value` into an assertion. */
function withAssertions(source: string) {
  const file = ts.createSourceFile("sample.ts", source, ts.ScriptTarget.Latest);
  const statements: ts.ExpressionStatement[] = [];
  const visit = (node: ts.Node) =>
    void (ts.isExpressionStatement(node) ? statements.unshift(node) : ts.forEachChild(node, visit));
  visit(file);
  let checked = source;
  for (const statement of statements) {
    const value = /^ \/\/ (["'[{\d].*|true|false)\n/.exec(source.slice(statement.end))?.[1];
    if (value)
      checked = `${checked.slice(0, statement.getStart(file))}same(${statement.expression.getText(file)}, ${value});${checked.slice(statement.end)}`;
  }
  return `import { deepStrictEqual as same } from "node:assert";\n${checked}`;
}

test("a wrong value in a sample would be noticed", () => {
  expect(withAssertions("if (a) {\n  f(1); // [2]\n}\ng(); // a remark\n")).toContain(
    "same(f(1), [2]); // [2]\n}\ng();",
  );
  expect(samples.length).toBeGreaterThan(15);
});

test("every sample compiles", () => {
  const options = {
    strict: true,
    noEmit: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    typeRoots: [join(root, "node_modules/@types")],
    types: ["node"],
  };
  const program = ts.createProgram(
    samples.map(({ path }) => path),
    options,
  );
  const problems = ts
    .getPreEmitDiagnostics(program)
    .map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`);
  expect(problems).toEqual([]);
});

test.each(samples)("$name runs", ({ path, source, input }) => {
  const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 };
  writeFileSync(`${path}.mjs`, ts.transpile(withAssertions(source), compilerOptions));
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
