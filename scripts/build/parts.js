// Which code is loaded together. This decides what a run has to read, and not what it does.

/** Outside the core, code is in the first part with a pattern that its file matches, or else in its folder's part. */
const PARTS = {
  "string-width": [/^lazy:string-width/],
  files: [/^lazy:env-paths/, /host\/files\//],
  encodings: [/encodings\/(character-index|corrections-table|iso-2022-jp|legacy|text-builder)/],
  breaks: [/layout\/breaks\/(annex-14|class-table|classes|ranks)/],
  width: [/cells\/(cluster|code-points|escapes|rare-clusters|runs|spaces|unicode-table|width)/],
  layout: [/src\/cells/],
  manuals: [/render\/(man-page|markdown)/],
  help: [/args\/render/],
  completion: [/args\/completion/],
  args: [/src\/values/],
  base: [/^esbuild|^lazy:supports-color/, /src\/(checks|termcolor)/],
};

export function partOf(source, { isInCore, isInHelp }) {
  if (source === "src/errors.ts") return "errors";
  const isOfArgs = /^src\/(args|values)\//.test(source);
  if (isInCore) return isOfArgs ? "args-core" : "core";
  if (isInHelp && isOfArgs) return "help";
  const listed = Object.keys(PARTS).find((part) => PARTS[part].some((pattern) => pattern.test(source)));
  return listed ?? /^src\/(\w+)\//.exec(source)[1];
}

/** The parts that an entry has from the start. Its ES module holds them itself: a further file costs Node 2 ms. */
const CORES = {
  index: ["core", "args-core"],
  args: ["core", "args-core"],
  termcolor: ["core"],
  csconsole: ["core"],
  layout: ["core", "width"],
};
// Every entry exports the class of errors, which cannot wait for a call.
export const coresOf = (entry) => ["errors", ...(CORES[entry] ?? [])];

/** Entries that load all they can need at once. A crash may be a lack of descriptors, or of the right to read. */
export const EAGER = ["crash"];
