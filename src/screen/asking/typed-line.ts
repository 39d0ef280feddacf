import { cancelled } from "../../endings/stop-errors.js";
import { isTerminal } from "../../host/terminal/inspect.js";
import { onSignal } from "../../host/terminal/signals.js";
import { decodeUtf8 } from "../../strings/utf8.js";
import { KeyModes } from "../keys/key-modes.js";
import { expectKeysAhead } from "../keys/keyboard.js";
import { type AskingOptions, hangUp, openKeyboard, pressInterrupt, say } from "./asking.js";

/** Asks a person who sees only plain lines, and lets the terminal edit the answer. Null is the end of input. */
export async function readTypedLine(prompt: string, options: AskingOptions = {}): Promise<string | null> {
  const { signal, input, onCancel } = options;
  signal?.throwIfAborted();
  const keyboard = openKeyboard(options);
  // Only raw mode gives up a line that has no end yet.
  const modes = new KeyModes(keyboard);
  const wasInterrupted = await keyboard.dropEarlyKeys().finally(modes.close);
  const { script } = keyboard;
  const isScripted = script.areLeft;
  script.close(keyboard.reader().buffer);
  if (wasInterrupted) pressInterrupt(options);
  signal?.throwIfAborted();

  const reading = new AbortController();
  const abort = (): void => reading.abort(signal?.reason);
  signal?.addEventListener("abort", abort);
  const stopListening = onCancel === "throw" ? onSignal("SIGINT", () => reading.abort(cancelled())) : undefined;
  let answer: string | null = null;
  try {
    say(prompt, options);
    answer = await keyboard.reader().readLineAsync({ signal: reading.signal });
    if (answer === null && script.endLastLine()) answer = decodeUtf8(script.next()).slice(0, -1);
    if (!isScripted) script.dropUnendedLine();
  } catch (error) {
    if (!keyboard.isGone) throw error;
  } finally {
    signal?.removeEventListener("abort", abort);
    stopListening?.();
    expectKeysAhead(answer !== null);
    const wasEchoed = answer !== null && !isScripted && (input === "terminal" || isTerminal("stderr"));
    if (!wasEchoed && !keyboard.isGone) say("\n", options);
  }
  return keyboard.isGone ? hangUp() : answer;
}
