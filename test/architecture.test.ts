import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, test } from "vitest";
import { root } from "./support/files.js";

const LAYERS = [
  ["errors.ts", "errors.js", "host"],
  ["checks"],
  ["cells", "values"],
  ["strings", "termcolor"],
  ["layout", "csconsole"],
  ["screen"],
  ["args", "prompts", "binstore", "crash"],
  ["testing"],
  ["index.ts"],
];

const source = join(root, "src");
const files = (readdirSync(source, { recursive: true }) as string[]).filter((file) => /(?<!\.d)\.ts$/.test(file));
const folderOf = (file: string) => file.split(sep)[0];
const layerOf = (file: string) => LAYERS.findIndex((folders) => folders.includes(folderOf(file)));

test("a folder imports only from itself and the layers below it", () => {
  const imports = files.flatMap((file) =>
    [...readFileSync(join(source, file), "utf8").matchAll(/from "(\.[^"]+)"/g)].map(([, path]) => ({
      file,
      target: relative(source, join(source, dirname(file), path)),
    })),
  );
  expect(imports.length).toBeGreaterThan(100);
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  const upward = imports.filter(
    ({ file, target }) => folderOf(file) !== folderOf(target) && layerOf(target) >= layerOf(file),
  );
  expect(upward).toEqual([]);
});

test("the built files import nothing and evaluate no text", () => {
  const built = readdirSync(join(root, "dist")).filter((file) => /\.c?js$/.test(file));
  expect(built).toContain("index.js");
  for (const file of built) {
    expect(readFileSync(join(root, "dist", file), "utf8")).not.toMatch(/^import |\brequire\(|\beval\(|new Function\b/m);
  }
});
