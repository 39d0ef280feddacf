import { expect, test } from "vitest";
import { Frame } from "../../src/screen/region/frame.js";
import { seeded } from "../support/random.js";
import { createScreen } from "../support/screen.js";

const SIZE = { columns: 20, rows: 8 };

test("a redraw sends only the lines that changed", () => {
  const frame = new Frame();
  const draw = (...lines: string[]) => frame.draw(lines, { row: 2, column: 0 }, SIZE);
  draw("one", "two", "three");
  expect(draw("one", "two", "three")).toBe("");
  expect(draw("one", "TWO", "three").match(/one|two|three/gi)).toEqual(["TWO"]);
});

test("each frame shows its lines and its cursor, whatever came before it", async () => {
  const random = seeded(5);
  const screen = createScreen(SIZE.columns, SIZE.rows);
  const frame = new Frame();
  await screen.write("above\n");
  for (let round = 0; round < 300; round++) {
    const lines = random.list(1, SIZE.rows, () => random.pick(["", "a", "日本語", "the longest of them"]));
    const cursor = { row: random.int(0, lines.length - 1), column: random.int(0, 3) };
    await screen.write((random.chance(0.1) ? frame.erase(SIZE) : "") + frame.draw(lines, cursor, SIZE));
    const { baseY, cursorX, cursorY } = screen.terminal.buffer.active;
    expect(screen.text()).toBe(["above", ...lines].join("\n").trimEnd());
    expect({ row: baseY + cursorY - 1, column: cursorX }).toEqual(cursor);
  }
});
