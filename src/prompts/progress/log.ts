import { harmlessBlock } from "../../cells/harmless.js";
import { stripAnsi, width } from "../../cells/width.js";
import { optionsArgument } from "../../checks/arguments.js";
import { toText } from "../../checks/quote.js";
import { currentTerminalSize } from "../../host/terminal/inspect.js";
import { box } from "../../layout/table/box.js";
import { wrapLines } from "../../layout/wrap.js";
import { hanging, leadOf, roomIn } from "../../screen/fit.js";
import { type MarkName, type StyleRole, styled } from "../../screen/theme.js";
import { stderrLevel } from "../../termcolor/level.js";
import { supportsUnicode } from "../../termcolor/unicode.js";
import { type Outlet, outletFor } from "./outlet.js";

/** Lines on stderr in the look of the questions, above whatever is live. The setting `display` rules them. */
export interface Log {
  /** Starts a wizard, or a part of one. */
  heading(text: string): void;
  info(text: string): void;
  success(text: string): void;
  /** This and `error` are written even under `display: "none"`. */
  warn(text: string): void;
  error(text: string): void;
  /** Writes a box, wrapped to the terminal. */
  note(text: string, options?: { readonly title?: string | undefined }): void;
}

function room(): number {
  return roomIn(currentTerminalSize()).columns;
}

function send(outlet: Outlet, text: string): void {
  outlet.write(stderrLevel() > 0 ? text : stripAnsi(text));
}

function writeMarked(name: MarkName, text: string, role?: StyleRole): void {
  const chosen = outletFor(undefined);
  const outlet = chosen.form === "none" && (name === "warning" || name === "failed") ? outletFor("auto") : chosen;
  const lead = leadOf(name);
  const shown = harmlessBlock(toText(text));
  // A log is searched by its lines, so only a terminal gets them wrapped.
  const columns = outlet.form === "live" ? Math.max(2, room() - width(lead)) : Infinity;
  send(outlet, hanging(lead, wrapLines(role ? styled(role, shown) : shown, columns)));
}

/**
 * Lines on stderr in the look of the questions.
 *
 * @example log.heading("Create a project"); log.warn("No git here"); log.note("cd demo", { title: "Next" });
 */
export const log: Log = {
  heading: (text) => writeMarked("heading", text, "title"),
  info: (text) => writeMarked("info", text),
  success: (text) => writeMarked("done", text),
  warn: (text) => writeMarked("warning", text),
  error: (text) => writeMarked("failed", text),
  note(text, options) {
    const { title = "" } = optionsArgument("log.note", options);
    const drawn = box(harmlessBlock(toText(text)), {
      title: styled("title", harmlessBlock(toText(title))),
      maxWidth: room(),
      border: supportsUnicode() ? "round" : "ascii",
      borderColor: (line) => styled("muted", line),
    });
    send(outletFor(undefined), drawn);
  },
};
