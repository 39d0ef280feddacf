// Numbers the lines of files or stdin, colours what matches a pattern, and sums up on stderr.
//   git log -p | node examples/highlight.js 'TODO|FIXME'
import {
  createLineReader,
  dim,
  eformatLine,
  encodeUtf8,
  ewriteLine,
  printf,
  red,
  stderrColors,
  width,
  writeLines,
} from "ttykit";

const SAMPLE =
  "connect db.internal: ok\n設定を読み込み中: error 42\nGröße geprüft: ok\n🚀 deploy: error, retry: error\n";
const [source, ...files] = process.argv.slice(2);

function* highlighted(reader, pattern, tally) {
  for (const line of reader.lines()) {
    const shown = line.replace(pattern, (match) => {
      if (match !== "") tally.matches++;
      return red.bold(match);
    });
    yield printf("%s %s", dim(printf("%6d", ++tally.lines)), shown);
  }
}

try {
  const pattern = new RegExp(source ?? "error", "gu");
  const inputs =
    source === undefined
      ? [["sample", encodeUtf8(SAMPLE)]]
      : files.length
        ? files.map((file) => [file, file])
        : [["stdin", 0]];
  const tallies = inputs.map(([name, input]) => {
    const tally = { name, lines: 0, matches: 0 };
    writeLines(highlighted(createLineReader(input), pattern, tally));
    return tally;
  });
  const columns = Math.max(5, ...tallies.map(({ name }) => width(name)));
  ewriteLine(stderrColors.bold(printf("%-*s %10s %10s", columns, "input", "lines", "matches")));
  for (const { name, lines, matches } of tallies) eformatLine("%-*s %'10d %'10d", columns, name, lines, matches);
} catch (error) {
  ewriteLine(`${stderrColors.red("error:")} ${error.message}`);
  process.exitCode = 1;
}
