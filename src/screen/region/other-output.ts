import { type OutputStream, session } from "../../host/process/session.js";
import { type Use, watchChildren } from "../../host/terminal/children.js";
import { isTerminal, isTerminalDescriptor } from "../../host/terminal/inspect.js";
import { interceptOutput } from "../../host/terminal/intercept.js";
import { type Display, isAsking } from "./display.js";

/** The hooks that send all other output above the frame. */
export interface OutputHooks {
  /** Keeps output back until `release`. */
  hold(): void;
  /** Runs `write` now, or in its turn if output is being held. */
  writeInTurn(write: () => void): void;
  /** Writes what was held, and holds no more. */
  release(): void;
  /** Gives way as to a child that uses the terminal so, until the returned function is called. */
  beforeChild(use: Use): () => void;
  /** Takes the hooks away. */
  remove(): void;
}

/**
 * Hooks ttykit's readers and writers, the standard streams, the console and the start of children. Each erases the
 * frame before it uses the terminal. `redraw` then brings the frame back, and `drawNow` does so even in a flood of
 * writes.
 */
export function hookOtherOutput(display: Display, redraw: () => void, drawNow: () => void): OutputHooks {
  const { pipeline, lastLine, children } = display;
  const terminalStreams: OutputStream[] = isTerminal("stdout") ? ["stdout", "stderr"] : ["stderr"];
  let held: (() => void)[] | undefined;

  function writeInTurn(write: () => void): void {
    if (held) held.push(write);
    else write();
  }

  function release(): void {
    const writes = held ?? [];
    held = undefined;
    for (const write of writes) write();
  }

  function writeAbove(stream: OutputStream, text: string | undefined, write: () => void): void {
    if (stream === "stdout" && pipeline && !display.isWriting) {
      pipeline.noteWrite();
      if (pipeline.isAboutToPrint(isAsking())) {
        display.clearForProcess();
        redraw();
      }
    }
    if (display.isWriting || !terminalStreams.includes(stream)) {
      write();
      return;
    }
    writeInTurn(() => {
      display.clearForOutput();
      try {
        display.writeUnhooked(write);
      } catch (error) {
        // A terminal that has closed stops only the drawing, so a line above the frame must not throw either.
        if (isTerminal(stream)) throw error;
      }
      lastLine.note(text, display.size.columns);
      // A half-written line may be a prompt whose answer the program reads next. A frame would be in the way of that
      // answer, so the redraw waits until the read has begun.
      if (lastLine.isUnfinished) queueMicrotask(redraw);
      else redraw();
    });
  }

  function beforeWriteOf01(stream: OutputStream): void {
    if (!terminalStreams.includes(stream)) return;
    display.clearFor01();
    queueMicrotask(redraw);
  }

  function beforeRead(): void {
    display.readsLines = true;
    // A half-written line is a prompt, and the answer must be typed right after it.
    if (lastLine.isUnfinished) display.clearForOutput();
    else drawNow();
  }

  function afterRead(): void {
    if (isAsking()) return;
    display.readsLines = true;
    // The line may have been typed below the frame or long before it, so it is not known where the frame is now.
    display.forgetFrame();
    redraw();
  }

  function beforeChild(use: Use): () => void {
    display.clearForProcess();
    children[use]++;
    // An open question would be drawn again at once, in the way of a child that blocks the program. So the redraw
    // waits.
    queueMicrotask(redraw);
    return () => {
      children[use]--;
      if (use === "takes") pipeline?.noteWrite();
      display.clearForProcess();
      redraw();
    };
  }

  const hooked = session();
  Object.assign(hooked, { writeAbove, beforeWrite: beforeWriteOf01, beforeRead, afterRead });
  const stopIntercepting = interceptOutput(pipeline ? ["stdout", "stderr"] : terminalStreams, writeAbove);
  const stopWatchingChildren = watchChildren(
    (descriptor) => isTerminalDescriptor(descriptor) || (descriptor === 1 && pipeline !== undefined),
    beforeChild,
  );
  return {
    hold() {
      held ??= [];
    },
    writeInTurn,
    release,
    beforeChild,
    remove() {
      stopIntercepting();
      stopWatchingChildren();
      hooked.writeAbove = hooked.beforeWrite = hooked.beforeRead = hooked.afterRead = undefined;
      release();
    },
  };
}
