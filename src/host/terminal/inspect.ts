import { variable } from "../process/environment.js";
import { type OutputStream, session, simulatedTerminal } from "../process/session.js";
import { builtin, deno, isWindows, runtimeProcess } from "../runtime.js";
import { refreshSize } from "../unofficial/streams.js";

export const DEFAULT_COLUMNS = 80;
export const DEFAULT_ROWS = 24;

export function descriptorOf(stream: OutputStream | "stdin"): number {
  return stream === "stdout" ? 1 : stream === "stderr" ? 2 : 0;
}

export function isTerminal(stream: OutputStream | "stdin"): boolean {
  const { simulation } = session();
  if (simulation) return stream === "stdin" ? simulation.terminal?.isStdin === true : simulation.terminal !== undefined;
  if (!runtimeProcess()) return false;
  const descriptor = descriptorOf(stream);
  try {
    // Loading node:tty slows a program's start, so files and pipes are ruled out without it. That is not done on Deno,
    // which before 2.5 reports a terminal as a file.
    if (!isWindows() && !deno() && !builtin("node:fs").fstatSync(descriptor).isCharacterDevice()) return false;
  } catch {
    // node:tty has the last word on a descriptor that cannot be examined.
  }
  return isTerminalDescriptor(descriptor);
}

/** Whether a file's mode is that of a pipe or a socket. On Windows `isFIFO` is always false, but the mode is right. */
export function isPipeMode(mode: number): boolean {
  const type = mode & 0o170000;
  return type === 0o010000 || type === 0o140000;
}

/** Whether a stream is a pipe or a socket. */
export function isPipe(stream: OutputStream | "stdin"): boolean {
  try {
    return isPipeMode(builtin("node:fs").fstatSync(descriptorOf(stream)).mode);
  } catch {
    // On Windows, Deno can examine only files.
    return isWindows();
  }
}

/** The size of the terminal behind a stream. Elsewhere it is `COLUMNS` or 80, by 24. */
export function terminalSize(stream: OutputStream, refresh?: typeof refreshSize): { columns: number; rows: number } {
  const { simulation } = session();
  if (simulation) return { columns: simulation.columns, rows: simulation.terminal?.rows ?? DEFAULT_ROWS };
  const terminal = isTerminal(stream) ? runtimeProcess()?.[stream] : undefined;
  if (terminal) refresh?.(terminal);
  return { columns: terminal?.columns || declaredColumns(), rows: terminal?.rows || DEFAULT_ROWS };
}

function declaredColumns(): number {
  const declared = Number(variable("COLUMNS"));
  return Number.isInteger(declared) && declared > 0 ? declared : DEFAULT_COLUMNS;
}

/** The size of stderr's terminal at this moment. The runtime itself looks again only when the event loop runs. */
export function currentTerminalSize(): { columns: number; rows: number } {
  return terminalSize("stderr", refreshSize);
}

/** False also for a terminal that has closed. */
export function isTerminalDescriptor(descriptor: number): boolean {
  return simulatedTerminal() !== undefined || builtin("node:tty").isatty(descriptor);
}

/** Whether a terminal here is a Windows console. A simulated one is the same on every system. */
export function hasWindowsConsole(): boolean {
  return isWindows() && !simulatedTerminal();
}

/**
 * Whether a person may be typing into the pipe on stdin. That is so in mintty, the terminal of Git Bash, unless it gives
 * programs a console, which stderr would then be too.
 */
export function mayTypeIntoPipe(): boolean {
  const isMintty = isWindows() && !session().simulation && variable("TERM_PROGRAM") === "mintty";
  return isMintty && isPipe("stdin") && isPipe("stderr");
}
