// The limits that docs/performance.md states, on the package as it is packed and installed.
import { statSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { filesBelow } from "../support/files.js";
import { packedProject } from "../support/install.js";

const folder = packedProject();
const installed = join(folder, "node_modules/ttykit");
const files = () => filesBelow(installed, /./).filter((file) => statSync(join(installed, file)).isFile());

test("the package holds the build, the README and the licences", () => {
  expect(files().filter((file) => !/^dist.(?:alone.)?[\w-]+\.(?:c?js|d\.c?ts)$/.test(file))).toEqual([
    "LICENSE",
    "README.md",
    join("dist", "THIRD-PARTY-LICENSES"),
    "package.json",
  ]);
});

test("it is at most 1,400 kB in 70 files", () => {
  expect(files().reduce((sum, file) => sum + statSync(join(installed, file)).size, 0)).toBeLessThanOrEqual(1_400_000);
  expect(files().length).toBeLessThanOrEqual(70);
});

function bundleOf(names: string, entry: string) {
  const stdin = { contents: `import { ${names} } from "${entry}"; console.log(${names});`, resolveDir: folder };
  return buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false }).outputFiles[0];
}

test.each([
  ["red", "ttykit", 11],
  ["printf", "ttykit", 30],
  ["command, run", "ttykit", 125],
  // The aim is 115 kB. docs/performance.md says why it is missed.
  ["select", "ttykit/prompts", 133],
])("%s from %s is at most %d kB, bundled and minified", (names, entry, kilobytes) => {
  expect(bundleOf(names, entry).contents.length).toBeLessThanOrEqual(kilobytes * 1000);
});

test("only askMissing brings both the questions and the parser, and only checkCommand its tables", () => {
  const marks = { questions: "type to filter", parser: "UNEXPECTED_OPERAND", tables: "demandOption" };
  const partsOf = (names: string, entry: string) => {
    const { text } = bundleOf(names, entry);
    return Object.keys(marks).filter((part) => text.includes(marks[part]));
  };
  expect(partsOf("command, run, parse, help", "ttykit")).toEqual(["parser"]);
  expect(partsOf("select", "ttykit/prompts")).toEqual(["questions"]);
  expect(partsOf("askMissing", "ttykit/prompts")).toEqual(["questions", "parser"]);
  expect(partsOf("checkCommand", "ttykit/testing")).toEqual(["parser", "tables"]);
});
