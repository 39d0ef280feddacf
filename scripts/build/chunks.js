// esbuild makes a chunk for each set of entry points that share some code. Left alone it makes thirty, and each file
// costs Node about a millisecond at every start. So an entry point imports whole chunks, whatever it uses of them.
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

/** The folders of src in each chunk. What they import from other folders, such as host, comes with them. */
const COLOURS = ["termcolor"];
const TEXT = ["strings", "layout", "csconsole", "values", "endings", "checks"];
const ARGS = ["args"];

function foldersLoadedBy(entry) {
  if (entry === "termcolor") return COLOURS;
  return ["index", "args", "testing"].includes(entry) ? [...COLOURS, ...TEXT, ...ARGS] : [...COLOURS, ...TEXT];
}

function importsOf(folder) {
  const files = readdirSync(join("src", folder), { recursive: true }).filter((file) => file.endsWith(".ts"));
  return files.sort().map((file) => `export {} from ${JSON.stringify(resolve("src", folder, file))};`);
}

/** An esbuild plug-in. `entries` has the source file of each entry point, by its name. */
export function fewChunks(entries) {
  return {
    name: "few-chunks",
    setup(bundler) {
      bundler.onLoad({ filter: /index\.ts$/ }, ({ path }) => {
        const entry = Object.keys(entries).find((name) => resolve(entries[name]) === path);
        if (!entry) return undefined;
        const imports = foldersLoadedBy(entry).flatMap(importsOf);
        return { loader: "ts", contents: readFileSync(path, "utf8") + imports.join("") };
      });
    },
  };
}
