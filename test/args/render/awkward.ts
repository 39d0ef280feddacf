import {
  choice,
  command,
  completionCommand,
  flag,
  integer,
  lazy,
  option,
  positional,
  string,
  variable,
} from "../../../src/index.js";

export const AWKWARD_CHOICES = [
  "it's",
  'say "hi"',
  "$(touch pwned)",
  "`touch pwned`",
  "two words",
  "line\nbreak",
  "back\\slash",
  "key:a=b",
  "*",
  "日本!",
];
export const AWKWARD_TEXT = `.TH starts with a dot, has C:\\fB\\n, 'a' "b" $(touch pwned) \`touch pwned\` | <b> *c* [d](e) &amp; größe\n'second line\n\n# third`;

/** A command whose texts would do harm in a script or a page that took them for code. */
export const awkward = command({
  name: "my-app",
  version: "1.0",
  author: "The ttykit developers",
  description: AWKWARD_TEXT,
  examples: [{ command: "my-app --level 'debug' | grep ```", description: ".dot" }],
  options: {
    level: option(choice(["debug", "info"]), { short: "l", global: true, description: "How much to say" }),
    odd: option(choice(AWKWARD_CHOICES), { description: AWKWARD_TEXT }),
    out: option(string(), { description: "Where to write" }),
    into: option(string(), { complete: "directory" }),
    pair: option(integer(), { arity: 2 }),
    quiet: flag({ short: "q" }),
    secretZz: flag({ hidden: true }),
  },
  variables: { token: variable(string(), { description: "For the server" }) },
  commands: {
    remote: command({
      description: "Manage remotes",
      aliases: ["rem"],
      commands: {
        add: command({
          positionals: { kind: positional(choice(["fetch", "push"])), files: positional(string(), { variadic: true }) },
        }),
      },
    }),
    heavy: lazy(async () => command({ options: { threads: option(integer()) } }), { description: AWKWARD_TEXT }),
    internal: command({ hidden: true }),
    completion: completionCommand(),
  },
});
