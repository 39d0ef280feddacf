// A program whose candidates are found when Tab is pressed.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { choice, command, lazy, option, positional, run, string } from "ttykit";

const touch = () => writeFileSync("pwned", "");
const completed = (complete, settings = {}) => option(string(), { complete, ...settings });
const BRANCHES = { origin: ["main", "mend-docs"], fork: ["my-idea"] };

export const ODD = ["it's", 'say "hi"', "$(touch pwned)", "`touch pwned`", "line\nbreak", "*", "café", "x;touch pwned"];

export const completers = command({
  name: "my-app",
  before: touch,
  run: touch,
  options: {
    remote: option(choice(["origin", "fork"]), { default: "origin", global: true }),
    needed: option(string(), { required: true }),
    branch: completed(
      async (_, { values }) => BRANCHES[values.remote].map((value) => ({ value, description: `On ${values.remote}` })),
      { short: "b", global: true },
    ),
    tags: completed((prefix, { values }) => [`${prefix}-after-${values.tags.length}`], {
      repeat: true,
      delimiter: ",",
    }),
    odd: completed(() => ODD.map((value) => ({ value, description: "$(touch pwned) \x1b[2J" }))),
    noisy: completed(() => {
      console.log("chatter");
      console.error("chatter");
      setInterval(() => {}, 1000);
      return ["calm"];
    }),
    throws: completed(() => Promise.reject(new Error("chatter"))),
    // The child keeps the program's output open after the program has been ended.
    hangs: completed(() => {
      writeFileSync("hanging", `${process.pid}\n`);
      spawnSync("sh", ["-c", "while [ -e news.txt ]; do sleep 1; done"], { stdio: "inherit" });
    }),
    start: completed(() => ["src/", { value: "mode=", description: "A key" }]),
  },
  commands: {
    show: lazy(async () =>
      command({ run: touch, positionals: { id: positional(string(), { complete: () => ["item-7"] }) } }),
    ),
  },
});

if (process.argv[1]?.endsWith("my-app")) await run(completers);
