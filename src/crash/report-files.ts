import { absolutePath, createFile, createNumberedFile, ifPossible, makeFolders } from "../host/files.js";
import { pruneFiles } from "../host/prune.js";
import { userFolder } from "../host/user-folders.js";
import { type Report, renderDump, renderLog } from "./report.js";

/** The files of a crash report. Each is undefined if it could not be written. */
export interface CrashFiles {
  /** The report for people. */
  readonly log: string | undefined;
  /** The same as JSON, with the runtime's diagnostics. */
  readonly dump: string | undefined;
}

const KEPT_REPORTS = 10;

function prune(folder: string, app: string): void {
  for (const ending of [/^\d+(-\d+)?\.log$/, /^\d+(-\d+)?\.json$/]) {
    pruneFiles(folder, (name) => name.startsWith(`${app}.`) && ending.test(name.slice(app.length + 1)), KEPT_REPORTS);
  }
}

/** Throws if not even the log can be written. */
export function writeReport(report: Report, directory: string | undefined): CrashFiles {
  const { app, pid } = report;
  const folder = directory ?? userFolder(app, "log");
  makeFolders(folder);
  // In a container, every run has the same process number.
  const pathOf = (number: number): string =>
    absolutePath(`${folder}/${app}.${pid}${number > 1 ? `-${number}` : ""}.log`);
  const log = createNumberedFile(pathOf, renderLog(report));
  const dump = ifPossible(() => {
    const path = log.replace(/log$/, "json");
    createFile(path, renderDump(report));
    return path;
  });
  ifPossible(() => prune(folder, app));
  return { log, dump };
}
