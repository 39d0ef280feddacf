import { defineConfig, type Options } from "tsup";
import manifest from "./package.json";
import { lazyForEsbuild, writeLicences } from "./scripts/build/lazy-dependencies.js";
import { writeParts } from "./scripts/build/write-parts.js";

const folders = Object.keys(manifest.exports).flatMap((path) => /^\.\/(\w+)$/.exec(path)?.[1] ?? []);
const entry = { index: "src/index.ts", ...Object.fromEntries(folders.map((name) => [name, `src/${name}/index.ts`])) };

// docs/architecture.md says who gets which build.
const code: Options = {
  entry,
  format: "esm",
  target: "es2022",
  platform: "neutral",
  splitting: true,
  // Names and line breaks stay, for stack traces, and because minifying white space drops the marks of pure calls.
  minifySyntax: true,
  clean: true,
  esbuildPlugins: [lazyForEsbuild],
  async onSuccess() {
    await writeParts(entry, "dist");
    writeLicences("dist/THIRD-PARTY-LICENSES");
  },
};
const types: Options = { entry, format: ["esm", "cjs"], dts: { only: true } };

export default defineConfig(({ dts }) => (dts === false ? code : [code, types]));
