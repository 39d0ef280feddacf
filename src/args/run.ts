import { emit } from "../csconsole/write/emit.js";
import { variable } from "../host/process/environment.js";
import { programArguments } from "../host/process/program.js";
import { colorLevel, forcedLevel, setColorLevel } from "../termcolor/level.js";
import type { NoInference } from "../values/no-inference.js";
import { callHandlers } from "./call-handlers.js";
import { answerCompletion } from "./completion/answer.js";
import { COMPLETION_REQUEST } from "./completion/protocol.js";
import type { Command, Invocation } from "./define/types/commands.js";
import { fail, printErrors, printWarnings, reportingFailure, setStatus } from "./failures.js";
import { loadConfigAsync } from "./parse/load-config.js";
import type { FaultyLine, OnMissing, Reading } from "./parse/reading.js";
import { allEarlyValues, earlyValues, listWarnings, resolve } from "./parse/resolve.js";
import { scanLineAndLoad } from "./parse/rewrite.js";
import type { LowerSources } from "./parse/sources/lower-sources.js";
import type { Scan } from "./parse/words/scan.js";
import { scanAndLoad } from "./parse/words/scanner.js";
import { reportMissingCommand } from "./parse/words/word-errors.js";
import { checkedRoot, lookupIn, type ParseOptions } from "./parse.js";
import { canvasOf } from "./render/canvas.js";
import { answerRequest } from "./requests.js";

/** Options of {@link run}. */
export interface RunOptions<Taken extends Invocation = Invocation> extends Pick<ParseOptions<Taken>, "config" | "env"> {
  /** The words after the program's name. The default is the real ones, as the default `env` is the real one. */
  readonly argv?: readonly string[] | undefined;
  /** With `askMissing` from `ttykit/prompts`, a person at the terminal is asked for what the line lacks. */
  readonly onMissing?: OnMissing | undefined;
}

/** One call of `run`. */
interface Run extends Pick<RunOptions, "config" | "onMissing"> {
  readonly root: Command;
  readonly typed: readonly string[];
  /** The environment, and the config unless a function gives that. */
  readonly knownAtOnce: LowerSources;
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

async function loadSources({ config: source, knownAtOnce }: Run, scan: Scan): Promise<LowerSources> {
  const { env } = knownAtOnce;
  const config = source && (await loadConfigAsync(scan, env, source));
  if (config && config !== knownAtOnce.config) applyColorOption(scan, { env, config });
  return { env, config };
}

async function runCommand(run: Run, first: Scan): Promise<void> {
  // `parse` can give the words that `collectRest` gathered, but here there is no handler to give them to.
  if (first.hasOperand && first.scope.needsSubcommand) reportMissingCommand(first);
  const read = async (scan: Scan): Promise<Reading> => {
    const sources = await loadSources(run, scan);
    const byIndex: unknown[] = [];
    return { scan, sources, byIndex, result: resolve(scan, sources, byIndex) };
  };
  let reading = await read(first);
  if (reading.result.kind === "error" && typeof run.onMissing === "function") {
    const line: FaultyLine = { typed: run.typed, reading, read };
    const answered = (await run.onMissing(line as never)) as Reading | undefined;
    if (answered?.scan) reading = answered;
  }
  const { scan, result, byIndex } = reading;
  if (result.kind === "error") return printErrors(result.errors, scan.scope);
  printWarnings(result.warnings, scan.scope);
  await callHandlers(run.root, scan, result, byIndex);
}

/** Calls `onUnknownCommand` with the word at which a scan has stopped, unless the words before it have a fault. */
async function offerUnknownCommand(run: Run, scan: Scan, name: string): Promise<void> {
  const { scope, argv, index, errors } = scan;
  const sources = await loadSources(run, scan);
  const values = scan.hasGivenUp ? {} : allEarlyValues(scan, sources);
  if (errors.length > 0) return printErrors(errors, scope);
  printWarnings(listWarnings(scan), scope);
  const context = { values, path: scope.path.slice(), root: run.root, setStatus, fail };
  const outcome = await scope.definition.onUnknownCommand?.(name, argv.slice(index), context);
  if (outcome === false) await follow(run, await scanAndLoad(scope.root, argv));
}

/** Does what a scanned line asks for. */
async function follow(run: Run, scan: Scan): Promise<void> {
  const { scope, unknownCommand } = scan;
  applyColorOption(scan, run.knownAtOnce);
  const answer = answerRequest(run.root, scan, () => canvasOf("stdout"));
  if (answer) return answer.kind === "error" ? printErrors(answer.errors, scope) : emit("stdout", answer.text);
  await reportingFailure(scope, () =>
    unknownCommand === undefined ? runCommand(run, scan) : offerUnknownCommand(run, scan, unknownCommand),
  );
}

/**
 * Parses the real command line and calls the hooks and the handler. Help goes to stdout; errors go to stderr and set
 * status 2, or `usageStatus`. What the handler throws rejects the promise, but a missing or bad answer to a prompt is
 * printed like `fail`.
 *
 * @example await run(serve);
 */
export async function run<Taken extends Invocation>(
  root: Command<Taken>,
  options: RunOptions<NoInference<Taken>> = {},
): Promise<void> {
  const { argv = programArguments(), env, config, onMissing } = options as RunOptions;
  const knownAtOnce = { env: lookupIn(env) ?? variable, config: typeof config === "function" ? undefined : config };
  if (argv?.[0] === COMPLETION_REQUEST) return answerCompletion(root, argv, knownAtOnce);
  const scan = await scanLineAndLoad(checkedRoot(root, argv), argv, { stopsAtUnknownCommand: true });
  await follow({ root, typed: argv, config, onMissing, knownAtOnce }, scan);
}
