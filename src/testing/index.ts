export { TtykitError, type TtykitErrorCode } from "../errors.js";
export { runForTest, type TestOptions, type TestResult } from "./run-for-test.js";
