// Writes docs/output.svg: the examples' real output, as a terminal emulator lays it out.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { Unicode11Addon } from "@xterm/addon-unicode11";
import xterm from "@xterm/headless";

const COLUMNS = 84;
const [CELL_WIDTH, CELL_HEIGHT, MARGIN] = [8.4, 19, 16];
const PALETTE = ["#45475a", "#f38ba8", "#a6e3a1", "#f9e2af", "#89b4fa", "#f5c2e7", "#94e2d5", "#cdd6f4"];
const COMMANDS = [
  ["highlight", "highlight.js", ""],
  ["invite", "typed-options.js", "--help"],
  ["invite", "typed-options.js", "--to ada@example.com --rol admin --days 90"],
];

const terminal = new xterm.Terminal({ cols: COLUMNS, rows: 100, convertEol: true, allowProposedApi: true });
terminal.loadAddon(new Unicode11Addon());
terminal.unicode.activeVersion = "11";
for (const [name, file, words] of COMMANDS) {
  const options = {
    cwd: new URL("../examples", import.meta.url),
    env: { FORCE_COLOR: "1", COLUMNS },
    encoding: "utf8",
  };
  const { stdout, stderr } = spawnSync(process.execPath, [file, ...words.split(" ").filter(Boolean)], options);
  await new Promise((done) => terminal.write(`\x1b[2m$\x1b[22m ${name} ${words}\n${stdout}${stderr}\n`, done));
}

function styleOf(cell) {
  const fill = cell.isFgDefault() ? "" : ` fill="${PALETTE[cell.getFgColor() % 8]}"`;
  return fill + (cell.isBold() ? ' font-weight="bold"' : "") + (cell.isDim() ? ' opacity=".65"' : "");
}

/** Each word and each wide character stands at its own column, so the picture does not depend on the font. */
function drawRow(line, row) {
  const runs = [];
  for (let column = 0; column < COLUMNS; column++) {
    const cell = line.getCell(column);
    const [text, style, last] = [cell.getChars().trim(), styleOf(cell), runs.at(-1)];
    if (text === "") continue;
    if (last?.style === style && last.column + last.length === column)
      Object.assign(last, { text: last.text + text, length: last.length + 1 });
    else runs.push({ column, text, style, length: 1 });
  }
  const escaped = (text) => text.replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);
  const spans = runs.map(
    ({ column, text, style }) =>
      `<tspan x="${(MARGIN + column * CELL_WIDTH).toFixed(1)}"${style}>${escaped(text)}</tspan>`,
  );
  return `<text y="${MARGIN + (row + 0.75) * CELL_HEIGHT}">${spans.join("")}</text>`;
}

const buffer = terminal.buffer.active;
const rows = Array.from({ length: buffer.cursorY - 1 }, (_, row) => drawRow(buffer.getLine(row), row));
const size = `width="${Math.round(COLUMNS * CELL_WIDTH + 2 * MARGIN)}" height="${rows.length * CELL_HEIGHT + 2 * MARGIN}"`;
writeFileSync(
  new URL("../docs/output.svg", import.meta.url),
  `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14" fill="#cdd6f4">
<title>A filter, a help text and usage errors made with ttykit</title>
<rect ${size} rx="8" fill="#1e1e2e"/>
${rows.join("\n")}
</svg>
`,
);
