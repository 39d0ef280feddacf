// esbuild makes a chunk for each set of entry points that share some code. Left alone it makes thirty, and each file
// costs Node about a millisecond at every start. So an entry point imports its whole chunk, whatever it uses of it.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";

/** The entry points that make up the small chunk. All others load the main chunk too, which has the rest of the root. */
const SMALL_CHUNK = ["termcolor", "layout"];

/** An esbuild plug-in. `entries` has the source file of each entry point, by its name. */
export function fewChunks(entries) {
  return {
    name: "few-chunks",
    setup(bundler) {
      bundler.onLoad({ filter: /index\.ts$/ }, ({ path }) => {
        const name = Object.keys(entries).find((entry) => resolve(entries[entry]) === path);
        if (!name) return undefined;
        const loaded = SMALL_CHUNK.includes(name) ? SMALL_CHUNK : ["index"];
        const imports = loaded.map((entry) => `export {} from ${JSON.stringify(resolve(entries[entry]))};`);
        return { loader: "ts", contents: readFileSync(path, "utf8") + imports.join("") };
      });
    },
  };
}
