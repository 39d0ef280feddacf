import type { Command, Invocation } from "../args/define/types/commands.js";
import { type RunOptions, run } from "../args/run.js";
import { checkOptions, checkWholeNumber } from "../checks/arguments.js";
import { captureConsole } from "../host/process/capture-console.js";
import { createSession } from "../host/process/session.js";
import { simulate } from "../host/process/simulate.js";
import { encodeUtf8 } from "../strings/utf8.js";
import { type ColorLevel, setColorLevel } from "../termcolor/level.js";
import type { NoInference } from "../values/no-inference.js";

/** Options of {@link runForTest}. By default there are no words, no variables and no input. */
export interface TestOptions<Taken extends Invocation = Invocation> extends RunOptions<Taken> {
  /** What stdin holds. Each prompt takes one line of it. */
  readonly stdin?: string | Uint8Array | undefined;
  /** The width of help, errors and `terminalSize`. The default is 80. */
  readonly columns?: number | undefined;
  /** The colour level of both streams. The default is what `env` gives on a pipe. */
  readonly colorLevel?: ColorLevel | undefined;
  /** Also takes what `console`, `process.stdout.write` and `process.stderr.write` print during this run. */
  readonly captureConsole?: boolean | undefined;
}

/** What a command did under {@link runForTest}. */
export interface TestResult {
  readonly stdout: string;
  readonly stderr: string;
  readonly status: number;
}

/**
 * Runs a command with streams, arguments and an environment of its own. Runs can overlap.
 * What the handler throws rejects the promise.
 *
 * @example const { stdout, status } = await runForTest(greet, { argv: ["--loud"], stdin: "Ada\n" });
 */
export async function runForTest<Taken extends Invocation>(
  command: Command<Taken>,
  options: TestOptions<NoInference<Taken>> = {},
): Promise<TestResult> {
  // 0.1 took any other value that is no object for no options, so only null is refused.
  if (options === null) checkOptions("runForTest", options);
  const { argv = [], env = {}, stdin = "", columns = 80, colorLevel, config } = options;
  checkWholeNumber('The option "columns"', columns, 1);
  const input = typeof stdin === "string" ? encodeUtf8(stdin) : stdin;
  const simulated = createSession({ argv, env, stdin: input, columns, status: 0 });
  const written = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    simulated[`${stream}Sink`] = (text) => {
      written[stream] += text;
    };
  }
  const work = async (): Promise<void> => {
    setColorLevel(colorLevel);
    await run(command, { config });
  };
  const stopCapturing = options.captureConsole
    ? captureConsole(simulated, (stream, text) => {
        simulated.flushBatch?.();
        written[stream] += text;
      })
    : undefined;
  try {
    return await simulate(simulated, work, (status) => ({ ...written, status }));
  } finally {
    stopCapturing?.();
  }
}
