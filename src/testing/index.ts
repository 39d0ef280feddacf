export { TtykitError, type TtykitErrorCode } from "../errors.js";
export { checkCommand } from "./check/check-command.js";
export type { CheckOptions } from "./check/example-problems.js";
export { runForTest } from "./run-for-test.js";
export type { TestOptions, TestResult } from "./simulated-run.js";
export { type StartOptions, startForTest, type TestApp } from "./start-for-test.js";
