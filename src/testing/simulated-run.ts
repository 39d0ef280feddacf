// What `runForTest` and `startForTest` share: a command or a function, run in a session of its own.

import type { Command, Invocation } from "../args/define/types/commands.js";
import { type RunOptions, run } from "../args/run.js";
import { checkWholeNumber } from "../checks/arguments.js";
import { interruptAll } from "../endings/under-way.js";
import { captureConsole } from "../host/process/capture-console.js";
import { createSession, type OutputStream, type Session, type SimulatedTerminal } from "../host/process/session.js";
import { simulate } from "../host/process/simulate.js";
import { DEFAULT_COLUMNS } from "../host/terminal/inspect.js";
import { encodeUtf8 } from "../strings/utf8.js";
import { type ColorLevel, setColorLevel } from "../termcolor/level.js";
import type { NoInference } from "../values/no-inference.js";

/** Options of {@link runForTest}. By default there are no words, no variables and no input. */
export interface TestOptions<Taken extends Invocation = Invocation> extends RunOptions<Taken> {
  /** What stdin holds. Each prompt takes one line of it. */
  readonly stdin?: string | Uint8Array | undefined;
  /** The width of help, errors and `terminalSize`. The default is 80. */
  readonly columns?: number | undefined;
  /** The colour level of both streams. The default is what `env` gives. */
  readonly colorLevel?: ColorLevel | undefined;
  /** Also takes what `console`, `process.stdout.write` and `process.stderr.write` print during this run. */
  readonly captureConsole?: boolean | undefined;
}

/** What a command did under test. */
export interface TestResult {
  readonly stdout: string;
  readonly stderr: string;
  readonly status: number;
}

/** A command, or a function that stands for a program's main code. */
export type Tested<Taken extends Invocation> = Command<Taken> | (() => unknown);

export function sessionFor(options: Omit<TestOptions, "config">, terminal?: SimulatedTerminal): Session {
  const { argv = [], env = {}, stdin = "", columns = DEFAULT_COLUMNS } = options;
  checkWholeNumber('The option "columns"', columns, 1);
  const input = typeof stdin === "string" ? encodeUtf8(stdin) : stdin;
  return createSession({ argv, env, stdin: input, columns, terminal, status: 0 });
}

interface Run {
  readonly session: Session;
  /** Takes what `captureConsole` has caught. */
  print(stream: OutputStream, text: string): void;
  /** Called in the session when the run ends, unless it throws. */
  conclude(status: number): TestResult;
}

export async function runSimulated<Taken extends Invocation>(
  tested: Tested<Taken>,
  options: TestOptions<NoInference<Taken>>,
  { session, print, conclude }: Run,
): Promise<TestResult> {
  let hasReturned = false;
  const work = async (): Promise<void> => {
    setColorLevel(options.colorLevel);
    await (typeof tested === "function"
      ? tested()
      : run(tested, { config: options.config, onMissing: options.onMissing }));
    hasReturned = true;
  };
  const stopCapturing = options.captureConsole ? captureConsole(session, print) : undefined;
  try {
    return await simulate(session, work, (status) => {
      // The program's code cannot be stopped at an exit, but it must get no further answer and start no further task.
      if (!hasReturned) interruptAll();
      return conclude(status);
    });
  } finally {
    stopCapturing?.();
  }
}
