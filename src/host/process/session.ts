import { shared } from "../shared.js";

/** A standard stream that text is written to. */
export type OutputStream = "stdout" | "stderr";

/** Stands in for the process while a command runs under test. */
export interface Simulation {
  readonly argv: readonly string[];
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly stdin: Uint8Array;
  readonly columns: number;
  status: number;
}

/**
 * The state of a program's standard streams. The process has one, and each command under test has its own.
 * Copies of 0.1 and 0.2 share it, so its members cannot be renamed.
 */
export interface Session {
  /** A colour level, or -1 until it is detected or set. */
  stdoutLevel: number;
  stderrLevel: number;
  /** Takes the text while the stream is redirected. */
  stdoutSink?: ((text: string) => void) | undefined;
  stderrSink?: ((text: string) => void) | undefined;
  closedPipe: "exit" | "throw";
  /** Writes what `writeLines` holds back. Whatever writes or waits for input calls it first. */
  flushBatch?: (() => void) | undefined;
  /** Takes what is live off the screen. A copy of 0.1 calls it before it writes, and sets it for its own bars. */
  beforeWrite?: ((stream: OutputStream) => void) | undefined;
  /** While something is live, runs each `write` of `text` so that it lands above. */
  writeAbove?: ((stream: OutputStream, text: string, write: () => void) => void) | undefined;
  /** Brings the screen up to date. A blocking read of a terminal calls it first. */
  beforeRead?: (() => void) | undefined;
  /** Called after each chunk that was read from a terminal, which has echoed it. */
  afterRead?: ((chunk: Uint8Array) => void) | undefined;
  /** Whether the last write to either stream, and the last to stderr, ended inside a line. */
  isLineOpen: boolean;
  isStderrLineOpen: boolean;
  /** csconsole's buffer of stdin. */
  input?: unknown;
  readonly simulation: Simulation | undefined;
}

export function createSession(simulation?: Simulation): Session {
  return {
    stdoutLevel: -1,
    stderrLevel: -1,
    closedPipe: "exit",
    isLineOpen: false,
    isStderrLineOpen: false,
    simulation,
  };
}

interface Sessions {
  readonly real: Session;
  /** Finds the session of the running test, once there has been one. */
  simulated: { getStore(): Session | undefined; run<Result>(session: Session, work: () => Result): Result } | undefined;
}

export const sessions: Sessions = /* @__PURE__ */ shared("sessions.1", () => ({
  real: createSession(),
  simulated: undefined,
}));

/** The session of the code that is running: that of a command under test, or else the process's. */
export function session(): Session {
  return sessions.simulated?.getStore() ?? sessions.real;
}

/** Runs `work` as the process itself, also when a command under test led to it. */
export function outsideTests(work: () => void): void {
  if (sessions.simulated) sessions.simulated.run(sessions.real, work);
  else work();
}
