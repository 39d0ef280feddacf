import { configDefaults, defineConfig } from "vitest/config";
import { lazyForVite } from "./scripts/build/lazy-dependencies.js";

// Suites that take long or need more than Node, each in the folder of its name under test/.
const otherSuites = ["sweeps", "system", "releases", "runtimes", "windows", "browser"];
const fromHistory = { globalSetup: "test/releases/build.ts", testTimeout: 300_000 };

export default defineConfig({
  plugins: [lazyForVite],
  test: {
    testTimeout: 60_000,
    hookTimeout: 300_000,
    projects: [
      {
        extends: true,
        test: {
          name: "core",
          include: ["test/**/*.test.ts"],
          exclude: [...configDefaults.exclude, ...otherSuites.map((name) => `test/${name}/**`)],
          typecheck: { enabled: true, include: ["test/**/*.test-d.ts"], tsconfig: "test/tsconfig.json" },
        },
      },
      ...otherSuites.map((name) => ({
        extends: true as const,
        test: { name, include: [`test/${name}/**/*.test.ts`], ...(name === "releases" && fromHistory) },
      })),
    ],
  },
});
