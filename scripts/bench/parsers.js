import { parseArgs } from "node:util";
import { Command } from "commander";
import mri from "mri";
import * as ttykit from "ttykit";
import { pick, random, word } from "./inputs.js";

export function parsers() {
  const { command, flag, integer, option, parse, positional, string } = ttykit;
  const ours = command({
    options: {
      port: option(integer(), { short: "p" }),
      host: option(string()),
      verbose: flag({ short: "v" }),
      force: flag(),
    },
    positionals: { files: positional(string(), { variadic: true }) },
  });
  const forMri = () => ({ alias: { p: "port", v: "verbose" }, string: ["host"], boolean: ["verbose", "force"] });
  const options = {
    port: { type: "string", short: "p" },
    host: { type: "string" },
    verbose: { type: "boolean", short: "v" },
    force: { type: "boolean" },
  };
  const program = new Command()
    .option("-p, --port <n>", "", Number)
    .option("--host <name>")
    .option("-v, --verbose")
    .option("--force")
    .argument("[files...]");
  const summary = ({ port, host, verbose, force }, files) =>
    Number(port) + host.length + verbose + force + files[1].length;
  return {
    ttykit(argv) {
      const { values } = parse(ours, argv);
      return summary(values, values.files);
    },
    // mri changes the definition that it is given, and slows down with each reuse.
    mri(argv) {
      const values = mri(argv, forMri());
      return summary(values, values._);
    },
    "util.parseArgs"(args) {
      const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
      return summary(values, positionals);
    },
    commander: (argv) => summary(program.parse(argv, { from: "user" }).opts(), program.args),
  };
}

export function commandLine() {
  const parts = [
    [pick(["-p", "--port"]), `${random(65536)}`],
    ["--host", word()],
    [pick(["-v", "--verbose"])],
    ["--force"],
  ];
  return [word(), word(), ...parts.splice(random(4)).flat(), ...parts.flat()];
}
