// The next commonest runs: asking for help, and mistyping. What these reach of args/, beyond the core, is one part.
const { command, flag, integer, option, positional, run, string } = await import(process.argv[2]);

const serve = command({
  description: "Serve a folder",
  options: { port: option(integer({ min: 1 }), { short: "p", default: 80 }), cache: flag() },
  positionals: { folder: positional(string(), { required: true }) },
  run() {},
});
const app = command({ name: "app", version: "1.0.0", commands: { serve } });

for (const line of [
  "--help",
  "--version",
  "serve -h",
  "",
  "serv",
  "serve",
  "serve --prot",
  "serve -p",
  "serve -p x a b",
])
  await run(app, { argv: line.match(/\S+/g) ?? [] });
process.exitCode = 0;
