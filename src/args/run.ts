import { emit } from "../csconsole/write/emit.js";
import { withdrawerOfLaterWork } from "../endings/under-way.js";
import { variable } from "../host/process/environment.js";
import { programArguments, setExitStatus } from "../host/process/program.js";
import type { OutputStream } from "../host/process/session.js";
import { terminalSize } from "../host/terminal/inspect.js";
import { colors, stderrColors } from "../termcolor/colors.js";
import type { NoInference } from "../values/no-inference.js";
import { applyColor, colorChoice } from "./apply-color.js";
import { callHandlers } from "./call-handlers.js";
import { answerCompletion } from "./completion/answer.js";
import { COMPLETION_REQUEST } from "./completion/request-word.js";
import type { Command, Invocation } from "./define/command-types.js";
import { printWarnings, reportThrown } from "./failures.js";
import { earlyValues } from "./parse/early-values.js";
import { loadConfigAsync } from "./parse/load-config.js";
import { resolve } from "./parse/resolve.js";
import { reportMissingCommand } from "./parse/word-errors.js";
import { lookupIn, type ParseOptions, renderRequest, scanLoading } from "./parse.js";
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

/**
 * Parses the real command line and calls the hooks and the handler. Help goes to stdout; errors go to stderr and set
 * status 2. What the handler throws rejects the promise, but a missing or bad answer to a prompt is printed like `fail`.
 *
 * @example await run(serve);
 */
export async function run<Taken extends Invocation>(
  root: Command<Taken>,
  options: RunOptions<NoInference<Taken>> = {},
): Promise<void> {
  const { argv = programArguments(), env: variables, config: source } = options as RunOptions;
  const env = lookupIn(variables) ?? variable;
  const readyConfig = typeof source === "function" ? undefined : source;
  if (argv?.[0] === COMPLETION_REQUEST)
    return answerCompletion(root, argv, async (words) => earlyValues(await scanLoading(root, words), env, readyConfig));

  const scanner = await scanLoading(root, argv);
  const { scope } = scanner;
  if (scope.color) applyColor(colorChoice(scanner, env, readyConfig));
  if (scanner.request) return emit("stdout", renderRequest(scanner, canvasOf("stdout")));
  // `parse` can give the words that `collectRest` gathered, but here there is no handler to give them to.
  if (scanner.hasOperand && scope.needsSubcommand) reportMissingCommand(scanner);

  const withdrawWork = withdrawerOfLaterWork();
  try {
    const config = source && (await loadConfigAsync(scanner, env, source));
    if (scope.color && config && config !== readyConfig) applyColor(colorChoice(scanner, env, config));
    const byIndex: unknown[] = [];
    const result = resolve(scanner, env, config, byIndex);
    if (result.kind === "error") {
      setExitStatus(USAGE_STATUS);
      return emit("stderr", renderErrors(result.errors, scope, canvasOf("stderr")));
    }
    if (result.warnings.length > 0) printWarnings(result.warnings, scope);
    await callHandlers(root, scanner, result, byIndex);
  } catch (error) {
    withdrawWork();
    reportThrown(error, scope);
  }
}
