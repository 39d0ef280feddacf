// A filter that numbers lines and colours what matches. With no input, it shows itself on a sample.
import {
  command,
  createLineReader,
  dim,
  encodeUtf8,
  ewriteLine,
  flag,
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

function* highlighted(reader, pattern, onlyMatching, tally) {
  for (const line of reader.lines()) {
    const before = tally.matches;
    const shown = line.replace(pattern, (match) => {
      if (match !== "") tally.matches++;
      return red.bold(match);
    });
    tally.lines++;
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
    encoding: option(string(), { valueName: "label", description: "Encoding of the input, such as windows-1252" }),
  },
  positionals: {
    pattern: positional((text) => new RegExp(text, "u"), {
      description: "A regular expression; leave it out to see a sample",
    }),
    files: positional(string(), { variadic: true, description: "Files to read, where - or none means stdin" }),
  },
  examples: ["git log -p | highlight 'TODO|FIXME'"],
  run({ pattern, files, ignoreCase, onlyMatching, encoding }, { fail }) {
    const matcher = new RegExp(pattern ?? "error", ignoreCase ? "giu" : "gu");
    const rows = (files.length > 0 ? files : [pattern ? "-" : "sample"]).map((name) => {
      const source = !pattern ? encodeUtf8(SAMPLE) : name === "-" ? 0 : name;
      const tally = { lines: 0, matches: 0 };
      try {
        writeLines(highlighted(createLineReader(source, { encoding }), matcher, onlyMatching, tally));
      } catch (error) {
        if (error instanceof TtykitError) fail(error.message);
        throw error;
      }
      return [name === "-" ? "stdin" : sanitize(name), printf("%'d", tally.lines), printf("%'d", tally.matches)];
    });
    const header = ["input", "lines", "matches"].map(stderrColors.bold);
    ewriteLine(table(rows, { header, align: ["left", "right", "right"] }));
  },
});

if (import.meta.main ?? process.argv[1] === import.meta.filename) await run(highlight);
