// Evaluates the sources in inputs.json on the ttykit of the current folder, and adds a line to outcomes.txt for each.
import { appendFileSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { callProbes } from "./calls.js";
import { commandLineProbes } from "./command-lines.js";
import { codeOf } from "./plain.js";
import { readerProbes } from "./readers.js";

const { t } = await import(pathToFileURL("everything.js"));
const scope = { t, ...callProbes(t), ...commandLineProbes(t), ...readerProbes(t) };

for (const source of JSON.parse(readFileSync("inputs.json", "utf8"))) {
  const evaluate = new Function(...Object.keys(scope), `return (async () => (${source}))()`);
  const outcome = await evaluate(...Object.values(scope)).catch((error) => ({ error: [codeOf(error)] }));
  appendFileSync("outcomes.txt", `${JSON.stringify(outcome)}\n`);
}
