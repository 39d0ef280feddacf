#!/usr/bin/env node
// A whole tool: parser, prompts, progress, table, settings and crash reports. Try: node examples/tally.js count docs/*.md
import {
  bold,
  choice,
  command,
  completionCommand,
  createLineReader,
  flag,
  integer,
  isMain,
  loadAll,
  manPage,
  option,
  positional,
  printf,
  run,
  sanitize,
  string,
  TtykitError,
  table,
  terminalSize,
  write,
  writeLine,
} from "ttykit";
import { openStore, setting } from "ttykit/binstore";
import { installCrashHandler } from "ttykit/crash";
import { ask, confirm, progress, select } from "ttykit/prompts";

const APP = { app: "ttykit-tally", version: "1.0.0" };
const COLUMNS = ["lines", "words"];

const openSettings = () =>
  openStore({
    app: APP.app,
    settings: { sort: setting.choice(COLUMNS, { default: "lines" }), top: setting.uint16({ default: 10, min: 1 }) },
  });

function measure(file) {
  const sums = { file, lines: 0, words: 0 };
  for (const line of createLineReader(file, { invalid: "replace" }).lines()) {
    sums.lines++;
    sums.words += line.match(/\S+/g)?.length ?? 0;
  }
  return sums;
}

const count = command({
  description: "Count the lines and words of files",
  options: {
    sort: option(choice(COLUMNS), { short: "s", description: "The column to sort by" }),
    border: flag({ short: "b", description: "Draw lines around the cells" }),
  },
  positionals: { files: positional(string(), { variadic: true, required: true, description: "The files to read" }) },
  run({ files, sort, border }, { setStatus }) {
    const saved = openSettings().values();
    const column = sort ?? saved.sort;
    const bar = progress({ total: files.length, label: "Counting" });
    const results = [];
    for (const file of files) {
      try {
        results.push(measure(file));
      } catch (error) {
        if (!(error instanceof TtykitError)) throw error;
        bar.log(error.message);
        setStatus(1);
      }
      bar.advance();
    }
    bar.done();
    const rows = results
      .sort((a, b) => b[column] - a[column])
      .slice(0, saved.top)
      .map(({ file, lines, words }) => [sanitize(file), printf("%'d", lines), printf("%'d", words)]);
    const header = ["file", ...COLUMNS].map(bold);
    writeLine(table(rows, { header, align: ["left", "right", "right"], border, maxWidth: terminalSize().columns }));
  },
});

const setup = command({
  description: "Choose the defaults",
  async run() {
    const store = openSettings();
    store.set("sort", await select("Sort by?", COLUMNS, { default: store.get("sort") }));
    store.set("top", await ask("How many files?", { type: integer({ min: 1, max: 999 }), default: store.get("top") }));
    if (await confirm("Save?", { default: true })) store.save();
  },
});

const man = command({
  description: "Print the manual page",
  run: async (_, { root }) => write(manPage(await loadAll(root))),
});

export const tally = command({
  name: "tally",
  version: APP.version,
  description: "Find the longest of some text files.",
  colorOption: true,
  commands: { count, setup, man, completion: completionCommand() },
});

if (isMain(import.meta)) {
  installCrashHandler(APP);
  await run(tally);
}
