import { emit } from "../csconsole/write/emit.js";
import { withdrawerOfLaterWork } from "../endings/under-way.js";
import { variable } from "../host/process/environment.js";
import { programArguments, setExitStatus } from "../host/process/program.js";
import type { OutputStream } from "../host/process/session.js";
import { terminalSize } from "../host/terminal/inspect.js";
import { colors, stderrColors } from "../termcolor/colors.js";
import { colorLevel, forcedLevel, setColorLevel } from "../termcolor/level.js";
import type { NoInference } from "../values/no-inference.js";
import { callHandlers } from "./call-handlers.js";
import { answerCompletion } from "./completion/answer.js";
import { COMPLETION_REQUEST } from "./completion/protocol.js";
import type { Command, Invocation } from "./define/types/commands.js";
import { printWarnings, reportThrown } from "./failures.js";
import { loadConfigAsync } from "./parse/load-config.js";
import { earlyValues, resolve } from "./parse/resolve.js";
import type { LowerSources } from "./parse/sources/lower-sources.js";
import type { Scan } from "./parse/words/scan.js";
import { scanAndLoad } from "./parse/words/scanner.js";
import { reportMissingCommand } from "./parse/words/word-errors.js";
import { checkedRoot, lookupIn, type ParseOptions, renderRequest } from "./parse.js";
import { renderErrors } from "./render/error-report.js";
import type { Canvas } from "./render/help.js";

/** Options of {@link run}. */
export interface RunOptions<Taken extends Invocation = Invocation> extends Pick<ParseOptions<Taken>, "config" | "env"> {
  /** The words after the program's name. The default is the real ones, as the default `env` is the real one. */
  readonly argv?: readonly string[] | undefined;
}

const USAGE_STATUS = 2;

function canvasOf(stream: OutputStream): Canvas {
  return { columns: terminalSize(stream).columns, colors: stream === "stdout" ? colors : stderrColors };
}

/** Applies the option that `colorOption` adds. It is read by itself, since help and errors need it too. */
function applyColorOption(scan: Scan, sources: LowerSources): void {
  const { color } = scan.scope;
  const choice = color && earlyValues(scan, sources, "peek")(color);
  if (choice === "never") setColorLevel(0);
  if (choice !== "always") return;
  const forced = forcedLevel();
  // A demand for colour must not lower the level that FORCE_COLOR gave.
  for (const stream of ["stdout", "stderr"] as const) if (colorLevel(stream) < forced) setColorLevel(forced, stream);
}

/**
 * Parses the real command line and calls the hooks and the handler. Help goes to stdout; errors go to stderr and set
 * status 2. What the handler throws rejects the promise, but a missing or bad answer to a prompt is printed like
 * `fail`.
 *
 * @example await run(serve);
 */
export async function run<Taken extends Invocation>(
  root: Command<Taken>,
  options: RunOptions<NoInference<Taken>> = {},
): Promise<void> {
  const { argv = programArguments(), env: variables, config: source } = options as RunOptions;
  const env = lookupIn(variables) ?? variable;
  const knownAtOnce = { env, config: typeof source === "function" ? undefined : source };
  if (argv?.[0] === COMPLETION_REQUEST) return answerCompletion(root, argv, knownAtOnce);

  const scan = await scanAndLoad(checkedRoot(root, argv), argv);
  const { scope } = scan;
  applyColorOption(scan, knownAtOnce);
  if (scan.request) return emit("stdout", renderRequest(scan, canvasOf("stdout")));
  // `parse` can give the words that `collectRest` gathered, but here there is no handler to give them to.
  if (scan.hasOperand && scope.needsSubcommand) reportMissingCommand(scan);

  const withdrawWork = withdrawerOfLaterWork();
  try {
    const config = source && (await loadConfigAsync(scan, env, source));
    if (config && config !== knownAtOnce.config) applyColorOption(scan, { env, config });
    const byIndex: unknown[] = [];
    const result = resolve(scan, { env, config }, byIndex);
    if (result.kind === "error") {
      setExitStatus(USAGE_STATUS);
      return emit("stderr", renderErrors(result.errors, scope, canvasOf("stderr")));
    }
    if (result.warnings.length > 0) printWarnings(result.warnings, scope);
    await callHandlers(root, scan, result, byIndex);
  } catch (error) {
    withdrawWork();
    reportThrown(error, scope);
  }
}
