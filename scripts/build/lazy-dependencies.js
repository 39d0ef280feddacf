// `import load from "lazy:name"` gives the package `name` bundled inside a function. Nothing of it runs until `load`
// is called, a user's bundler drops it when unused, and the argument stands in for some of its imports.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const PREFIX = "lazy:";
const root = fileURLToPath(new URL("../..", import.meta.url));
const bundledPackages = new Set();

/** The one export that ttykit uses of each package. */
const FUNCTIONS = {
  "string-width": "default",
  "supports-color": "createSupportsColor",
  "supports-hyperlinks": "createSupportsHyperlinks",
  "env-paths": "default",
};

/** The modules that take the place of a package's imports. `given` is the argument of `load`. */
const STAND_INS = [
  // On Deno, some parts of `process` and `os` ask for a permission, and a browser has neither.
  [/^node:/, "export default given;"],
  // ttykit has the same data in its own table of widths.
  [/^get-east-asian-width$/, "export const { eastAsianWidth } = given;"],
  // string-width is given single clusters, which hold no escapes.
  [/^strip-ansi$/, "export default (text) => text;"],
  // supports-hyperlinks is asked only about a stream that ttykit has found to have colour.
  [/^supports-color$/, "export const createSupportsColor = () => true;"],
  // The command line belongs to the program, so detection never reads it.
  [/^has-flag$/, "export default () => false;"],
];

const standIns = {
  name: "stand-ins",
  setup(bundler) {
    for (const [filter, contents] of STAND_INS)
      bundler.onResolve({ filter }, ({ importer }) =>
        // supports-color is also bundled for its own sake, and that import must reach the real package.
        importer === "<stdin>" ? undefined : { path: filter.source, namespace: "stand-in", pluginData: contents },
      );
    bundler.onLoad({ filter: /./, namespace: "stand-in" }, ({ pluginData }) => ({ contents: pluginData }));
  },
};

async function wrapInFunction(name) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `import { ${FUNCTIONS[name]} as it } from "${name}"; exported = it;`, resolveDir: root },
    plugins: [standIns],
    absWorkingDir: root,
    bundle: true,
    write: false,
    metafile: true,
    minifySyntax: true,
    format: "esm",
    platform: "node",
    // V8 checks regular-expression literals while it parses the file, which costs 24 ms for these.
    supported: { "regexp-set-notation": false, "regexp-unicode-property-escapes": false },
  });
  for (const input of Object.keys(metafile.inputs)) {
    const folder = /^.*node_modules\/[^/]+/.exec(input);
    if (folder) bundledPackages.add(join(root, folder[0]));
  }
  return `export default function load(given) {\nlet exported;\n${outputFiles[0].text}\nreturn exported;\n}`;
}

export const lazyForEsbuild = {
  name: "lazy-dependencies",
  setup(bundler) {
    bundler.onResolve({ filter: /^lazy:/ }, ({ path }) => ({ path: path.slice(PREFIX.length), namespace: "lazy" }));
    bundler.onLoad({ filter: /./, namespace: "lazy" }, async ({ path }) => ({ contents: await wrapInFunction(path) }));
  },
};

export const lazyForVite = {
  name: "lazy-dependencies",
  resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : undefined),
  load: (id) => (id.startsWith(`\0${PREFIX}`) ? wrapInFunction(id.slice(PREFIX.length + 1)) : undefined),
};

const UNICODE_CREDIT = `Unicode 17.0

The tables of widths, clusters and line breaks are derived from the Unicode Character Database.
Copyright © 2001-2024 Unicode, Inc., under the Unicode License v3: https://www.unicode.org/license.txt
`;

/** Writes the licence of every package bundled so far, and the credit for Unicode's data. */
export function writeLicences(path) {
  const sections = [...bundledPackages].sort().map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    return `${name} ${version}\n\n${readFileSync(join(folder, licence), "utf8")}`;
  });
  writeFileSync(path, [...sections, UNICODE_CREDIT].join("\n---\n\n"));
}
