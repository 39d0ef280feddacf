// What the build adds to tsup's own steps.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { rollup } from "rollup";
import { minify } from "terser";

/**
 * esbuild makes a chunk for each set of entry points that share some code: thirty here, and each costs Node about a
 * millisecond at every start. If every entry point imports all of the root entry, that code stays in one chunk.
 */
export function oneMainChunk(entries) {
  const sources = Object.values(entries).map((path) => resolve(path));
  const importOfRoot = `export {} from ${JSON.stringify(resolve(entries.index))};`;
  return {
    name: "one-main-chunk",
    setup(bundler) {
      bundler.onLoad({ filter: /index\.ts$/ }, ({ path }) =>
        sources.includes(path) ? { loader: "ts", contents: readFileSync(path, "utf8") + importOfRoot } : undefined,
      );
    },
  };
}

/** esbuild can split only ES modules, so each is converted. tsup's own conversion turns every `?.` into a slow call. */
export const toCommonJs = {
  name: "to-common-js",
  async renderChunk(text) {
    const source = { name: "source", resolveId: (id) => id === "chunk" && id, load: () => text };
    const bundle = await rollup({
      input: "chunk",
      plugins: [source],
      treeshake: false,
      makeAbsoluteExternalsRelative: false,
    });
    // Exports are plain properties and not getters, so that a user's test can replace one.
    const { output } = await bundle.generate({ format: "cjs", esModule: true, externalLiveBindings: false });
    return { code: output[0].code };
  },
};

/**
 * Removes white space and shortens local variables, which takes a third off the package and 2 ms off each start.
 * Whatever a stack trace names keeps its name.
 */
export const compact = {
  name: "compact",
  async renderChunk(text) {
    // terser has no option to keep the name of a #private method, so it is not shown any.
    const { code } = await minify(text.replaceAll(/#(?=[a-z])/g, "$$private$$"), {
      compress: false,
      keep_fnames: true,
      keep_classnames: true,
      format: {
        ecma: 2020,
        ascii_only: true,
        // Without the marks of pure calls, a bundler could not drop what is unused.
        preserve_annotations: true,
        // Node prints the whole line on which an uncaught error was thrown.
        max_line_len: 160,
      },
    });
    return { code: code.replaceAll("$private$", "#") };
  },
};
