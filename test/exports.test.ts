import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { root } from "./support/files.js";

const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const entries = Object.entries(manifest.exports)
  .filter(([path]) => path !== "./package.json")
  .map(([path, files]) => ({ name: `ttykit${path.slice(1)}`, types: join(root, files.import.types) }));
const program = ts.createProgram(
  entries.map(({ types }) => types),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();

const PARTS_OF_ROOT = ["args", "csconsole", "layout", "strings", "termcolor"];
const pinnedNames = (part: string) =>
  readFileSync(join(root, `test/exports/ttykit-${part}.txt`), "utf8")
    .trimEnd()
    .split("\n");

describe.each(entries)("$name", ({ name, types }) => {
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)));

  // A name in these lists is a promise to users. Add to them, and never remove.
  test("exports the names that are pinned, in both module formats", async () => {
    const values = Object.keys(await import(name)).sort();
    expect(Object.keys(createRequire(import.meta.url)(name)).sort()).toEqual(values);
    const lines = symbols.map((symbol) => (values.includes(symbol.name) ? symbol.name : `type ${symbol.name}`)).sort();
    if (name === "ttykit") expect(lines).toEqual([...new Set(PARTS_OF_ROOT.flatMap(pinnedNames))].sort());
    await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot(`exports/${name.replace("/", "-")}.txt`);
  });

  test("has a doc comment on every export", () => {
    const bare = symbols.filter(
      (symbol) => checker.getAliasedSymbol(symbol).getDocumentationComment(checker).length === 0,
    );
    expect(bare.map((symbol) => symbol.name)).toEqual([]);
  });
});

test("no public type holds any", () => {
  const holdsAny = (node: ts.Node) => node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, holdsAny);
  const files = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(join(root, "dist")));
  expect(files.length).toBeGreaterThanOrEqual(entries.length);
  expect(files.filter(holdsAny).map(({ fileName }) => fileName)).toEqual([]);
});
