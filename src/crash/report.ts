import { sanitize } from "../checks/text-argument.js";
import { describeRuntime, diagnosticReport, type FatalOrigin } from "../host/process/fatal-errors.js";
import { describeThrown, type Thrown } from "./thrown.js";

export interface Report {
  readonly app: string;
  readonly version: string | undefined;
  readonly time: string;
  readonly pid: number;
  readonly runtime: string;
  readonly platform: string;
  readonly origin: FatalOrigin;
  readonly error: Thrown;
}

// Only what is known to be harmless is kept, so a section that a runtime adds later cannot leak.
const SAFE_SECTIONS = ["javascriptHeap", "resourceUsage", "uvthreadResourceUsage", "userLimits"];
const SAFE_HEADER = [
  ...["reportVersion", "nodejsVersion", "componentVersions", "glibcVersionRuntime", "wordSize"],
  ...["arch", "platform", "osName", "osRelease", "osVersion", "osMachine"],
];

export function createReport(app: string, version: string | undefined, thrown: unknown, origin: FatalOrigin): Report {
  return { app, version, time: new Date().toISOString(), ...describeRuntime(), origin, error: describeThrown(thrown) };
}

export function headline({ name, message, code }: Thrown): string {
  return [name, message].filter(Boolean).join(": ") + (code === undefined ? "" : ` [${code}]`);
}

function linesOf(error: Thrown, label: string): string[] {
  const inner = (error.errors ?? []).flatMap((item, index) => linesOf(item, `Error ${index + 1}: `));
  return [
    ...(label + headline(error)).split(/\r?\n/),
    ...error.stack.map((frame) => `    ${frame}`),
    ...inner.map((line) => `  ${line}`),
    ...(error.cause ? linesOf(error.cause, "Caused by: ") : []),
  ];
}

/** The report for people. */
export function renderLog({ app, version, time, pid, runtime, platform, origin, error }: Report): string {
  const lines = [
    `${version === undefined ? app : `${app} ${version}`} crashed`,
    "",
    `Time:     ${time}`,
    `Runtime:  ${runtime}`,
    `Platform: ${platform}`,
    `Process:  ${pid}`,
    `Origin:   ${origin === "uncaughtException" ? "uncaught exception" : "unhandled rejection"}`,
    "",
    ...linesOf(error, ""),
  ];
  return `${lines.map(sanitize).join("\n")}\n`;
}

function pick(from: unknown, keys: readonly string[]): object {
  return Object.fromEntries(Object.entries(from ?? {}).filter(([key]) => keys.includes(key)));
}

/** The report for programs. */
export function renderDump(report: Report): string {
  const full = diagnosticReport();
  const diagnostics = full && { header: pick(full.header, SAFE_HEADER), ...pick(full, SAFE_SECTIONS) };
  return `${JSON.stringify({ ...report, diagnostics }, undefined, 2)}\n`;
}
