import { cancelled } from "../../endings/stop-errors.js";
import { onAbort } from "../../host/on-abort.js";
import { isTerminal } from "../../host/terminal/inspect.js";
import { onSignal } from "../../host/terminal/signals.js";
import { decodeUtf8 } from "../../strings/utf8.js";
import { expectKeysAhead } from "../keys/keyboard.js";
import { type AskingOptions, hangUp, openKeyboard, say } from "./audience.js";
import { pressInterrupt } from "./interrupt.js";
import { KeyModes } from "./key-modes.js";

/** Asks a person who sees only plain lines, and lets the terminal edit the answer. Null is the end of input. */
export async function readTypedLine(prompt: string, options: AskingOptions): Promise<string | null> {
  const { signal, input, onCancel } = options;
  signal?.throwIfAborted();
  const keyboard = openKeyboard(options);
  // Outside raw mode the terminal keeps an unfinished line to itself, so early keys could not all be dropped.
  const modes = new KeyModes(keyboard);
  const wasInterrupted = await keyboard.dropEarlyKeys().finally(modes.close);
  const { script } = keyboard;
  const isScripted = script.areLeft;
  script.putBack(keyboard.reader().buffer);
  if (wasInterrupted) pressInterrupt(options);
  signal?.throwIfAborted();

  const reading = new AbortController();
  const stopWatchingSignal = onAbort(signal, () => reading.abort(signal?.reason));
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
    stopWatchingSignal();
    stopListening?.();
    expectKeysAhead(answer !== null);
    // Only the echo of a typed Enter ends the prompt's line, so in every other case it is ended here.
    const wasEchoed = answer !== null && !isScripted && (input === "terminal" || isTerminal("stderr"));
    if (!wasEchoed && !keyboard.isGone) say("\n", options);
  }
  return keyboard.isGone ? hangUp() : answer;
}
