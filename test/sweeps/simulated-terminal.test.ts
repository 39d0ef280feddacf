// The screen of startForTest equals that of xterm, behind a real pty, after every key.
import { join } from "node:path";
import { startForTest } from "ttykit/testing";
import { expect, test, vi } from "vitest";
import { cleanEnv } from "../support/child.js";
import { startInPty } from "../support/pty.js";
import { seeded } from "../support/random.js";
import { wizard } from "./wizard-program.js";

/** Each name of `press`, with what xterm sends for it. */
const KEYS = [
  ["up", "\x1b[A"],
  ["down", "\x1b[B"],
  ["left", "\x1b[D"],
  ["home", "\x1b[H"],
  ["end", "\x1b[F"],
  ["pagedown", "\x1b[6~"],
  ["shift+tab", "\x1b[Z"],
  ["ctrl+left", "\x1b[1;5D"],
  ["alt+b", "\x1bb"],
  ["tab", "\t"],
  ["space", " "],
  ["backspace", "\x7f"],
  ["ctrl+w", "\x17"],
  ["escape", "\x1b"],
  ["enter", "\r"],
  ...[..."an1日"].map((character) => [character, character]),
];
/** These lead on from any state of any of the questions. */
const ONWARD = [
  ["ctrl+e", "\x05"],
  ["ctrl+u", "\x15"],
  ["1", "1"],
  ["enter", "\r"],
];

test.each(Array.from({ length: 24 }, (_, seed) => seed + 1))("seed %d", async (seed) => {
  const random = seeded(seed * 7919);
  const [columns, rows, isThemed] = [random.int(16, 90), random.int(3, 26), random.chance(0.5)];
  const env = { ...cleanEnv, TERM: "xterm", LC_ALL: random.pick(["C.UTF-8", "C.UTF-8", "C"]) };
  const program = join(import.meta.dirname, "wizard-program.js");
  const real = startInPty(process.execPath, [program, `${isThemed}`], { columns, rows, env });
  const app = startForTest(() => wizard(isThemed), { columns, rows, env });
  let isOver = false;
  void app.result.then(() => (isOver = true));
  const pressed: string[] = [];
  const compare = () =>
    vi.waitFor(() => expect(real.screen.visibleText(), pressed.join(" ")).toBe(app.screen()), {
      timeout: 30_000,
      interval: 2,
    });

  await app.waitFor("Name?");
  await compare();
  const keys = random.list(8, 8, () => [...random.list(5, 20, () => random.pick(KEYS)), ...ONWARD]).flat();
  for (const [name, sent] of [...keys, ["ctrl+c", "\x03"]]) {
    if (isOver) break;
    const before = app.screen();
    await app.press(name);
    pressed.push(name);
    // Nothing would show when a pause had made an Esc of no effect a key, and the next key would count as Alt with it.
    if (name !== "escape" || app.screen() !== before) real.type(sent);
    if (name === "space" && app.screen() === before) {
      // Nor would anything show that this has arrived. A key of no meaning keeps it from joining the next letter.
      await app.press("ctrl+g");
      real.type("\x07");
    }
    await compare();
  }
  expect((await app.result).status).toBe((await real.exited).status);
  await compare();
});
