import { shared } from "../shared.js";
import type { ByteSource } from "../streams/byte-source.js";

/** A standard stream that text is written to. */
export type OutputStream = "stdout" | "stderr";

/** Stands in for the terminal under `startForTest`. Whatever in host/ would reach the real one asks for this first. */
export interface SimulatedTerminal {
  readonly rows: number;
  /** False where stdin carries data, and the keys reach only a question with `input: "terminal"`. */
  readonly isStdin: boolean;
  readonly keys: ByteSource;
  write(stream: OutputStream, text: string): void;
  /** Each of these holds until the returned function is called. */
  enterRawMode(): () => void;
  onInterrupt(listener: () => void): () => void;
  /** A test's fake timers could hold up a timer for ever, so these two take the place of ttykit's. */
  afterPause(listener: () => void): () => void;
  onTick(listener: () => void): () => void;
}

/** Stands in for the process while a command runs under test. */
export interface Simulation {
  readonly argv: readonly string[];
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly stdin: Uint8Array;
  readonly columns: number;
  readonly terminal?: SimulatedTerminal | undefined;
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

export function simulatedTerminal(): SimulatedTerminal | undefined {
  return session().simulation?.terminal;
}

/** Runs `work` in a session, whichever one led to it. */
export function runIn<Result>(owner: Session, work: () => Result): Result {
  return sessions.simulated ? sessions.simulated.run(owner, work) : work();
}

/** Ties a listener to the running session. An abort or a fake timer would call it in the session of the test. */
export function inThisSession(listener: () => void): () => void {
  const owner = session();
  return () => runIn(owner, listener);
}

/** As `shared`, except that each command under test has a value of its own. */
export function ofSession<Value>(name: string, create: () => Value): Value {
  const { simulation } = session();
  if (!simulation) return shared(name, create);
  const values = shared(`${name}.simulated`, () => new WeakMap<Simulation, Value>());
  if (!values.has(simulation)) values.set(simulation, create());
  return values.get(simulation) as Value;
}

/** Settings that a command under test takes over from the program, and changes only for itself. */
export function sessionSettings<Settings>(name: string): {
  get(): Settings | undefined;
  set(settings: Settings): void;
} {
  const bySession = shared(name, () => new WeakMap<Session, Settings>());
  return {
    get: () => bySession.get(session()) ?? bySession.get(sessions.real),
    set: (settings) => void bySession.set(session(), settings),
  };
}
