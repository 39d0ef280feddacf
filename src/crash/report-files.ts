import { ifPossible } from "../host/attempt.js";
import { makeFolders, newestFirst } from "../host/files/folders.js";
import { absolutePath, createFile, createNumberedFile, readWhole, removeIfPossible } from "../host/files/read-write.js";
import { userFolder } from "../host/files/user-folders.js";
import { isPermitted } from "../host/runtime.js";
import { type Report, renderDump, renderLog } from "./report.js";

/** The files of a crash report. Each is undefined if it could not be written. */
export interface CrashFiles {
  /** The report for people. */
  readonly log: string | undefined;
  /** The same as JSON, with the runtime's diagnostics. */
  readonly dump: string | undefined;
}

const KEPT_REPORTS = 10;
const LARGEST_LOG_BYTES = 4_194_304;

/** A program's own files can have such names too, as in `app.20300102.log`. */
function isReport(path: string): boolean {
  const start = ifPossible(() => readWhole(path, LARGEST_LOG_BYTES))?.bytes?.subarray(0, 512);
  return /^.* crashed\n\nTime: /.test(new TextDecoder().decode(start));
}

function dumpBeside(log: string): string {
  return log.replace(/log$/, "json");
}

function prune(folder: string, app: string): void {
  const logs = newestFirst(
    folder,
    (name) => name.startsWith(`${app}.`) && /^\d+(-\d+)?\.log$/.test(name.slice(app.length + 1)),
  );
  for (const log of logs.filter(isReport).slice(KEPT_REPORTS)) [log, dumpBeside(log)].forEach(removeIfPossible);
}

/** Throws if not even the log can be written. */
export function writeReport(report: Report, directory: string | undefined): CrashFiles {
  const { app, pid } = report;
  const folder = directory ?? userFolder(app, "log");
  if (!isPermitted({ name: "write", path: folder })) throw new Error(`Deno needs --allow-write for ${folder}`);
  makeFolders(folder);
  // In a container, every run has the same process number.
  const pathOf = (number: number): string =>
    absolutePath(`${folder}/${app}.${pid}${number > 1 ? `-${number}` : ""}.log`);
  const log = createNumberedFile(pathOf, renderLog(report));
  const dump = ifPossible(() => {
    const path = dumpBeside(log);
    createFile(path, renderDump(report));
    return path;
  });
  ifPossible(() => prune(folder, app));
  return { log, dump };
}
