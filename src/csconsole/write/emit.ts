import { checkOneOf, invalidArgument } from "../../checks/arguments.js";
import { reasonOf } from "../../checks/quote.js";
import { TtykitError } from "../../errors.js";
import { exit } from "../../host/process/program.js";
import { type OutputStream, type Session, session } from "../../host/process/session.js";
import { errorCode } from "../../host/runtime.js";
import { writeToStream } from "../../host/streams/output.js";
import { isTerminal } from "../../host/terminal/inspect.js";

/** Options of {@link configureOutput}. */
export interface OutputOptions {
  /** What a closed stdout pipe does: `"exit"` quietly (the default), or `"throw"` an `OUTPUT_CLOSED` error. */
  readonly closedPipe?: "exit" | "throw" | undefined;
}

// The codes of a write to a pipe that its reader has closed. A pipe from a Node parent is a socket, which gives
// ECONNRESET, and on macOS also ENOTCONN or EPROTOTYPE. Windows gives EOF.
const CLOSED_PIPE_CODES = ["EPIPE", "ECONNRESET", "ENOTCONN", "EPROTOTYPE", "EOF"];

function failWrite(stream: OutputStream, cause: unknown): never {
  if (!CLOSED_PIPE_CODES.includes(errorCode(cause) ?? "")) {
    throw new TtykitError("WRITE_FAILED", `Cannot write to ${stream}: ${reasonOf(cause)}`, { cause });
  }
  if (stream === "stdout" && session().closedPipe === "exit") exit();
  throw new TtykitError("OUTPUT_CLOSED", `Cannot write to ${stream}: its reader has closed the pipe`, { cause });
}

function send(current: Session, stream: OutputStream, text: string): void {
  current.isLineOpen = !text.endsWith("\n");
  if (stream === "stderr") current.isStderrLineOpen = current.isLineOpen;
  try {
    writeToStream(stream, text);
  } catch (error) {
    failWrite(stream, error);
  }
}

/** Sends text to a stream, or to where it is redirected. Every writer of ttykit calls this. */
export function emit(stream: OutputStream, text: string): void {
  const current = session();
  current.flushBatch?.();
  if (text === "") return;
  // A live question or bar must make way for the text. Those of 0.1 set only `beforeWrite` for that.
  if (!current.writeAbove) current.beforeWrite?.(stream);
  const sink = stream === "stdout" ? current.stdoutSink : current.stderrSink;
  if (sink) sink(text);
  else if (current.writeAbove) current.writeAbove(stream, text, () => send(current, stream, text));
  else send(current, stream, text);
}

/** Whether a line on stderr would be joined to one that ttykit has left unfinished, there or on the same terminal. */
export function isLineOpen(): boolean {
  const current = session();
  return isTerminal("stdout") && isTerminal("stderr") ? current.isLineOpen : current.isStderrLineOpen;
}

/** Chooses how the writers treat a closed pipe. */
export function configureOutput({ closedPipe }: OutputOptions): void {
  if (closedPipe === undefined) return;
  checkOneOf('The option "closedPipe"', closedPipe, ["exit", "throw"]);
  session().closedPipe = closedPipe;
}

/**
 * Sends what ttykit writes to a stream to `sink`, until the returned function is called.
 * What the sink itself writes to that stream goes where the stream went before.
 *
 * @example const restore = redirectOutput("stdout", (text) => log.push(text));
 */
export function redirectOutput(stream: OutputStream, sink: (text: string) => void): () => void {
  checkOneOf("redirectOutput", stream, ["stdout", "stderr"]);
  if (typeof sink !== "function") throw invalidArgument("redirectOutput", "a function that takes the text", sink);
  const current = session();
  const key = stream === "stdout" ? "stdoutSink" : "stderrSink";
  const previous = current[key];
  let active = true;
  const redirect = (text: string): void => {
    // A sink that writes to this stream would call itself for ever, so the one before takes its place while it runs.
    const top = current[key];
    current[key] = previous;
    try {
      // Redirections can end in any order, so one that has ended may still be called by a later one. It passes the text
      // on.
      if (active) sink(text);
      else emit(stream, text);
    } finally {
      if (current[key] === previous) current[key] = top;
    }
  };
  current.flushBatch?.();
  current[key] = redirect;
  return () => {
    current.flushBatch?.();
    active = false;
    if (current[key] === redirect) current[key] = previous;
  };
}
