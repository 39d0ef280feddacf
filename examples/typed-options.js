#!/usr/bin/env node
// Required options, ranges, sets, a custom validator and environment variables.
import { choice, command, float, formatLine, integer, isMain, option, presence, run, string, variable } from "ttykit";

const email = string({
  validate: (text) => /^[^@\s]+@[^@\s.]+(\.[^@\s.]+)+$/.test(text) || "it is not an e-mail address",
});

export const invite = command({
  name: "invite",
  version: "1.2.0",
  author: "The ttykit developers",
  description: "Invite someone to a workspace.",
  options: {
    to: option(email, { short: "t", required: true, valueName: "address", description: "Whom to invite" }),
    role: option(choice(["reader", "writer", "admin"]), { default: "reader", description: "What they may do" }),
    days: option(integer({ min: 1, max: 30 }), {
      short: "d",
      default: 7,
      env: "INVITE_DAYS",
      description: "How long it is valid",
    }),
    quota: option(float({ oneOf: [0.5, 1, 5] }), { default: 1, valueName: "GB", description: "Their storage" }),
  },
  variables: {
    workspace: variable(string(), { default: "main", description: "The workspace" }),
    dryRun: presence({ description: "If set, only say what would happen" }),
  },
  run({ to, role, days, quota, workspace, dryRun }) {
    formatLine(
      "%s %s to %s as %s, for %d days with %g GB",
      dryRun ? "Would invite" : "Invited",
      to,
      workspace,
      role,
      days,
      quota,
    );
  },
});

if (isMain(import.meta)) await run(invite);
