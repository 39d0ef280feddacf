import loadSupportsColor from "lazy:supports-color";
import { checkOneOf, checkWholeNumber } from "../checks/arguments.js";
import { canReadVariable, environmentOf, osRelease, variable } from "../host/process/environment.js";
import { type OutputStream, session } from "../host/process/session.js";
import { hasWindowsConsole, isTerminal } from "../host/terminal/inspect.js";

/** How many colours there are: 0 none, 1 sixteen, 2 a palette of 256, 3 any RGB value. */
export type ColorLevel = 0 | 1 | 2 | 3;

export function checkColorLevel(level: ColorLevel, subject = "The colour level"): void {
  checkWholeNumber(subject, level, 0, 3);
}

/** Asks supports-color, which sees the process only through host/ and never sees argv. */
function supportedLevel(isTTY: boolean): number {
  // On Azure Pipelines, supports-color would give colours even to a dumb terminal.
  if (variable("TERM") === "dumb") return 0;
  // supports-color does not know that these terminals have colours. A name can go on, as in `foot-extra`.
  const unknownTerminals =
    /^(?:alacritty|contour|eterm|foot|ghostty|gnome|iterm2?|kitty|konsole|mintty|mlterm|ms-terminal|nsterm|putty|rio|st|terminator|terminology|tmux|vscode|vte)\b/i;
  const read = (name: string): string | undefined => {
    if (name === "FORCE_COLOR") return undefined;
    if (name !== "TERM") return variable(name);
    // Where Deno hides TERM, a terminal is taken to have the sixteen colours that nearly all have.
    return canReadVariable(name) ? variable(name)?.replace(unknownTerminals, "ansi") : "ansi";
  };
  const builtins = {
    env: environmentOf(read),
    argv: [],
    platform: hasWindowsConsole() ? "win32" : "other",
    release: () => osRelease() ?? "",
    isatty: () => false,
  };
  const support = loadSupportsColor(builtins)({ isTTY } as never, { sniffFlags: false });
  return support ? support.level : 0;
}

/** The level to use when colour is demanded, as by `--color=always`, whatever the stream is. */
export function forcedLevel(): ColorLevel {
  return Math.max(1, supportedLevel(true)) as ColorLevel;
}

function levelForcedBy(value: string): number {
  if (/^\d+$/.test(value)) return Math.min(Number(value), 3);
  if (/^(?:false|no|off|never|none)$/i.test(value)) return 0;
  return value === "true" ? 1 : forcedLevel();
}

function detectLevel(stream: OutputStream): number {
  const forced = variable("FORCE_COLOR")?.trim() ?? "";
  if (forced !== "") return levelForcedBy(forced);
  if (variable("NO_COLOR")) return 0;
  if ((variable("CLICOLOR_FORCE") || "0") !== "0") return forcedLevel();
  return variable("CLICOLOR") === "0" ? 0 : supportedLevel(isTerminal(stream));
}

export function stdoutLevel(): ColorLevel {
  const current = session();
  if (current.stdoutLevel < 0) current.stdoutLevel = detectLevel("stdout");
  return current.stdoutLevel as ColorLevel;
}

export function stderrLevel(): ColorLevel {
  const current = session();
  if (current.stderrLevel < 0) current.stderrLevel = detectLevel("stderr");
  return current.stderrLevel as ColorLevel;
}

/** The colour level of a stream. It is detected at first use, from the environment and the stream. */
export function colorLevel(stream: OutputStream = "stdout"): ColorLevel {
  checkOneOf("colorLevel", stream, ["stdout", "stderr"]);
  return stream === "stdout" ? stdoutLevel() : stderrLevel();
}

/**
 * Overrides detection for one stream, or for both. `undefined` goes back to detecting.
 *
 * @example setColorLevel(0) // as for a --no-color option
 */
export function setColorLevel(level: ColorLevel | undefined, stream?: OutputStream): void {
  if (level !== undefined) checkColorLevel(level, "setColorLevel");
  if (stream !== undefined) checkOneOf("setColorLevel", stream, ["stdout", "stderr"]);
  if (stream !== "stderr") session().stdoutLevel = level ?? -1;
  if (stream !== "stdout") session().stderrLevel = level ?? -1;
}
