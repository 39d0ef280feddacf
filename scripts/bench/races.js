// Work that is timed inside one process. Each race has a target, inputs, and a function for each contestant.
import { parseArgs, stripVTControlCharacters } from "node:util";
import ansis from "ansis";
import chalk from "chalk";
import { Command } from "commander";
import fastPrintf from "fast-printf";
import fastStringWidth from "fast-string-width";
import { wrapAnsi as fastWrapAnsi } from "fast-wrap-ansi";
import mri from "mri";
import pico from "picocolors";
import printj from "printj";
import sprintfJs from "sprintf-js";
import stringWidth from "string-width";
import * as ttykit from "ttykit";
import wrapAnsi from "wrap-ansi";
import { cjk, emoji, many, paragraph, pick, random, sentence, word } from "./inputs.js";

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

const STYLERS = { ttykit, picocolors: pico, ansis, chalk };
const PRINTFS = {
  ttykit: ttykit.printf,
  "fast-printf": fastPrintf.printf,
  "sprintf-js": sprintfJs.sprintf,
  printj: printj.sprintf,
};
const WIDTHS = { ttykit: ttykit.width, "string-width": stringWidth, "fast-string-width": fastStringWidth };

function parsers() {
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

function commandLine() {
  const parts = [
    [pick(["-p", "--port"]), `${random(65536)}`],
    ["--host", word()],
    [pick(["-v", "--verbose"])],
    ["--force"],
  ];
  return [word(), word(), ...parts.splice(random(4)).flat(), ...parts.flat()];
}

export const RACES = {
  "Simple style": {
    target: 1,
    inputs: () => many(4000, sentence),
    contestants: () =>
      mapValues(
        STYLERS,
        ({ red }) =>
          (text) =>
            red(text),
      ),
  },
  "Nested styles": {
    target: 1,
    inputs: () => many(4000, () => [sentence(), word(), word()]),
    contestants: () =>
      mapValues(
        STYLERS,
        ({ red, green, bold }) =>
          (parts) =>
            red(`${parts[0]} ${green(parts[1])} ${bold(parts[2])}.`),
      ),
    // The libraries resume the outer colour with different sequences.
    essence: stripVTControlCharacters,
  },
  "`%s has %d items`": {
    target: 1.1,
    inputs: () => many(4000, () => [word(), random(100000)]),
    contestants: () => mapValues(PRINTFS, (printf) => (row) => printf("%s has %d items", row[0], row[1])),
  },
  "`%-20s %5d %8.2f`": {
    target: 1.5,
    inputs: () => many(4000, () => [word(), random(100000), random(1e6) / 997]),
    contestants: () => mapValues(PRINTFS, (printf) => (row) => printf("%-20s %5d %8.2f", row[0], row[1], row[2])),
  },
  "Width of ASCII": { target: 1, inputs: () => many(4000, sentence), contestants: () => WIDTHS },
  "Width of CJK": { target: 4, inputs: () => many(2000, () => cjk(10 + random(40))), contestants: () => WIDTHS },
  "Width of emoji sequences": {
    target: 1.5,
    inputs: () => many(2000, () => many(2 + random(8), () => emoji() + pick(["", " ", ` ${word()} `])).join("")),
    contestants: () => WIDTHS,
  },
  "Wrapping a paragraph": {
    target: 4,
    inputs: () => many(100, paragraph),
    contestants: () => ({
      ttykit: (text) => ttykit.wrap(text, 60),
      "wrap-ansi": (text) => wrapAnsi(text, 60, { hard: true }),
      "fast-wrap-ansi": (text) => fastWrapAnsi(text, 60, { hard: true }),
    }),
    // Only ttykit breaks between CJK characters, so the lines differ.
    essence: (text) => stripVTControlCharacters(text).replace(/\s/g, ""),
  },
  "Parsing eight words": { target: 1.5, inputs: () => many(2000, commandLine), contestants: parsers },
};
