#!/usr/bin/env node
// A project wizard. It prints its answers and creates nothing. Try: node examples/wizard.js
// It takes a pipe too: printf 'demo\nlibrary\n1,3\nmit\nsecret\ny\n' | node examples/wizard.js
import { access } from "node:fs/promises";
import { command, ewriteLine, run, stderrColors, writeLine } from "ttykit";
import { ask, configurePrompts, confirm, multiselect, password, search, select } from "ttykit/prompts";

const TEMPLATES = [
  { value: "cli", label: "Command line", description: "arguments, help and completion" },
  { value: "library", label: "Library", description: "ES module with types" },
  { value: "server", label: "Web server", description: "routes and a health check" },
  { value: "desktop", label: "Desktop app", disabled: "needs a display" },
];
const TOOLS = [
  { value: "typescript", label: "TypeScript", description: "strict" },
  { value: "lint", label: "Linter", description: "and formatter" },
  { value: "test", label: "Tests" },
  { value: "ci", label: "CI", description: "on each push" },
];
const LICENCES = ["MIT", "Apache-2.0", "BSD-2-Clause", "BSD-3-Clause", "GPL-3.0", "ISC", "MPL-2.0", "Unlicense"];

async function checkName(name) {
  if (!/^[a-z][a-z0-9-]*$/.test(name)) return "Use small letters, digits and hyphens";
  return access(name).then(
    () => "A file or folder has that name",
    () => true,
  );
}

const findLicences = (text) => LICENCES.filter((name) => name.toLowerCase().includes(text.toLowerCase()));

// Ctrl+C and Esc unwind the handler, and `run` ends quietly with status 130.
configurePrompts({ onCancel: "throw" });

await run(
  command({
    name: "create",
    async run() {
      ewriteLine(`${stderrColors.bold.inverse(" Create a project ")}\n`);
      const name = await ask("Project name?", { initial: "my-app", validate: checkName });
      const template = await select("Template?", TEMPLATES);
      const tools = await multiselect("Tools?", TOOLS, { default: ["lint"] });
      const licence = await search("Licence?", findLicences);
      const token = await password("Registry token?", { mask: "*" });
      const installs = await confirm("Install now?", { default: true });
      ewriteLine();
      writeLine(JSON.stringify({ name, template, tools, licence, hasToken: token !== "", installs }, null, 2));
    },
  }),
);
