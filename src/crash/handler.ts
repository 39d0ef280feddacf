import { checkFileName, checkFunction, checkOptions, invalidArgument } from "../checks/arguments.js";
import { isPromise } from "../checks/shapes.js";
import { sanitize } from "../checks/text-argument.js";
import { interruptAll } from "../endings/under-way.js";
import { ifPossible } from "../host/attempt.js";
import { absolutePath, isPath } from "../host/files/read-write.js";
import { type FatalOrigin, onFatalError } from "../host/process/fatal-errors.js";
import { programName } from "../host/process/main-script.js";
import { exit, onExit, setExitStatus } from "../host/process/program.js";
import { runIn, session, sessions } from "../host/process/session.js";
import { isWorker, runtimeProcess } from "../host/runtime.js";
import { shared } from "../host/shared.js";
import { writeToStream } from "../host/streams/output.js";
import { restoreTerminal } from "../host/terminal/restore.js";
import type { WebUrl } from "../host/web-types.js";
import { createReport, headline, type Report, renderLog } from "./report.js";
import { type CrashFiles, writeReport } from "./report-files.js";
import { clip, describeThrown, type Thrown } from "./thrown.js";

/** Options of {@link installCrashHandler}. */
export interface CrashOptions {
  /** Names the files and the default folder. The default is the name that the program was started by. */
  readonly app?: string | undefined;
  readonly version?: string | undefined;
  /** Where reports go. The default is the platform's per-user state folder. */
  readonly directory?: string | WebUrl | undefined;
  /** Called after the report is written. The exit waits up to five seconds for a promise that it returns. */
  readonly onCrash?: ((files: CrashFiles, error: unknown) => unknown) | undefined;
}

const CRASH_STATUS = 1;
const LONGEST_CALLBACK_MS = 5000;

const installed = /* @__PURE__ */ shared("crash-handler.1", () => ({ remove: undefined as (() => void) | undefined }));

/** Goes past any redirection, which may be what is broken. */
function say(text: string): void {
  ifPossible(() => writeToStream("stderr", text));
}

/** A program's file can have any name, and that must not stop it from starting. */
function defaultName(): string {
  const words = programName()?.match(/[\w.@+\u00c0-\u1fff\u2e80-\uffff-]+/g) ?? [];
  const name = [...words.join("-")].slice(0, 64).join("");
  return /^\.*$/.test(name) ? "program" : name;
}

function summary(error: Thrown): string {
  return sanitize(clip(headline(error), 300));
}

function announce(report: Report, directory: string | undefined): CrashFiles {
  try {
    const files = writeReport(report, directory);
    say(`${report.app} crashed: ${summary(report.error)}\nThe report is in ${sanitize(files.log as string)}\n`);
    return files;
  } catch (error) {
    say(`${renderLog(report)}\nThis report could not be saved: ${summary(describeThrown(error))}\n`);
    return { log: undefined, dump: undefined };
  }
}

function callAndExit(callback: () => unknown): void {
  const complain = (error: unknown): void => say(`onCrash failed too: ${summary(describeThrown(error))}\n`);
  const finish = (): never => exit(CRASH_STATUS);
  try {
    const result = callback();
    if (isPromise(result)) {
      setTimeout(finish, LONGEST_CALLBACK_MS);
      // The rest of the program runs on meanwhile, and may reach its own `process.exit(0)`.
      onExit((status) => status || setExitStatus(CRASH_STATUS));
      void Promise.resolve(result).catch(complain).then(finish);
      return;
    }
  } catch (error) {
    complain(error);
  }
  finish();
}

/**
 * Turns an uncaught exception or unhandled rejection into a report on disk, a short message and status 1.
 * The first installation in a process wins; the result tells whether this was it.
 *
 * @example installCrashHandler({ app: "notes", version: "1.2.0" })
 */
export function installCrashHandler(options: CrashOptions = {}): boolean {
  checkOptions("installCrashHandler", options);
  const { app, version, directory, onCrash } = options;
  if (app !== undefined) checkFileName('The option "app"', app);
  if (onCrash !== undefined) checkFunction('The option "onCrash"', onCrash);
  // A command under test must not take over the test runner's errors.
  if (installed.remove || !runtimeProcess() || session().simulation) return false;
  // An exit would end only the worker. Its errors reach the main thread, and the handler there.
  if (isWorker()) return false;
  if (directory !== undefined && !isPath(directory))
    throw invalidArgument('The option "directory"', "a path", directory);
  const folder = directory === undefined ? undefined : absolutePath(directory);
  const name = app ?? defaultName();
  let hasCrashed = false;
  const handle = (error: unknown, origin: FatalOrigin): void => {
    if (hasCrashed) return;
    hasCrashed = true;
    setExitStatus(CRASH_STATUS);
    restoreTerminal("failed");
    // The program runs on while `onCrash` does, and must start no further task or question.
    interruptAll();
    const files = announce(createReport(name, version, error, origin), folder);
    callAndExit(() => onCrash?.(files, error));
  };
  // Under runForTest, the exit would end only that run, and every later error would be ignored.
  installed.remove = onFatalError((error, origin) => runIn(sessions.real, () => handle(error, origin)));
  return true;
}

/** Gives errors back to the runtime, whichever copy of ttykit installed the handler. */
export function uninstallCrashHandler(): void {
  if (session().simulation) return;
  installed.remove?.();
  installed.remove = undefined;
}
