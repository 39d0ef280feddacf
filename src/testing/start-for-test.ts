import type { Invocation } from "../args/define/types/commands.js";
import { checkLimit, checkOptions, checkWholeNumber, invalidArgument, optionsArgument } from "../checks/arguments.js";
import { messageOf, quote } from "../checks/quote.js";
import { emit } from "../csconsole/write/emit.js";
import { INTERRUPTED_STATUS } from "../endings/interruption.js";
import { interruptAll } from "../endings/under-way.js";
import { realSeconds, realSleep } from "../host/process/real-time.js";
import { runIn } from "../host/process/session.js";
import { endSimulation } from "../host/process/simulate.js";
import { DEFAULT_COLUMNS, DEFAULT_ROWS } from "../host/terminal/inspect.js";
import { type Cause, restoreTerminal } from "../host/terminal/restore.js";
import type { NoInference } from "../values/no-inference.js";
import { runSimulated, sessionFor, type Tested, type TestOptions, type TestResult } from "./simulated-run.js";
import { inputOfKey } from "./terminal/key-names.js";
import { TestTerminal } from "./terminal/test-terminal.js";

/** Options of {@link startForTest}. With `stdin`, the keys reach only a question that has `input: "terminal"`. */
export interface StartOptions<Taken extends Invocation = Invocation> extends TestOptions<Taken> {
  /** The height of the terminal. The default is 24. */
  readonly rows?: number | undefined;
}

/** A program that runs on a simulated terminal. */
export interface TestApp {
  /** Settles when the program ends. `stdout` and `stderr` have all that it wrote, escapes included. */
  readonly result: Promise<TestResult>;
  /** What a person would see now, as plain text, with no spaces or empty rows at the ends. */
  screen(): string;
  /** Waits until the screen shows a text or matches a pattern. It rejects with the screen in its message. */
  waitFor(expected: string | RegExp, options?: { readonly timeout?: number | undefined }): Promise<void>;
  type(text: string): Promise<void>;
  /** Presses keys in turn, such as `"down"`, `"enter"`, `"space"`, `"ctrl+c"` or a single character. */
  press(...keys: string[]): Promise<void>;
}

/** Test runners give up after five seconds, and their message would not show the screen. */
const TIMEOUT_MS = 4000;
const POLL_MS = 2;
/** A real terminal's size is two numbers of 16 bits. */
const MOST_CELLS_ACROSS = 65_535;

/**
 * Starts a command or a function on a simulated terminal, in the test's process. Runs can overlap.
 *
 * @example const app = startForTest(create); await app.waitFor("Template?"); await app.press("down", "enter");
 */
export function startForTest<Taken extends Invocation>(
  command: Tested<Taken>,
  options: StartOptions<NoInference<Taken>> = {},
): TestApp {
  if (Object(command) !== command) throw invalidArgument("startForTest", "a command or a function", command);
  checkOptions("startForTest", options);
  const { columns = DEFAULT_COLUMNS, rows = DEFAULT_ROWS, stdin } = options;
  checkWholeNumber('The option "columns"', columns, 1, MOST_CELLS_ACROSS);
  checkWholeNumber('The option "rows"', rows, 1, MOST_CELLS_ACROSS);
  const terminal = new TestTerminal({ columns, rows }, stdin === undefined, () => {
    // SIGINT ends a process at once, so nothing more reaches the screen.
    terminal.close();
    runIn(session, () => endSimulation(INTERRUPTED_STATUS));
  });
  const session = sessionFor(options, terminal);
  /** How the program has ended, for a message. */
  let ending: string | undefined;
  const end = (description: string, cause?: Cause): void => {
    ending ??= description;
    runIn(session, () => {
      // Questions that were not awaited would reject as their terminal goes, which a real exit leaves no time for.
      interruptAll();
      restoreTerminal(cause);
    });
    terminal.close();
  };
  const result = runSimulated(command, options, {
    session,
    print: emit,
    conclude(status) {
      end(`ended with status ${status}`);
      return { ...terminal.written, status };
    },
  });
  // This also keeps a test that awaits the result later from meeting an unhandled rejection first.
  result.catch((error: unknown) => end(`threw ${quote(messageOf(error))}`, "failed"));

  async function waitFor(expected: string | RegExp, given?: { timeout?: number | undefined }): Promise<void> {
    const { timeout = TIMEOUT_MS } = optionsArgument("waitFor", given);
    if (typeof expected !== "string" && typeof expected?.test !== "function")
      throw invalidArgument("waitFor", "a text or a pattern", expected);
    checkLimit('The option "timeout"', timeout, 0);
    const deadline = realSeconds() + timeout / 1000;
    for (;;) {
      await terminal.settle();
      const shown = terminal.look();
      // `search` starts at the start each time, where `test` would go on after the last match of a global pattern.
      if (typeof expected === "string" ? shown.includes(expected) : shown.search(expected) >= 0) return;
      if (ending !== undefined || realSeconds() >= deadline) {
        const problem = ending ? `the program ${ending}` : `it did not come in ${timeout} ms`;
        const wanted = typeof expected === "string" ? quote(expected) : expected;
        throw new Error(`Waited for ${wanted}, but ${problem}. The screen shows:\n${shown}`);
      }
      await realSleep(POLL_MS);
    }
  }

  async function send(inputs: readonly string[]): Promise<void> {
    await terminal.settle();
    for (const input of inputs) {
      terminal.type(input);
      await terminal.settle();
    }
  }

  return {
    result,
    screen: () => terminal.look(),
    waitFor,
    async type(text) {
      if (typeof text !== "string") throw invalidArgument("type", "a text", text);
      await send([text]);
    },
    press: async (...keys) => send(keys.map(inputOfKey)),
  };
}
