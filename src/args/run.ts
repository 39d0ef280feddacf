import { emit } from "../csconsole/write/emit.js";
import { variable } from "../host/process/environment.js";
import { programArguments } from "../host/process/program.js";
import type { OutputStream } from "../host/process/session.js";
import { terminalSize } from "../host/terminal/inspect.js";
import { colors, stderrColors } from "../termcolor/colors.js";
import { colorLevel, forcedLevel, setColorLevel } from "../termcolor/level.js";
import type { NoInference } from "../values/no-inference.js";
import { callHandlers } from "./call-handlers.js";
import { answerCompletion } from "./completion/answer.js";
import { COMPLETION_REQUEST } from "./completion/protocol.js";
import type { Scope } from "./define/scope/scope.js";
import type { Command, Invocation } from "./define/types/commands.js";
import { printWarnings, reportingFailure, setStatus } from "./failures.js";
import { loadConfigAsync } from "./parse/load-config.js";
import type { FaultyLine, OnMissing, Reading } from "./parse/reading.js";
import { earlyValues, resolve } from "./parse/resolve.js";
import { scanLineAndLoad } from "./parse/rewrite.js";
import type { LowerSources } from "./parse/sources/lower-sources.js";
import type { UsageError } from "./parse/usage-error.js";
import type { Scan } from "./parse/words/scan.js";
import { scanAndLoad } from "./parse/words/scanner.js";
import { reportMissingCommand } from "./parse/words/word-errors.js";
import { checkedRoot, lookupIn, type ParseOptions } from "./parse.js";
import { renderErrors } from "./render/error-report.js";
import type { Canvas } from "./render/help.js";
import { answerRequest } from "./requests.js";
import { offerUnknownCommand } from "./unknown-command.js";

/** Options of {@link run}. */
export interface RunOptions<Taken extends Invocation = Invocation> extends Pick<ParseOptions<Taken>, "config" | "env"> {
  /** The words after the program's name. The default is the real ones, as the default `env` is the real one. */
  readonly argv?: readonly string[] | undefined;
  /** With `askMissing` from `ttykit/prompts`, a person at the terminal is asked for what the line lacks. */
  readonly onMissing?: OnMissing | undefined;
}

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

function printErrors(errors: readonly UsageError[], scope: Scope): void {
  setStatus(scope.usageStatus);
  emit("stderr", renderErrors(errors, scope, canvasOf("stderr")));
}

/** Prints what a line asks for in place of a run, and tells whether it did ask. */
function printRequested(root: Command, scan: Scan, sources: LowerSources): boolean {
  applyColorOption(scan, sources);
  const answer = answerRequest(root, scan, () => canvasOf("stdout"));
  if (answer?.kind === "error") printErrors(answer.errors, scan.scope);
  else if (answer) emit("stdout", answer.text);
  return answer !== undefined;
}

/**
 * Parses the real command line and calls the hooks and the handler. Help goes to stdout; errors go to stderr and set
 * status 2, or `usageStatus`. What the handler throws rejects the promise, but a missing or bad answer to a prompt is printed like
 * `fail`.
 *
 * @example await run(serve);
 */
export async function run<Taken extends Invocation>(
  root: Command<Taken>,
  options: RunOptions<NoInference<Taken>> = {},
): Promise<void> {
  const { argv = programArguments(), env: variables, config: source, onMissing } = options as RunOptions;
  const env = lookupIn(variables) ?? variable;
  const knownAtOnce = { env, config: typeof source === "function" ? undefined : source };
  if (argv?.[0] === COMPLETION_REQUEST) return answerCompletion(root, argv, knownAtOnce);

  const loadSources = async (scan: Scan): Promise<LowerSources> => {
    const config = source && (await loadConfigAsync(scan, env, source));
    if (config && config !== knownAtOnce.config) applyColorOption(scan, { env, config });
    return { env, config };
  };
  const read = async (scan: Scan): Promise<Reading> => {
    const sources = await loadSources(scan);
    const byIndex: unknown[] = [];
    return { scan, sources, byIndex, result: resolve(scan, sources, byIndex) };
  };

  let scan = await scanLineAndLoad(checkedRoot(root, argv), argv, { stopsAtUnknownCommand: true });
  if (printRequested(root, scan, knownAtOnce)) return;
  if (scan.unknownCommand !== undefined) {
    const stopped = scan;
    const outcome = await reportingFailure(scan.scope, async () =>
      offerUnknownCommand(root, stopped, await loadSources(stopped)),
    );
    if (outcome === "faulty") printErrors(scan.errors, scan.scope);
    if (outcome !== "declined") return;
    scan = await scanAndLoad(scan.scope.root, scan.argv);
    if (printRequested(root, scan, knownAtOnce)) return;
  }
  // `parse` can give the words that `collectRest` gathered, but here there is no handler to give them to.
  if (scan.hasOperand && scan.scope.needsSubcommand) reportMissingCommand(scan);

  await reportingFailure(scan.scope, async () => {
    let reading = await read(scan);
    if (reading.result.kind === "error" && typeof onMissing === "function") {
      const line: FaultyLine = { typed: argv, reading, read };
      reading = ((await onMissing(line as never)) as Reading | undefined) ?? reading;
    }
    const { result, byIndex } = reading;
    if (result.kind === "error") return printErrors(result.errors, reading.scan.scope);
    if (result.warnings.length > 0) printWarnings(result.warnings, reading.scan.scope);
    await callHandlers(root, reading.scan, result, byIndex);
  });
}
