import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, test } from "vitest";
import { root } from "./support/files.js";

const LAYERS = [
  ["errors.ts", "errors.js", "host"],
  ["checks", "endings"],
  ["cells", "values"],
  ["strings", "termcolor"],
  ["layout", "csconsole"],
  ["screen"],
  ["args", "prompts", "binstore", "crash"],
  ["testing"],
  ["index.ts"],
];

/** The stages of args. The files at its top, such as run.ts, come after them. */
const STAGES = ["define", "parse", "render", "completion"];

const source = join(root, "src");
const files = (readdirSync(source, { recursive: true }) as string[]).filter((file) => /(?<!\.d)\.ts$/.test(file));
const folderOf = (file: string) => file.split(sep)[0];
const layerOf = (file: string) => LAYERS.findIndex((folders) => folders.includes(folderOf(file)));

const imports = files.flatMap((file) =>
  [...readFileSync(join(source, file), "utf8").matchAll(/from "(\.[^"]+)"/g)].map(([, path]) => ({
    file,
    target: relative(source, join(source, dirname(file), path)),
  })),
);

test("a folder imports only from itself and the layers below it", () => {
  expect(imports.length).toBeGreaterThan(100);
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  const upward = imports.filter(
    ({ file, target }) => folderOf(file) !== folderOf(target) && layerOf(target) >= layerOf(file),
  );
  expect(upward).toEqual([]);
});

test("a stage of args imports only from itself and the stages before it", () => {
  const stageOf = (file: string) => (dirname(file) === "args" ? STAGES.length : STAGES.indexOf(file.split(sep)[1]));
  const inside = imports.filter(({ file, target }) => folderOf(file) === "args" && folderOf(target) === "args");
  expect(new Set(inside.map(({ file }) => stageOf(file)))).toEqual(new Set([...STAGES.keys(), STAGES.length]));
  expect(inside.filter(({ file, target }) => stageOf(target) > stageOf(file))).toEqual([]);
});
