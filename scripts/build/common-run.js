// What most programs do on most runs: define commands, parse a correct command line, and write styled lines.
// The code that this reaches is the core, which Node reads at once. It is started with the address of a build.
const ttykit = await import(process.argv[2]);
const { choice, command, count, flag, float, integer, lazy, option, positional, string } = ttykit;

const globals = { verbose: count({ short: "v", global: true }), dryRun: flag({ global: true }) };
const serve = command({
  description: "Serve a folder",
  aliases: ["s"],
  inherits: globals,
  options: {
    port: option(integer({ min: 1, max: 65535 }), { short: "p", default: 80, env: "PORT" }),
    host: option(string(), { required: true }),
    mode: option(choice(["fast", "safe"]), { default: "safe" }),
    ratio: option(float()),
    tag: option(string(), { repeat: true }),
    since: option((text) => new Date(text)),
    cache: flag({ default: true }),
  },
  positionals: { folder: positional(string()), files: positional(string(), { variadic: true }) },
  run({ host }) {
    const { bold, green, red, stderrColors } = ttykit;
    ttykit.write(green(`at ${bold(host)} `));
    ttykit.writeLine(red.bold("now\nand later"));
    ttykit.writeLine("-".repeat(ttykit.terminalSize().columns - ttykit.width(host)));
    ttykit.ewrite("");
    ttykit.ewriteLine(stderrColors.dim("done"));
  },
});
const app = command({
  name: "app",
  version: "1.0.0",
  options: globals,
  commands: { serve, later: lazy(async () => serve) },
});

const argv = "-vv serve -p8080 --host=a --mode fast --ratio 0.5 --tag a --tag b --no-cache --dry-run . x -- y".split(
  " ",
);
await ttykit.run(app, { argv });
process.env.FORCE_COLOR = "1";
ttykit.setColorLevel(undefined);
process.env.PORT = "81";
process.argv.splice(2, 1, "s", "--host", "a");
await ttykit.run(app);
if (ttykit.parse(app, ["serve", "--host", "a"]).kind !== "ok") process.exit(1);

// A handler's error must come through even when its cause, such as a lack of descriptors, also keeps a part from loading.
await ttykit.run(command({ run: () => Promise.reject(new Error()) }), { argv: [] }).catch(() => {});
