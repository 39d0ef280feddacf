import { checkWholeNumber } from "../checks/arguments.js";
import { sanitize } from "../checks/sanitize.js";
import { emit } from "../csconsole/emit.js";
import { TtykitError } from "../errors.js";
import { variable } from "../host/process/environment.js";
import { programArguments, setExitStatus } from "../host/process/program.js";
import { type OutputStream, session } from "../host/process/session.js";
import { terminalSize } from "../host/terminal/inspect.js";
import { restoreTerminal } from "../host/terminal/restore.js";
import { colors, stderrColors } from "../termcolor/colors.js";
import { forcedLevel, setColorLevel } from "../termcolor/level.js";
import type { Command, RunContext } from "./define/command-types.js";
import type { Scope } from "./define/scope.js";
import type { Scanner } from "./parse/scanner.js";
import { resolveValue } from "./parse/typed-values.js";
import { lookupIn, type ParseOptions, resolve, scanLoading } from "./parse.js";
import { drawErrorLine, renderErrors } from "./render/error-report.js";
import { type Canvas, renderHelp, renderVersion } from "./render/help.js";

/** Options of {@link run}. */
export interface RunOptions extends Pick<ParseOptions, "config" | "env"> {
  /** The words after the program's name. The default is the real ones, as the default `env` is the real one. */
  readonly argv?: readonly string[] | undefined;
}

const USAGE_STATUS = 2;

/** What `fail` throws to leave a handler. */
class Failure extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

function canvasOf(stream: OutputStream): Canvas {
  return { columns: terminalSize(stream).columns, colors: stream === "stdout" ? colors : stderrColors };
}

function applyColorOption({ scope, givens }: Scanner): void {
  const when = scope.color && resolveValue(scope, scope.color, givens[scope.color.index], []);
  if (when === "always") setColorLevel(forcedLevel());
  if (when === "never") setColorLevel(0);
}

function setStatus(status: number): void {
  checkWholeNumber("An exit status", status, 0, 255);
  setExitStatus(status);
}

function fail(message: string, status = 1): never {
  throw new Failure(message, status);
}

async function callHandler(scope: Scope, values: Record<string, unknown>, context: RunContext): Promise<void> {
  try {
    await scope.definition.run?.(values, context);
  } catch (error) {
    // A missing or bad answer is the user's slip, and no fault of the program.
    const isSlip = error instanceof TtykitError && (error.code === "END_OF_INPUT" || error.code === "INVALID_ANSWER");
    if (!(isSlip || error instanceof Failure)) throw error;
    // A bar that stood below the message would look as if the work went on.
    if (!session().simulation) restoreTerminal();
    const message = error.message.split(/\r?\n/).map(sanitize).join("\n");
    emit("stderr", `${drawErrorLine(message, scope, { columns: Infinity, colors: stderrColors })}\n`);
    setStatus(error instanceof Failure ? error.status : 1);
  }
}

/**
 * Parses the real command line and calls the handler. Help goes to stdout; errors go to stderr and set status 2.
 * What the handler throws rejects the promise, but a missing or bad answer to a prompt is printed like `fail`.
 *
 * @example await run(serve);
 */
export async function run(root: Command, { argv = programArguments(), env, config }: RunOptions = {}): Promise<void> {
  const scanner = await scanLoading(root, argv);
  const { scope, request } = scanner;
  applyColorOption(scanner);
  if (request) return emit("stdout", (request === "help" ? renderHelp : renderVersion)(scope, canvasOf("stdout")));

  const result = resolve(scanner, lookupIn(env) ?? variable, config);
  if (result.kind === "error") {
    setExitStatus(USAGE_STATUS);
    return emit("stderr", renderErrors(result.errors, scope, canvasOf("stderr")));
  }
  // By now the config object has had its say.
  applyColorOption(scanner);
  const { values, path, sources, rest } = result;
  await callHandler(scope, values, { path, sources, rest, root, setStatus, fail });
}
