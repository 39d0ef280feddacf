// Finds the top-level statements that a sample program needs, from V8's record of the code that ran.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const BUILD = "whole-library.mjs";

/** For each character of `code`, 1 if the program executed it. */
function executedIn(code, name) {
  const folder = mkdtempSync(join(tmpdir(), "ttykit-build-"));
  try {
    writeFileSync(join(folder, BUILD), code);
    const program = fileURLToPath(new URL(name, import.meta.url));
    // stderr is a pipe, and stdout a device, which takes the path of a terminal.
    execFileSync(process.execPath, [program, pathToFileURL(join(folder, BUILD)).href], {
      env: { NODE_V8_COVERAGE: folder },
      stdio: ["ignore", "ignore", "pipe"],
    });
    const report = readdirSync(folder).find((file) => file.endsWith(".json"));
    const { functions } = JSON.parse(readFileSync(join(folder, report), "utf8")).result.find(({ url }) =>
      url.endsWith(BUILD),
    );
    const executed = new Uint8Array(code.length);
    // A range comes before the ranges inside it.
    for (const { startOffset, endOffset, count } of functions.flatMap(({ ranges }) => ranges))
      executed.fill(Math.min(count, 1), startOffset, endOffset);
    return executed;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The statements that are reached from the root entry's names, through references that `program` executed. */
export function traceRun(program, statements, exported) {
  const starts = new Map();
  let code = "";
  for (const statement of statements) {
    starts.set(statement, code.length);
    code += `${statement.text}\n`;
  }
  code += `export { ${exported.map(([publicName, name]) => `${name} as ${publicName}`)} };`;
  const executed = executedIn(code, program);
  const ran = (statement, offset) => executed[starts.get(statement) + offset] === 1;
  const isCalled = (statement) => ran(statement, statement.text.indexOf("("));

  const byName = new Map(statements.flatMap((statement) => statement.names.map((name) => [name, statement])));
  const roots = exported.map(([, name]) => byName.get(name)).filter((it) => it.arity === undefined || isCalled(it));
  const reached = new Set(roots);
  for (const statement of reached)
    for (const { name, offset } of statement.references) if (ran(statement, offset)) reached.add(byName.get(name));
  return reached;
}
