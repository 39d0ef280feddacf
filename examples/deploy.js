#!/usr/bin/env node
// One definition is both the flags and a wizard. Try it with no arguments: node examples/deploy.js
import {
  choice,
  command,
  duration,
  flag,
  integer,
  isMain,
  option,
  positional,
  run,
  string,
  url,
  writeLine,
} from "ttykit";
import { askMissing } from "ttykit/prompts";

const stages = choice([
  { value: "staging", description: "For the team" },
  { value: "production", aliases: ["prod"], description: "For everyone" },
]);

const start = command({
  description: "Start a service",
  positionals: {
    service: positional(string({ pattern: /^[a-z][a-z-]*$/ }), { required: true, description: "Service" }),
  },
  options: {
    stage: option(stages, { required: true, description: "Stage" }),
    copies: option(integer({ min: 1, max: 9 }), { required: true, description: "Copies to run" }),
    image: option(string(), { description: "An image that is built" }),
    repo: option(url(), { requires: ["token"], description: "A repository to build" }),
    token: option(string(), { secret: true, env: "DEPLOY_TOKEN", description: "Token for the repository" }),
  },
  groups: [{ exactlyOne: ["image", "repo"] }],
  validate: ({ stage, copies }) => stage !== "production" || copies > 1 || "production needs at least 2 copies",
  run: ({ service, stage, copies, image, repo }) => writeLine(`${service} on ${stage}: ${copies} of ${image ?? repo}`),
});

const stop = command({
  description: "Stop services",
  positionals: { services: positional(string(), { variadic: true, required: true, description: "Service" }) },
  options: {
    wait: option(duration(), { description: "Let requests finish for this long" }),
    now: flag({ description: "Drop open requests" }),
  },
  groups: [{ exactlyOne: ["wait", "now"] }],
  run: ({ services, wait = 0 }) => writeLine(`${services.join(", ")}: stopping in ${wait} ms`),
});

export const deploy = command({ name: "deploy", commands: { start, stop } });

if (isMain(import.meta)) await run(deploy, { onMissing: askMissing });
