// Draws the lines of an emulated terminal as SVG.
const [CELL_WIDTH, CELL_HEIGHT, MARGIN, GAP] = [8.4, 19, 16, 8];
const PALETTE = ["#45475a", "#f38ba8", "#a6e3a1", "#f9e2af", "#89b4fa", "#f5c2e7", "#94e2d5", "#cdd6f4"];
const [FOREGROUND, BACKGROUND] = ["#cdd6f4", "#1e1e2e"];
/** A font's own rails leave gaps between the rows. */
const STROKES = { "│": `v${CELL_HEIGHT}`, "└": `v${CELL_HEIGHT / 2}h${CELL_WIDTH / 2}` };

const escaped = (text) => text.replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);
const xOf = (column) => (MARGIN + column * CELL_WIDTH).toFixed(1);
const colorOf = (cell) => (cell.isFgDefault() ? FOREGROUND : PALETTE[cell.getFgColor() % 8]);
const opacityOf = (cell) => (cell.isDim() ? ' opacity=".65"' : "");

function styleOf(cell) {
  const fill = cell.isInverse() ? BACKGROUND : colorOf(cell);
  return (
    (fill === FOREGROUND ? "" : ` fill="${fill}"`) + (cell.isBold() ? ' font-weight="bold"' : "") + opacityOf(cell)
  );
}

/** Each word, mark and wide character stands at its own column, so the picture does not depend on the font. */
function drawRow(line, row) {
  const top = MARGIN + row * CELL_HEIGHT;
  const runs = [];
  let shapes = "";
  for (let column = 0; column < line.length; column++) {
    const cell = line.getCell(column);
    const [text, style, last] = [cell.getChars().trim(), styleOf(cell), runs.at(-1)];
    if (cell.isInverse())
      shapes += `<path d="M${xOf(column)} ${top}h${Math.ceil(CELL_WIDTH + 0.5)}v${CELL_HEIGHT}H${xOf(column)}" fill="${colorOf(cell)}"/>`;
    if (text in STROKES)
      shapes += `<path d="M${xOf(column + 0.5)} ${top}${STROKES[text]}" fill="none" stroke="${colorOf(cell)}"${opacityOf(cell)}/>`;
    else if (text !== "" && last?.style === style && last.column + last.length === column)
      Object.assign(last, { text: last.text + text, length: last.length + 1 });
    else if (text !== "") runs.push({ column, text, style, length: 1 });
  }
  const spans = runs.map(({ column, text, style }) => `<tspan x="${xOf(column)}"${style}>${escaped(text)}</tspan>`);
  return `${shapes}<text y="${top + 0.75 * CELL_HEIGHT}">${spans.join("")}</text>`;
}

/** `panes` stand side by side, and each is a list of lines. */
export function drawSvg(title, columns, panes) {
  const width = Math.round(columns * CELL_WIDTH + 2 * MARGIN);
  const height = Math.max(...panes.map((lines) => lines.length)) * CELL_HEIGHT + 2 * MARGIN;
  const groups = panes.map(
    (lines, index) => `<g transform="translate(${index * (width + GAP)})">
<rect width="${width}" height="${height}" rx="8" fill="${BACKGROUND}"/>
${lines.map(drawRow).join("\n")}
</g>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${panes.length * (width + GAP) - GAP}" height="${height}" font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14" fill="${FOREGROUND}">
<title>${title}</title>
${groups.join("\n")}
</svg>
`;
}
