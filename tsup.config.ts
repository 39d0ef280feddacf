import { defineConfig } from "tsup";
import manifest from "./package.json";
import { lazyForEsbuild, writeLicences } from "./scripts/lazy-dependencies.js";

const folders = Object.keys(manifest.exports).flatMap((path) => /^\.\/(\w+)$/.exec(path)?.[1] ?? []);

export default defineConfig({
  entry: { index: "src/index.ts", ...Object.fromEntries(folders.map((name) => [name, `src/${name}/index.ts`])) },
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  // Each further file costs start-up time, so an entry is one file. What must be single lives in host/shared.ts.
  splitting: false,
  // Names and line breaks stay, for stack traces, and because minifying white space drops the marks of pure calls.
  minifySyntax: true,
  dts: true,
  clean: true,
  esbuildPlugins: [lazyForEsbuild],
  onSuccess: async () => writeLicences("dist/THIRD-PARTY-LICENSES"),
});
