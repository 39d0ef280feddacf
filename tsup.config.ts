// docs/architecture.md describes what this makes.
import { rmSync, writeFileSync } from "node:fs";
import { transform } from "sucrase";
import { defineConfig, type Options } from "tsup";
import manifest from "./package.json";
import { fewChunks } from "./scripts/build/chunks.js";
import { lazyForEsbuild, writeLicences } from "./scripts/build/lazy-dependencies.js";

const folders = Object.keys(manifest.exports).flatMap((path) => /^\.\/(\w+)$/.exec(path)?.[1] ?? []);
const entry = { index: "src/index.ts", ...Object.fromEntries(folders.map((name) => [name, `src/${name}/index.ts`])) };

const code: Options = {
  entry,
  format: "esm",
  target: "es2022",
  platform: "neutral",
  splitting: true,
  // Names are never shortened, so that stack traces keep them.
  minifySyntax: true,
  esbuildPlugins: [fewChunks(entry), lazyForEsbuild],
};

const esModules: Options = {
  ...code,
  async onSuccess() {
    writeLicences("dist/THIRD-PARTY-LICENSES");
    // An ES module can take its types from CommonJS, and not the other way round.
    for (const name of Object.keys(entry)) writeFileSync(`dist/${name}.d.ts`, `export * from "./${name}.cjs";\n`);
  },
};

// esbuild splits only ES modules, so each is converted. tsup's own conversion would turn every `?.` into a slow call.
const commonJs: Options = {
  ...code,
  outExtension: () => ({ js: ".cjs" }),
  // Only white space goes. Lines stay short, because Node prints the whole line on which an uncaught error was thrown.
  minify: "terser",
  terserOptions: { compress: false, mangle: false, format: { ecma: 2020, ascii_only: true, max_line_len: 160 } },
  plugins: [
    {
      name: "common-js",
      renderChunk: (text) => ({ code: transform(text, { transforms: ["imports"], disableESTransforms: true }).code }),
    },
  ],
};

const types: Options = { entry, format: "cjs", dts: { only: true } };

export default defineConfig(({ dts }) => {
  // The three builds run side by side, so the option `clean` of one could remove the files of another.
  rmSync("dist", { recursive: true, force: true });
  return dts === false ? [esModules, commonJs] : [esModules, commonJs, types];
});
