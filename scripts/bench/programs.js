// Work that is timed as whole programs. Each reads stdin or writes stdout, both of them files.
const COUNT = "let count = 0, length = 0;";
const TALLY = "count++; length += line.length;";
const REPORT = "console.log(count, length);";
const LINE = '"line " + n + " of the output, größe " + n * 7';
const LOOP = "for (let n = 0; n < 200000; n++)";

export const WHOLE_PROGRAMS = {
  "Reading 2,000,000 lines": {
    target: 1.5,
    programs: {
      ttykit: `import { lines } from "ttykit"; ${COUNT} for (const line of lines()) { ${TALLY} } ${REPORT}`,
      "node:readline": `import { createInterface } from "node:readline"; ${COUNT}
        createInterface({ input: process.stdin, crlfDelay: Infinity }).on("line", (line) => { ${TALLY} }).on("close", () => { ${REPORT} });`,
      "n-readlines": `import Reader from "n-readlines"; ${COUNT} const reader = new Reader("input.txt", { readChunk: 65536 });
        for (let bytes; (bytes = reader.next()); ) { const line = bytes.toString(); ${TALLY} } ${REPORT}`,
    },
  },
  "200,000 lines by `writeLine`": {
    target: 1.5,
    programs: {
      ttykit: `import { writeLine } from "ttykit"; ${LOOP} writeLine(${LINE});`,
      "console.log": `${LOOP} console.log(${LINE});`,
    },
  },
  "200,000 lines by `writeLines`": {
    target: 4,
    programs: {
      ttykit: `import { writeLines } from "ttykit"; writeLines((function* () { ${LOOP} yield ${LINE}; })());`,
      "console.log": `${LOOP} console.log(${LINE});`,
    },
  },
};

const OURS = `import { command, flag, green, integer, option, run, writeLine } from "ttykit";
  await run(command({
    name: "serve",
    options: { port: option(integer(), { short: "p", description: "The port" }), verbose: flag({ short: "v", description: "Say more" }) },
    run: ({ port }) => writeLine(green("port " + port)),
  }));`;
const commander = (imports, green) => `import { program } from "commander"; ${imports}
  program.name("serve").option("-p, --port <n>", "The port", Number).option("-v, --verbose", "Say more").parse();
  console.log(${green}("port " + program.opts().port));`;
const WITH_PICOCOLORS = commander('import pico from "picocolors";', "pico.green");
const WITH_CHALK = commander('import chalk from "chalk"; import width from "string-width";', "chalk.green");
const MRI = `import mri from "mri"; import pico from "picocolors";
  console.log(pico.green("port " + mri(process.argv.slice(2), { alias: { p: "port", v: "verbose" }, boolean: ["verbose"] }).port));`;

// A command line the size of gh's, written out as a person would: 10 groups of 10 commands, with 10 options each.
const ten = (make) => Array.from({ length: 10 }, (_, index) => make(index));
const ourOptions = (prefix, more = "") =>
  ten((n) => `${prefix}${n}: ${n % 2 ? "flag({" : "option(string(), {"} description: "Option ${n}"${more} })`);
const ourCommand = (
  n,
) => `c${n}: command({ description: "Command ${n}", inherits: globals, options: { ${ourOptions("own")} },
  run: ({ own0, all0 }) => writeLine(own0 + all0) })`;
const OUR_TREE = `import { command, flag, option, run, string, writeLine } from "ttykit";
  const globals = { ${ourOptions("all", ", global: true")} };
  await run(command({ name: "big", options: globals, commands: {
    ${ten((n) => `g${n}: command({ description: "Group ${n}", commands: { ${ten(ourCommand)} } })`)} } }));`;
const theirOptions = (prefix) =>
  ten((n) => `.option("--${prefix}${n}${n % 2 ? "" : " <text>"}", "Option ${n}")`).join("");
const theirCommand = (group) => (n) =>
  `g${group}.command("c${n}").description("Command ${n}")${theirOptions("own")}
  .action(({ own0 }) => console.log(own0 + program.opts().all0));`;
const THEIR_TREE = `import { program } from "commander"; program.name("big")${theirOptions("all")};
  ${ten((n) => `const g${n} = program.command("g${n}").description("Group ${n}"); ${ten(theirCommand(n)).join("")}`).join("")}
  program.parse();`;

const firstWidth = (text, entry = "ttykit") => ({
  ttykit: `import { width } from "${entry}"; console.log(width("${text}"));`,
  "string-width": `import width from "string-width"; console.log(width("${text}"));`,
  "fast-string-width": `import width from "fast-string-width"; console.log(width("${text}"));`,
});

/** These are timed from before the first import to the end of the program, which leaves the runtime's own start out. */
export const START_UPS = {
  "Start-up with one option": {
    target: 1.1,
    args: ["-p", "80", "-v"],
    programs: { ttykit: OURS, "commander, picocolors": WITH_PICOCOLORS },
  },
  "Start-up with one option, beside the lightest pair": {
    args: ["-p", "80", "-v"],
    programs: { ttykit: OURS, "mri, picocolors": MRI },
  },
  "Start-up with one option, beside a usual set": {
    args: ["-p", "80", "-v"],
    programs: { ttykit: OURS, "commander, chalk, string-width": WITH_CHALK },
  },
  "Start-up with 100 commands": {
    target: 1,
    args: "g3 c7 --own0 a --own1 --all0 b".split(" "),
    programs: { ttykit: OUR_TREE, commander: THEIR_TREE },
  },
  "Start-up of `--help`": {
    args: ["--help"],
    differs: true,
    programs: { ttykit: OURS, "commander, chalk, string-width": WITH_CHALK },
  },
  "Start-up of `ttykit/termcolor`": {
    target: 1.5,
    programs: {
      ttykit: 'import { green } from "ttykit/termcolor"; console.log(green("done"));',
      chalk: 'import chalk from "chalk"; console.log(chalk.green("done"));',
    },
  },
  "Start-up of `ttykit/prompts`, only the import": {
    target: 1.5,
    programs: {
      ttykit: 'import { select } from "ttykit/prompts";',
      "@clack/prompts": 'import { select } from "@clack/prompts";',
    },
  },
  // The libraries differ on the conjunct.
  "Start-up to the width of `👍🏽 नमस्ते`": { target: 0.8, differs: true, programs: firstWidth("👍🏽 नमस्ते") },
  "Start-up to the width of `👍🏽 नमस्ते`, from `ttykit/layout`": {
    target: 0.8,
    differs: true,
    programs: firstWidth("👍🏽 नमस्ते", "ttykit/layout"),
  },
};
