import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runShell, shellArguments } from "../support/child.js";
import { scratchFolder } from "../support/files.js";
import { startInPty } from "../support/pty.js";

const LEVELS = `import * as t from "ttykit"; t.formatLine("levels %d %d", t.colorLevel("stdout"), t.colorLevel("stderr"));`;

async function onTerminal(line: string, source: string, env = {}) {
  const terminal = startInPty("sh", shellArguments(line, source), { env: { TERM: "xterm-256color", ...env } });
  await terminal.exited;
  return terminal.screen;
}

test.each([
  [{}, 0, 2],
  [{ COLORTERM: "truecolor" }, 0, 3],
  [{ TERM: "dumb" }, 0, 0],
  [{ TERM: "alacritty" }, 0, 1],
  [{ TERM: "foot-extra" }, 0, 1],
  [{ TERM: "tmux" }, 0, 1],
  [{ TERM: "tmux-256color" }, 0, 2],
  [{ TERM: "stv52" }, 0, 0],
  [{ COLORTERM: "truecolor", FORCE_COLOR: "1" }, 1, 1],
  [{ FORCE_COLOR: "0" }, 0, 0],
  [{ FORCE_COLOR: "yes", TERM: "xterm-256color" }, 2, 2],
  [{ FORCE_COLOR: "TRUE", TERM: "dumb", NO_COLOR: "1" }, 1, 1],
  [{ FORCE_COLOR: "off" }, 0, 0],
  [{ TF_BUILD: "True", AGENT_NAME: "agent" }, 1, 1],
  [{ TF_BUILD: "True", AGENT_NAME: "agent", TERM: "dumb" }, 0, 0],
  [{ FORCE_COLOR: "" }, 0, 2],
  [{ FORCE_COLOR: "3", NO_COLOR: "1" }, 3, 3],
  [{ NO_COLOR: "1", CLICOLOR_FORCE: "1" }, 0, 0],
  [{ NO_COLOR: "" }, 0, 2],
  [{ CLICOLOR_FORCE: "1", CLICOLOR: "0", TERM: "xterm" }, 1, 1],
  [{ CLICOLOR_FORCE: "0" }, 0, 2],
  [{ CLICOLOR: "0" }, 0, 0],
])("%j gives level %d on a pipe and %d on a terminal, whatever argv says", async (env, piped, terminal) => {
  expect(runShell("app --color=16m", LEVELS, { env }).stdout).toBe(`levels ${piped} ${piped}\n`);
  expect((await onTerminal("app --no-color", LEVELS, env)).text()).toContain(`levels ${terminal} ${terminal}`);
});

test("each stream has its own level", async () => {
  expect((await onTerminal("app | cat", LEVELS)).text()).toBe("levels 0 2");
  const log = join(scratchFolder(), "log");
  const source = `import * as t from "ttykit"; t.write(t.red("x")); t.ewrite(t.stderrColors.red("x"));`;
  expect((await onTerminal(`app 2>${log}`, source)).styleAt(0, 0)).toBe("fg1");
  expect(readFileSync(log, "utf8")).toBe("x");
});

test("setColorLevel comes before the environment", () => {
  const source = `import * as t from "ttykit"; t.setColorLevel(0, "stderr"); t.write(t.colors.level + " " + t.stderrColors.level);`;
  expect(runShell("app", source, { env: { FORCE_COLOR: "3" } }).stdout).toBe("3 0");
});

test.each([
  [{ LC_ALL: "de_DE.UTF-8" }, true],
  [{ LC_ALL: "C" }, false],
  [{ LC_ALL: "C.UTF-8", TERM: "linux" }, false],
])("supportsUnicode under %j is %s", (env, expected) => {
  const source = `import * as t from "ttykit"; t.write(String(t.supportsUnicode()));`;
  expect(runShell("app", source, { env }).stdout).toBe(String(expected));
});

test("enableVirtualTerminal tells which streams take escapes", async () => {
  const source = `import * as t from "ttykit"; t.write(JSON.stringify(t.enableVirtualTerminal()));`;
  expect((await onTerminal("app 2>/dev/null", source)).text()).toBe('{"stdout":true,"stderr":false}');
  expect(runShell("app", source).stdout).toBe('{"stdout":false,"stderr":false}');
});
