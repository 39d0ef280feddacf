import { expect, test } from "vitest";
import { TerminalScreen } from "../../src/testing/terminal/terminal-screen.js";
import { seeded } from "../support/random.js";
import { createScreen } from "../support/screen.js";

test("on any text and movement, cut anywhere between characters, the simulated screen shows what xterm does", async () => {
  const random = seeded(20);
  const sequence = () =>
    random.pick([
      `\x1b[${random.pick(["", 0, 1, 2, 30])}${random.pick([..."ABCDEFG"])}`,
      `\x1b[${random.int(1, 9)};${random.int(1, 20)}H`,
      `\r\x1b[${random.int(0, 9)}C\x1b[${random.pick(["", 1, 2])}${random.pick(["J", "K"])}`,
      "\x1b[31m",
      "\r\x1b7word\x1b8",
    ]);
  const pieces = ["a", "word ", "日本", "e\u0301", "✅", "\n", "\r", "\t", "\b", "\x07"];
  for (let round = 0; round < 300; round++) {
    const [columns, rows] = [random.int(5, 20), random.int(1, 8)];
    const [simulated, screen] = [new TerminalScreen({ columns, rows }), createScreen(columns, rows)];
    const text = random.list(1, 40, () => (random.chance(0.3) ? sequence() : random.pick(pieces))).join("");
    const cut = random.int(0, text.length);
    for (const part of [text.slice(0, cut), text.slice(cut)]) simulated.write(part);
    await screen.write(text);
    expect(simulated.text, JSON.stringify({ columns, rows, text })).toBe(screen.visibleText());
  }
});

test("a link is its text, and with wrapping off a long line stays on its row", () => {
  const simulated = new TerminalScreen({ columns: 4, rows: 2 });
  simulated.write("\x1b]8;;https://example.com\x07a\x1b]8;;\x07\x1b[?7lbcdef\x1b[?7h");
  expect(simulated.text).toBe("abcf");
});
