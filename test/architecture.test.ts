import { readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { filesBelow, root } from "./support/files.js";

/**
 * The order within each folder of src. A file imports only from its own sub-folder and from the rows before it. `.`
 * stands for the files at the top of the folder, where `index.ts` may import from anywhere.
 */
const ORDER = {
  ".": [
    ["errors.ts", "host"],
    ["checks", "endings"],
    ["cells", "values"],
    ["strings", "termcolor"],
    ["layout", "csconsole"],
    ["screen"],
    ["args", "binstore", "crash"],
    ["prompts"],
    ["testing"],
  ],
  args: [["define"], ["parse"], ["render"], ["completion", "missing"], ["."]],
  csconsole: [["encodings"], ["lines"], ["read", "write"]],
  screen: [["."], ["keys"], ["region"], ["asking"]],
  prompts: [["settings"], ["questions", "progress"], ["missing"]],
  "prompts/questions": [["."], ["lists", "text"]],
};

const source = join(root, "src");
const files = filesBelow(source, /(?<!\.d)\.ts$/).map((file) => file.replaceAll(sep, "/"));

/** What each file imports, types included. */
const importsOf = new Map(
  files.map((file) => {
    const { importedFiles } = ts.preProcessFile(readFileSync(join(source, file), "utf8"));
    const paths = importedFiles.map(({ fileName }) => fileName).filter((path) => path.startsWith("."));
    return [file, paths.map((path) => posix.join(posix.dirname(file), path).replace(/\.js$/, ".ts"))];
  }),
);

test.each(Object.entries(ORDER))("imports run one way in %s", (folder, rows) => {
  const isInside = (file: string) => !posix.relative(folder, file).startsWith("..");
  const partOf = (file: string) => {
    const [first, ...rest] = posix.relative(folder, file).split("/");
    return rest.length > 0 || rows.flat().includes(first) ? first : ".";
  };
  const rowOf = (file: string) => rows.findIndex((parts) => parts.includes(partOf(file)));
  const inside = files.filter((file) => isInside(file) && file !== posix.join(folder, "index.ts"));
  expect(new Set(inside.map(partOf))).toEqual(new Set(rows.flat()));
  const upward = inside.flatMap((file) =>
    importsOf
      .get(file)
      .filter((target) => isInside(target) && partOf(target) !== partOf(file) && rowOf(target) >= rowOf(file))
      .map((target) => `${file} imports ${target}`),
  );
  expect(upward).toEqual([]);
});

test("of the prompts, only askMissing knows the layers beside them", () => {
  const knowing = files.filter(
    (file) =>
      file.startsWith("prompts/") && importsOf.get(file).some((target) => /^(?:args|binstore|crash)\//.test(target)),
  );
  expect(new Set(knowing.map(posix.dirname))).toEqual(new Set(["prompts/missing"]));
});

/** The files from which a chain of imports leads back to the same file. */
function filesInCircles(graph: Map<string, string[]>) {
  return [...graph.keys()].filter((file) => {
    const reached = new Set(graph.get(file));
    for (const other of reached) for (const next of graph.get(other)) reached.add(next);
    return reached.has(file);
  });
}

test("no file is in a circle of imports, types included", () => {
  expect(filesInCircles(importsOf)).toEqual([]);
});

test("a circle would be noticed", () => {
  const changed = new Map(importsOf).set("args/define/types/settings.ts", ["args/define/types/commands.ts"]);
  expect(filesInCircles(changed)).toContain("args/define/types/settings.ts");
});

test("docs/architecture.md names every folder, and no file that is gone", () => {
  const page = readFileSync(join(root, "docs/architecture.md"), "utf8");
  const folders = new Set(files.map((file) => posix.basename(posix.dirname(file))).filter((name) => name !== "."));
  expect([...folders].filter((name) => !new RegExp(`^ *${name}/`, "m").test(page))).toEqual([]);
  const named = page.match(/(?<=`)(?!test\/|tsup)[\w./-]+(?<!\.d)\.ts(?=`)/g);
  expect(named.filter((path) => !files.some((file) => `/${file}`.endsWith(`/${path}`)))).toEqual([]);
});
