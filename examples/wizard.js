#!/usr/bin/env node
// A project wizard. It creates nothing. Try: node examples/wizard.js
// It takes a pipe too: printf 'demo\n\nlibrary\n1,3\nmit\nsecret\ny\n' | node examples/wizard.js --json
import { access } from "node:fs/promises";
import { command, filePath, flag, isMain, run, writeLine } from "ttykit";
import { ask, configurePrompts, confirm, log, multiselect, password, search, select } from "ttykit/prompts";

export const ENGLISH = {
  title: "Create a project",
  name: "Project name?",
  badName: "Use small letters, digits and hyphens",
  takenName: "A file or folder has that name",
  folder: "In which folder?",
  template: "Template?",
  programs: "Programs",
  cli: "Command line",
  cliAbout: "arguments, help and completion",
  server: "Web server",
  serverAbout: "routes and a health check",
  desktop: "Desktop app",
  noDisplay: "needs a display",
  packages: "Packages",
  library: "Library",
  libraryAbout: "ES module with types",
  tools: "Tools?",
  linter: "Linter",
  linterAbout: "and formatter",
  tests: "Tests",
  ciAbout: "on each push",
  licence: "Licence?",
  token: "Registry token?",
  noToken: "Without a token you cannot publish",
  install: "Install now?",
  next: "Next steps",
  ready: (name) => `${name} is ready`,
};

const LICENCES = ["MIT", "Apache-2.0", "BSD-2-Clause", "BSD-3-Clause", "GPL-3.0", "ISC", "MPL-2.0", "Unlicense"];
const findLicences = (text) => LICENCES.filter((name) => name.toLowerCase().includes(text.toLowerCase()));

/** Asks every question in the words of `say`. ttykit's own words come from `configurePrompts({ messages })`. */
export async function interview(say, { asksToken = true } = {}) {
  const checkName = async (name) => {
    if (!/^[a-z][a-z0-9-]*$/.test(name)) return say.badName;
    return access(name).then(
      () => say.takenName,
      () => true,
    );
  };
  log.heading(say.title);
  const name = await ask(say.name, { default: "my-app", validate: checkName });
  const folder = await ask(say.folder, { type: filePath({ mustExist: "directory", expandHome: true }), default: "." });
  const templates = [
    { heading: say.programs },
    { value: "cli", label: say.cli, description: say.cliAbout },
    { value: "server", label: say.server, description: say.serverAbout },
    { value: "desktop", label: say.desktop, disabled: say.noDisplay },
    { heading: say.packages },
    { value: "library", label: say.library, description: say.libraryAbout },
  ];
  const template = await select(say.template, templates, { default: "cli" });
  const allTools = [
    { value: "typescript", label: "TypeScript" },
    { value: "lint", label: say.linter, description: say.linterAbout },
    { value: "test", label: say.tests },
    { value: "ci", label: "CI", description: say.ciAbout },
  ];
  const tools = await multiselect(say.tools, allTools, { default: ["lint"] });
  const licence = await search(say.licence, findLicences, { default: "MIT" });
  // A password has no default, so it is asked only where somebody can answer.
  const token = asksToken ? await password(say.token, { mask: "*" }) : "";
  if (token === "") log.warn(say.noToken);
  const installs = await confirm(say.install, { default: true });
  log.note([`cd ${name}`, ...(installs ? [] : ["npm install"]), "npm start"].join("\n"), { title: say.next });
  log.success(say.ready(name));
  return { name, folder, template, tools, licence, hasToken: token !== "", installs };
}

export const create = command({
  name: "create",
  description: "Asks how to set up a project.",
  options: {
    yes: flag({ short: "y", description: "Take every default, and read nothing" }),
    json: flag({ description: "Print the answers" }),
  },
  async run({ yes, json }) {
    // Ctrl+C and Esc unwind the handler, and `run` ends quietly with status 130.
    configurePrompts({ onCancel: "throw", input: yes ? "none" : "stdin" });
    const answers = await interview(ENGLISH, { asksToken: !yes });
    if (json) writeLine(JSON.stringify(answers, null, 2));
  },
});

if (isMain(import.meta)) await run(create);
