// docs/architecture.md describes what this makes.
import { rmSync, writeFileSync } from "node:fs";
import { defineConfig, type Options } from "tsup";
import manifest from "./package.json";
import { lazyForEsbuild, writeLicences } from "./scripts/build/lazy-dependencies.js";
import { compact, oneMainChunk, toCommonJs } from "./scripts/build/steps.js";

function sourcesOf(folders: string[]): Record<string, string> {
  return Object.fromEntries(folders.map((name) => [name, `src/${name}/index.ts`]));
}

const subpaths = Object.keys(manifest.exports).flatMap((path) => /^\.\/(\w+)$/.exec(path)?.[1] ?? []);
// A program that wants only colours or widths should not wait for the main chunk, so these are also built alone.
const ALONE = ["termcolor", "layout"];
const entry = { index: "src/index.ts", ...sourcesOf(subpaths) };

const esModules: Options = {
  entry,
  format: "esm",
  target: "es2022",
  platform: "neutral",
  splitting: true,
  minifySyntax: true,
  esbuildPlugins: [oneMainChunk(entry), lazyForEsbuild],
  plugins: [compact],
};

const asCommonJs: Options = { outExtension: () => ({ js: ".cjs" }), plugins: [toCommonJs, compact] };

const commonJs: Options = {
  ...esModules,
  ...asCommonJs,
  entry: { index: entry.index, ...sourcesOf(subpaths.filter((name) => !ALONE.includes(name))) },
  async onSuccess() {
    writeLicences("dist/THIRD-PARTY-LICENSES");
    // An ES module can take its types from CommonJS, and not the other way round.
    for (const name of Object.keys(entry)) writeFileSync(`dist/${name}.d.ts`, `export * from "./${name}.cjs";\n`);
  },
};

const alone: Options = {
  ...esModules,
  entry: sourcesOf(ALONE),
  outDir: "dist/alone",
  splitting: false,
  esbuildPlugins: [lazyForEsbuild],
};

const types: Options = { entry, format: "cjs", dts: { only: true } };

export default defineConfig(({ dts }) => {
  // The builds run side by side, so the option `clean` of one could remove the files of another.
  rmSync("dist", { recursive: true, force: true });
  return [esModules, commonJs, alone, { ...alone, ...asCommonJs }, ...(dts === false ? [] : [types])];
});
