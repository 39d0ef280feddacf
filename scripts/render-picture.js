// Writes the pictures in docs/: the examples, run on a pseudo-terminal, as a terminal emulator lays them out.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { drawSvg } from "./svg.js";
import { createTerminal, start } from "./terminal.js";

const examples = fileURLToPath(new URL("../examples", import.meta.url));

/** The wizard's turns: what the screen shows, and the keys that are typed then. */
const TO_TEMPLATE = [
  [/my-app/, "\r"],
  [/folder\?/, "\r"],
];
const TO_TOOLS = [...TO_TEMPLATE, [/Template\?/, "\r"], [/Tools\?/, " \x1b[B\x1b[B"], [/❯ ◻ Tests[\s\S]*filter/]];
const TO_LICENCE = [...TO_TOOLS.slice(0, -1), [/❯ ◻ Tests/, " \r"]];
const wizard = (...turns) => ({ typed: "create", file: "wizard.js", turns });

// The README's program is saved inside the package, where it can import the package by name.
const readmeProgram = fileURLToPath(new URL("readme-program.js", import.meta.url));
const [, readmeSource] = /```ts\n(.*?)```/s.exec(readFileSync(new URL("../README.md", import.meta.url), "utf8"));
writeFileSync(readmeProgram, readmeSource);
process.on("exit", () => rmSync(readmeProgram));
const SERVICES = /Which services\?/;
const deploy = (words, ...turns) => ({ typed: `deploy ${words}`.trim(), file: readmeProgram, turns });

/** Each picture has panes side by side, and each pane has commands. One with `turns` is stopped after the last. */
const PICTURES = {
  "output.svg": {
    title: "The program's help, a mistyped option, its question and its end",
    columns: 56,
    panes: [
      [deploy("--help"), deploy("--stgae=live")],
      [
        deploy("", [SERVICES, " \x1b[B"], [/❯ ◻ api[\s\S]*filter/]),
        deploy("--stage live", [SERVICES, "\t\r"], [/now on/]),
      ],
    ],
  },
  "wizard.svg": {
    title: "A wizard at four moments: a refused name, a list with headings, a search and its end",
    columns: 52,
    panes: [
      [wizard([/my-app/, "My App\r"], [/hyphens/]), wizard(...TO_TEMPLATE, [/Desktop[\s\S]*filter/])],
      [
        wizard(...TO_LICENCE, [/❯ MIT/, "bsd"], [/◆ Licence\? bsd\n.*❯ BSD/]),
        wizard(...TO_LICENCE, [/❯ MIT/, "\r"], [/token/, "secret\r"], [/Yes[\s\S]*confirm/, "\r"], [/is ready/]),
      ],
    ],
  },
  "tasks.svg": {
    title: "Two chains of tasks, while they run and after one has failed",
    columns: 52,
    panes: [
      [{ typed: "release", file: "tasks.js", turns: [[/Test.*app\.test\.js[\s\S]*print\.min[\s\S]*Translate/]] }],
      [{ typed: "release --fail", file: "tasks.js" }],
    ],
  },
};

/** Each command has a screen of its own, so that a stopped one leaves no modes to the next. */
async function perform({ typed, file, turns = [] }, columns) {
  const terminal = createTerminal(columns, 100);
  terminal.write(`\x1b[2m$\x1b[22m ${typed}\r\n`);
  const child = start(terminal, [process.execPath, file, ...typed.split(" ").slice(1)], examples);
  for (const [pattern, keys] of turns) {
    await child.shows(pattern);
    if (keys) child.type(keys);
  }
  await (turns.length > 0 ? child.stop() : child.exited);
  const { active } = terminal.buffer;
  const lines = Array.from({ length: active.length }, (_, row) => active.getLine(row));
  return lines.slice(0, lines.findLastIndex((line) => line.translateToString(true) !== "") + 2);
}

for (const [name, { title, columns, panes }] of Object.entries(PICTURES)) {
  const drawn = [];
  for (const commands of panes) {
    const lines = [];
    for (const command of commands) lines.push(...(await perform(command, columns)));
    drawn.push(lines.slice(0, -1));
  }
  writeFileSync(new URL(`../docs/${name}`, import.meta.url), drawSvg(title, columns, drawn));
}
