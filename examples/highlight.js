#!/usr/bin/env node
// A filter that numbers lines and colours what matches. With no input, it shows itself on a sample.
import {
  command,
  createLineReader,
  dim,
  encodeUtf8,
  ewriteLine,
  flag,
  isMain,
  option,
  positional,
  printf,
  red,
  run,
  sanitize,
  stderrColors,
  string,
  TtykitError,
  table,
  writeLines,
} from "ttykit";

const SAMPLE =
  "connect db.internal: ok\n設定を読み込み中: error 42\nGröße geprüft: ok\n🚀 deploy: error, retry: error\n";

const warn = (text) => ewriteLine(`${stderrColors.yellow("warning:")} ${text}`);

/** The library's advice names its own options, and this program's user has others. */
function explain(error, name) {
  if (error.code === "LINE_TOO_LONG")
    return `${name} has a line that is too long. For records that end with NUL, use -z`;
  if (error.code !== "INVALID_ENCODING") return error.message;
  return `${name} could be UTF-16 or records that end with NUL. Use -z, or --encoding with utf-16le, utf-16be or utf-8`;
}

function* highlighted(reader, pattern, { onlyMatching, records }, tally) {
  for (const line of reader.lines()) {
    const before = tally.matches;
    tally.lines++;
    // One warning is enough for a file in another encoding.
    if (!tally.isDamaged && line.includes("\ufffd")) {
      tally.isDamaged = true;
      warn(
        `line ${tally.lines} of ${tally.name} has unreadable bytes, shown as \ufffd. Name its encoding with --encoding`,
      );
    }
    const marked = line.replace(pattern, (match) => {
      if (match !== "") tally.matches++;
      return red.bold(match);
    });
    // A line end inside a record would pass for the start of another.
    const shown = records ? marked.replace(/[\r\n]/g, sanitize) : marked;
    if (!onlyMatching || tally.matches > before) yield printf("%s %s", dim(printf("%6d", tally.lines)), shown);
  }
}

export const highlight = command({
  name: "highlight",
  description: "Number the lines of files or stdin, colour what matches a pattern, and sum up on stderr.",
  colorOption: true,
  options: {
    ignoreCase: flag({ short: "i", description: "Match in any letter case" }),
    onlyMatching: flag({ short: "o", description: "Leave out lines with no match" }),
    records: flag({ short: "z", description: "Read records that end with NUL, as from find -print0" }),
    encoding: option(string(), { valueName: "label", description: "Encoding of the input, such as windows-1252" }),
  },
  positionals: {
    pattern: positional((text) => new RegExp(text, "u"), {
      description: "A regular expression; leave it out to see a sample",
    }),
    files: positional(string(), { variadic: true, description: "Files to read, where - or none means stdin" }),
  },
  examples: ["git log -p | highlight 'TODO|FIXME'", "git ls-files -z | highlight -oz test"],
  run({ pattern, files, ignoreCase, encoding, ...display }, { fail }) {
    const matcher = new RegExp(pattern ?? "error", ignoreCase ? "giu" : "gu");
    const options = { encoding, invalid: "replace", separator: display.records ? "\0" : undefined };
    let failures = 0;
    const rows = (files.length > 0 ? files : [pattern ? "-" : "sample"]).map((name) => {
      const source = !pattern ? encodeUtf8(SAMPLE) : name === "-" ? 0 : name;
      const tally = { name: name === "-" ? "stdin" : sanitize(name), lines: 0, matches: 0, isDamaged: false };
      let reader;
      try {
        reader = createLineReader(source, options);
        writeLines(highlighted(reader, matcher, display, tally));
      } catch (error) {
        if (!(error instanceof TtykitError)) throw error;
        // An unknown encoding or a failed write would be the same for every file.
        if (error.code === "WRITE_FAILED" || (!reader && error.code !== "READ_FAILED")) fail(error.message);
        warn(explain(error, tally.name));
        failures++;
      } finally {
        reader?.close();
      }
      return [tally.name, printf("%'d", tally.lines), printf("%'d", tally.matches)];
    });
    const header = ["input", "lines", "matches"].map(stderrColors.bold);
    ewriteLine(table(rows, { header, align: ["left", "right", "right"] }));
    if (failures > 0) fail(`${failures} of ${rows.length} inputs could not be read`);
  },
});

if (isMain(import.meta)) await run(highlight);
