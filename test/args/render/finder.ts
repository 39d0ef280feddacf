import {
  byteSize,
  choice,
  command,
  count,
  duration,
  filePath,
  flag,
  integer,
  keyValue,
  option,
  positional,
  string,
  url,
} from "../../../src/index.js";

const under =
  (heading: string) =>
  (description: string, settings = {}) => ({ heading, description, ...settings });
const [matching, filters, walking, output, actions] = ["Matching", "Filters", "Walking", "Output", "Actions"].map(
  under,
);

/** A program of 40 options in several groups, with most of the settings that help shows. */
export const finder = command({
  name: "seek",
  description: "Find files by name.",
  details: "Hidden files, and those that an ignore file names, are passed over unless an option says otherwise.",
  version: "2.1.0",
  versionText: "2.1.0",
  builtins: { version: { short: "V" } },
  colorOption: true,
  usage: ["seek [options] [pattern] [folder]...", "seek [options] -x <word>... ';' [pattern]"],
  positionals: {
    pattern: positional(string(), {
      description: "A regular expression",
      details: "If it starts with a dash, put -- before it:\n  $ seek -- -draft",
    }),
    folders: positional(filePath({ mustExist: "directory" }), {
      variadic: true,
      valueName: "folder",
      defaultText: "the current folder",
      description: "Where to look",
    }),
  },
  options: {
    caseSensitive: flag(matching("Heed letter case", { short: "s", overrides: ["ignoreCase"] })),
    ignoreCase: flag(matching("Match in any letter case", { short: "i" })),
    glob: flag(matching("Read the pattern as a glob", { short: "g", conflicts: ["literal"] })),
    literal: flag(matching("Read the pattern as plain text", { short: "F" })),
    fullPath: flag(matching("Match the whole path", { short: "p" })),
    and: option(string(), matching("A further pattern", { repeat: true, valueName: "pattern" })),
    regex: flag(matching("Read the pattern as a regular expression", { deprecated: "it is the default" })),

    type: option(
      choice(["file", "folder", "link"]),
      filters("Only this kind of entry", {
        short: "t",
        repeat: true,
        details:
          "Links are judged by themselves, and not by what they lead to:\n  - a link to a folder is a link, unless --follow is given as well\n  - a broken link is always a link",
      }),
    ),
    extension: option(
      string(),
      filters("Only these endings", { short: "e", repeat: true, delimiter: ",", valueName: "ext" }),
    ),
    exclude: option(string(), filters("Leave out what matches", { short: "E", repeat: true, valueName: "glob" })),
    larger: option(byteSize(), filters("Only files above this size")),
    smaller: option(byteSize(), filters("Only files below this size", { default: 2 * 1024 ** 3 })),
    newer: option(duration(), filters("Only what changed within this time")),
    older: option(duration(), filters("Only what changed before that")),
    changed: option(
      string(),
      filters("Only what differs from a commit", { implicit: "HEAD", takesNext: true, valueName: "ref" }),
    ),
    owner: option(string(), filters("Only what this user owns", { short: "o", valueName: "user" })),
    mode: option(integer({ radix: 8 }), filters("Only with these permissions", { default: 0o444, valueName: "bits" })),

    hidden: flag(walking("Enter hidden files and folders", { short: "H" })),
    ignore: flag(walking("Heed ignore files", { default: true })),
    all: flag(walking("Pass over nothing", { short: "u", implies: { hidden: true, ignore: false } })),
    ignoreFile: option(filePath(), walking("A further ignore file")),
    follow: flag(walking("Follow symbolic links", { short: "L" })),
    oneFileSystem: flag(walking("Stay on one file system")),
    maxDepth: option(integer(), walking("Go no deeper", { short: "d", valueName: "n" })),
    minDepth: option(integer(), walking("Start at this depth", { valueName: "n" })),
    threads: option(
      integer(),
      walking("How many to use", { short: "j", valueName: "n", defaultText: "one for each core" }),
    ),
    timeout: option(duration(), walking("Give up after this time", { default: 90_000 })),

    absolute: flag(output("Print absolute paths", { short: "a" })),
    long: flag(output("Print sizes and dates too", { short: "l" })),
    print0: flag(output("End each path with NUL", { short: "0" })),
    links: flag(output("Make paths clickable", { optional: true })),
    limit: option(integer(), output("Stop after this many", { valueName: "n" })),
    quiet: flag(output("Print nothing, and only set the status", { short: "q" })),
    verbose: count(output("Say what is passed over", { short: "v" })),

    exec: option(
      string(),
      actions("Run a command for each entry", {
        short: "x",
        arity: "many",
        hyphenValues: true,
        terminator: ";",
        valueName: "word",
        details:
          "The syntax of placeholders is at https://example.com/seek/manual/running-commands#placeholders-and-quoting, with examples.",
      }),
    ),
    setEnv: option(keyValue(), actions("A variable for that command")),
    report: option(url({ protocols: ["https"] }), actions("Send the list there", { requires: ["token"] })),
    token: option(string(), actions("Signs the report", { secret: true, default: "hunter2", env: "SEEK_TOKEN" })),
  },
  examples: [
    { description: "Count the lines of each script", command: "seek -e js,ts -x wc -l ';'" },
    { description: "Find what is large and old", command: "seek --larger 100MB \\\n  --older 52w" },
  ],
  footer: "Report faults at https://example.com/seek/issues",
});
