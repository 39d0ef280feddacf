import { emit } from "../csconsole/emit.js";
import { exit } from "../host/process/program.js";
import { enterRawMode } from "../host/terminal/raw-mode.js";
import { trackTerminalChange } from "../host/terminal/restore.js";
import { canDraw, Frame, startFreshLine } from "./frame.js";
import { type Key, nextKey, takeKey } from "./keys.js";

/** Something that a person works on key by key. */
export interface Widget<Result> {
  /** Gives the result once a key has ended the work. Null is the end of input. */
  press(key: Key): { readonly result: Result | null } | undefined;
  /** With no cursor given, it is hidden. */
  view(): { readonly lines: readonly string[]; readonly cursor?: { row: number; column: number } };
  /** What stays on the screen, given the result if there is one. */
  record(result: Result | null): string;
}

const INTERRUPTED_STATUS = 130;
const HIDE_CURSOR = "\x1b[?25l";
const SHOW_CURSOR = "\x1b[?25h";
const MARK_PASTES = "\x1b[?2004h";
const STOP_MARKING_PASTES = "\x1b[?2004l";

/** Feeds a widget from the terminal on stdin, and leaves the terminal as it was on every way out. */
export async function interact<Result>(
  widget: Widget<Result>,
  signal: AbortSignal | undefined,
): Promise<Result | null> {
  const frame = canDraw() ? new Frame() : undefined;
  const hidesCursor = frame !== undefined && widget.view().cursor === undefined;
  let result: Result | null = null;
  const leaveRawMode = enterRawMode();
  const leaveRecord = trackTerminalChange(() => {
    if (frame) frame.replace(`${STOP_MARKING_PASTES}${hidesCursor ? SHOW_CURSOR : ""}${widget.record(result)}\r\n`);
    else emit("stderr", "\n");
  });
  try {
    if (frame) startFreshLine();
    emit("stderr", frame ? MARK_PASTES + (hidesCursor ? HIDE_CURSOR : "") : widget.record(null));
    for (;;) {
      // A paste is drawn once, not once for each key.
      let key: Key | null | undefined = takeKey();
      if (!key) {
        const { lines, cursor } = widget.view();
        frame?.draw(lines, cursor);
        key = await nextKey(signal);
      }
      if (key === null) return null;
      if (key.name === "interrupt") exit(INTERRUPTED_STATUS);
      const ending = widget.press(key);
      if (!ending) continue;
      result = ending.result;
      return result;
    }
  } finally {
    try {
      leaveRecord();
    } finally {
      leaveRawMode();
    }
  }
}
