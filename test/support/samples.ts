// The code samples of the docs.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { root } from "./files.js";

export const pagesOf = (checkout: string) => [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(checkout, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

// A comment such as <!-- stdin: "a\n" --> before a sample gives its input.
const SAMPLE = /(?:<!-- stdin: (".*") -->\n\n)?^```[jt]s\n([\s\S]*?)^```/gm;

export const samplesOf = (checkout: string) =>
  pagesOf(checkout).flatMap((page) =>
    [...readFileSync(join(checkout, page), "utf8").matchAll(SAMPLE)].map(
      ([, input = '"one\\ntwo\\n"', source], index) => ({
        name: `${page}, sample ${index + 1}`,
        file: `${page.replace("/", "-")}-${index + 1}.mts`,
        source,
        input: JSON.parse(input) as string,
      }),
    ),
  );

/** Turns each statement that is followed by `// value` into a call of `same`, which `prelude` defines. */
export function withChecks(source: string, prelude = 'import { deepStrictEqual as same } from "node:assert";') {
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
  return `${prelude}\n${checked}`;
}

export const toJavaScript = (source: string) =>
  ts.transpile(source, { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 });

/** What the compiler finds wrong with some files, under `strict`. */
export function typeErrorsOf(paths: string[], options: ts.CompilerOptions = {}) {
  const program = ts.createProgram(paths, {
    strict: true,
    noEmit: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    typeRoots: [join(root, "node_modules/@types")],
    types: ["node"],
    ...options,
  });
  return ts
    .getPreEmitDiagnostics(program)
    .map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`);
}
