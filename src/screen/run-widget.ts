import { emit } from "../csconsole/emit.js";
import { stdinReader } from "../csconsole/stdin.js";
import { isTerminal } from "../host/terminal/inspect.js";
import { canDraw, frameSize } from "./frame.js";
import { interact } from "./interact.js";
import type { Key, Widget } from "./widget.js";

/** Where keys come from: stdin, or the controlling terminal if stdin is not one. */
export type Input = "stdin" | "terminal";

export interface AskingOptions {
  readonly signal?: AbortSignal | undefined;
  readonly input?: Input | undefined;
  readonly onCancel?: "exit" | "throw" | undefined;
}

/** Who can answer: a person who sees widgets, a person who sees only plain lines, data on stdin, or nobody. */
export function audience(input: Input = "stdin"): "widgets" | "lines" | "piped" | "nobody" {
  if (isTerminal("stdin")) return canDraw() ? "widgets" : "lines";
  return input === "stdin" ? "piped" : "nobody";
}

/** Feeds a widget from the terminal, and leaves the terminal as it was on every way out. */
export async function runWidget<Result>(
  widget: Widget<Result>,
  { signal }: AskingOptions = {},
): Promise<Result | null> {
  const closing = new AbortController();
  let late: { result: Result | null } | undefined;
  const abort = (): void => closing.abort(signal?.reason);
  signal?.throwIfAborted();
  signal?.addEventListener("abort", abort);
  widget.open?.({
    finish(result) {
      late ??= { result };
      closing.abort();
    },
    fail: (error) => closing.abort(error),
    redraw() {},
    closed: closing.signal,
  });
  try {
    return await interact(
      {
        press: (key) => widget.press(key as Key),
        view: () => widget.view(frameSize()) as { lines: string[] },
        record: (result) => widget.record(late ? late.result : result, frameSize()),
      },
      closing.signal,
    );
  } catch (error) {
    if (late) return late.result;
    throw error;
  } finally {
    signal?.removeEventListener("abort", abort);
    closing.abort();
  }
}

/** Asks a person who sees only plain lines. Null is the end of input. */
export async function readTypedLine(prompt: string, { signal }: AskingOptions = {}): Promise<string | null> {
  emit("stderr", prompt);
  let answer: string | null = null;
  try {
    answer = await stdinReader().readLineAsync({ signal });
    return answer;
  } finally {
    if (answer === null || !isTerminal("stderr")) emit("stderr", "\n");
  }
}

/** Gives the terminal to a child until `work` settles. `work` gets the descriptors for the child's standard streams. */
export async function lendTerminal<Result>(
  work: (stdio: [number, number, number]) => Result | Promise<Result>,
  _options: Pick<AskingOptions, "input"> = {},
): Promise<Result> {
  return work([0, 2, 2]);
}
