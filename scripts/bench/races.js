// Work that is timed inside one process. Each race has a target, inputs, and a function for each contestant.
// Those in `aside` are shown, but do less work or are native code. With `alsoFresh` the race is run a second time, on
// strings that were just concatenated.
import { stripVTControlCharacters } from "node:util";
import ansis from "ansis";
import chalk from "chalk";
import fastPrintf from "fast-printf";
import truncatedWidth from "fast-string-truncated-width";
import fastStringWidth from "fast-string-width";
import { wrapAnsi as fastWrapAnsi } from "fast-wrap-ansi";
import pico from "picocolors";
import printj from "printj";
import sprintfJs from "sprintf-js";
import stringWidth from "string-width";
import stripAnsi from "strip-ansi";
import * as ttykit from "ttykit";
import wrapAnsi from "wrap-ansi";
import { cjk, emoji, many, paragraph, pick, random, sentence, word } from "./inputs.js";
import { commandLine, parsers } from "./parsers.js";
import { colouredLines, linesIn, paragraphsIn } from "./real-text.js";

const { Bun } = globalThis;
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

const STYLERS = { ttykit, picocolors: pico, ansis, chalk };
const PRINTFS = {
  ttykit: ttykit.printf,
  "fast-printf": fastPrintf.printf,
  "sprintf-js": sprintfJs.sprintf,
  printj: printj.sprintf,
};

const measuring = (target, inputs) => ({
  target,
  inputs,
  alsoFresh: true,
  contestants: () => ({
    ttykit: ttykit.width,
    "string-width": stringWidth,
    "fast-string-width": fastStringWidth,
    ...(Bun && { "Bun.stringWidth": Bun.stringWidth }),
  }),
  aside: ["Bun.stringWidth"],
});

const wrapping = (columns, inputs) => ({
  target: 4,
  inputs,
  contestants: () => ({
    ttykit: (text) => ttykit.wrap(text, columns),
    "wrap-ansi": (text) => wrapAnsi(text, columns, { hard: true }),
    "fast-wrap-ansi": (text) => fastWrapAnsi(text, columns, { hard: true }),
    ...(Bun && { "Bun.wrapAnsi": (text) => Bun.wrapAnsi(text, columns, { hard: true }) }),
  }),
  aside: ["Bun.wrapAnsi"],
  // Only ttykit breaks between CJK characters, so the lines differ. The others normalize their input.
  essence: (text) => stripVTControlCharacters(text).replace(/\s/g, "").normalize(),
});

/** The least that a table takes: each cell is measured once and padded. */
function bareTable(rows) {
  const widths = rows.map((row) => row.map((cell) => ttykit.width(cell)));
  const columns = widths.reduce((widest, row) => widest.map((most, column) => Math.max(most, row[column])));
  const rule = (left, middle, right) => left + columns.map((count) => "─".repeat(count + 2)).join(middle) + right;
  let text = rule("┌", "┬", "┐");
  for (let row = 0; row < rows.length; row++) {
    text += "\n│";
    for (let column = 0; column < columns.length; column++)
      text += ` ${rows[row][column]}${" ".repeat(columns[column] - widths[row][column])} │`;
  }
  return `${text}\n${rule("└", "┴", "┘")}`;
}

const tableRow = () => [
  word(),
  pick([ttykit.green, ttykit.red])(word()),
  `${random(1e6)}`,
  sentence(),
  cjk(1 + random(6)),
];
const tabulating = (target, rows) => ({
  target,
  inputs: () => many(4000 / rows, () => many(rows, tableRow)),
  contestants: () => ({ ttykit: (cells) => ttykit.table(cells, { border: true }), "a bare loop": bareTable }),
});

const ELLIPSIS = { limit: 40, ellipsis: "…" };
function truncateByPeer(line) {
  const { truncated, index } = truncatedWidth(line, ELLIPSIS);
  return truncated ? `${line.slice(0, index)}…` : line;
}

const truncating = (lines) => ({
  target: 1,
  // The peer gives only the ellipsis for a few lines, which would be no fair race.
  inputs: () => lines().filter((line) => truncateByPeer(line) !== "…"),
  alsoFresh: true,
  contestants: () => ({
    ttykit: (line) => ttykit.truncate(line, 40),
    "fast-string-truncated-width": truncateByPeer,
    ...(Bun && { "Bun.sliceAnsi": (line) => Bun.sliceAnsi(line, 0, 40, "…") }),
  }),
  aside: ["Bun.sliceAnsi"],
  // The peer leaves styles open where it cuts.
  essence: stripVTControlCharacters,
});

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
    alsoFresh: true,
    contestants: () =>
      mapValues(
        STYLERS,
        ({ red, green, bold }) =>
          (parts) =>
            red(`${parts[0]} ${green(parts[1])} ${bold(parts[2])}.`),
      ),
    // It does not reopen a style after a line end.
    aside: ["picocolors"],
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
  "Width of ASCII": measuring(
    1,
    () => linesIn(60, "eng")?.filter((line) => /^[ -~]+$/.test(line)) ?? many(4000, sentence),
  ),
  "Width of CJK with Hangul": measuring(
    4,
    () => linesIn(40, "cmn_hans", "jpn", "kor") ?? many(2000, () => cjk(10 + random(40))),
  ),
  "Width of emoji sequences": measuring(1.5, () =>
    many(2000, () => many(2 + random(8), () => emoji() + pick(["", " ", ` ${word()} `])).join("")),
  ),
  "`stripAnsi` of a coloured line": {
    target: 1,
    inputs: colouredLines,
    alsoFresh: true,
    contestants: () => ({
      ttykit: ttykit.stripAnsi,
      "strip-ansi": stripAnsi,
      ...(Bun && { "Bun.stripANSI": Bun.stripANSI }),
    }),
    aside: ["Bun.stripANSI"],
  },
  "`truncate` of a coloured line": truncating(colouredLines),
  "`truncate` of a coloured line after `✔`": truncating(() =>
    colouredLines().map((line) => `${ttykit.green("✔")} ${line}`),
  ),
  "Wrapping coloured, mixed text": wrapping(60, () => many(100, paragraph)),
  "Wrapping German at 50 columns": { ...wrapping(50, () => paragraphsIn("deu_1996")), alsoFresh: true },
  "Wrapping Russian": wrapping(60, () => paragraphsIn("rus")),
  "Wrapping Hindi": wrapping(60, () => paragraphsIn("hin")),
  "A bordered table of 100 rows": { ...tabulating(0.6, 100), alsoFresh: true },
  "A bordered table of 1,000 rows": tabulating(0.4, 1000),
  "Parsing eight words": { target: 1.5, inputs: () => many(2000, commandLine), alsoFresh: true, contestants: parsers },
};
