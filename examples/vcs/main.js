#!/usr/bin/env node
// Nested and lazy subcommands with global options. Try: node examples/vcs/main.js remote add origin https://example.com -vv
import { command, formatLine, isMain, lazy, positional, run, string } from "ttykit";
import { options } from "./options.js";

const add = command({
  description: "Add a remote",
  inherits: options,
  positionals: {
    name: positional(string(), { required: true, description: "What to call it" }),
    url: positional((text) => new URL(text), { required: true, description: "Where it is" }),
  },
  run({ name, url, repository, verbose }) {
    formatLine("Would add %s at %s to %s (verbosity %d)", name, url.host, repository, verbose);
  },
});

const list = command({
  description: "List the remotes",
  aliases: ["ls"],
  inherits: options,
  run: ({ repository }) => formatLine("Would list the remotes of %s", repository),
});

export const vcs = command({
  name: "vcs",
  version: "1.0.0",
  description: "The command line of a version control system.",
  options,
  commands: {
    remote: command({ description: "Manage remotes", commands: { add, list }, defaultCommand: "list" }),
    log: lazy(() => import("./log.js"), { description: "Show the history" }),
  },
});

if (isMain(import.meta)) await run(vcs);
