// The whole library as one list of top-level statements, each with its source file and the others that it refers to.
import { build } from "esbuild";
import ts from "typescript";
import { lazyForEsbuild } from "./lazy-dependencies.js";

const OPTIONS = {
  bundle: true,
  write: false,
  format: "esm",
  target: "es2022",
  platform: "neutral",
  minifySyntax: true,
  plugins: [lazyForEsbuild],
};

/** One bundle that exports every entry's names, as `entry$name`. */
async function bundleAll(entries) {
  const { metafile } = await build({ ...OPTIONS, entryPoints: entries, outdir: ".", metafile: true });
  const contents = Object.entries(entries).map(([entry, path]) => {
    const names = metafile.outputs[`${entry}.js`].exports.map((name) => `${name} as ${entry}$${name}`);
    return `export { ${names} } from "./${path}";`;
  });
  const { outputFiles } = await build({ ...OPTIONS, stdin: { contents: contents.join("\n"), resolveDir: "." } });
  return outputFiles[0].text;
}

function declaredBy(node) {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(declaredBy);
  if (ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node)) return node.elements.flatMap(declaredBy);
  return node.name ? declaredBy(node.name) : [];
}

function isReference(identifier) {
  const { parent } = identifier;
  return (
    ts.isShorthandPropertyAssignment(parent) || ![parent.name, parent.propertyName, parent.label].includes(identifier)
  );
}

/** esbuild renames whatever would hide a top-level name, so a name alone tells what is meant. */
function referencesIn(statement, topLevel, start) {
  const references = [];
  const visit = (node) => {
    if (!ts.isIdentifier(node)) return void ts.forEachChild(node, visit);
    if (!topLevel.has(node.text) || !isReference(node)) return;
    references.push({
      name: node.text,
      offset: node.getStart() - start,
      isShorthand: ts.isShorthandPropertyAssignment(node.parent),
      isAssigned: ts.isAssignmentTarget(node),
    });
  };
  visit(statement);
  return references;
}

/** The value of a function's `length`, or undefined if the statement declares something else. */
function arityOf(statement) {
  if (!ts.isFunctionDeclaration(statement)) return undefined;
  const { parameters } = statement;
  const firstOptional = parameters.findIndex(({ initializer, dotDotDotToken }) => initializer ?? dotDotDotToken);
  return firstOptional < 0 ? parameters.length : firstOptional;
}

/** `exportsOf` has, for each entry, its public names with the top-level names that they stand for. */
export async function readDeclarations(entries) {
  const file = ts.createSourceFile("all.js", await bundleAll(entries), ts.ScriptTarget.Latest, true);
  const body = file.statements.filter((statement) => !ts.isExportDeclaration(statement));
  const topLevel = new Set(body.flatMap(declaredBy));
  // esbuild's own helpers come first, and a comment with its path stands before the code of each file.
  let source = "esbuild";
  const statements = body.flatMap((statement) => {
    source = [...file.text.slice(statement.pos, statement.getStart()).matchAll(/^\/\/ (\S+)$/gm)].at(-1)?.[1] ?? source;
    // esbuild joins neighbouring variables, which may belong in different parts.
    const pieces = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
    const lead = ts.isVariableStatement(statement) ? "var " : "";
    return pieces.map((piece) => ({
      source,
      text: lead ? `${lead}${piece.getText()};` : piece.getText(),
      names: declaredBy(piece),
      arity: arityOf(piece),
      isAsync: ts.isFunctionDeclaration(piece) && ts.isAsyncFunction(piece),
      references: referencesIn(piece, topLevel, piece.getStart() - lead.length),
    }));
  });
  const exportsOf = Object.fromEntries(Object.keys(entries).map((entry) => [entry, []]));
  for (const { name, propertyName } of file.statements.find(ts.isExportDeclaration).exportClause.elements) {
    const [entry, publicName] = name.text.split("$");
    exportsOf[entry].push([publicName, propertyName.text]);
  }
  return { statements, exportsOf };
}
