import type { Invocation } from "../args/define/types/commands.js";
import { checkOptions } from "../checks/arguments.js";
import type { NoInference } from "../values/no-inference.js";
import { runSimulated, sessionFor, type Tested, type TestOptions, type TestResult } from "./simulated-run.js";

/**
 * Runs a command or a function with streams, arguments and an environment of its own. Runs can overlap.
 * What it throws rejects the promise.
 *
 * @example const { stdout, status } = await runForTest(greet, { argv: ["--loud"], stdin: "Ada\n" });
 */
export async function runForTest<Taken extends Invocation>(
  command: Tested<Taken>,
  options: TestOptions<NoInference<Taken>> = {},
): Promise<TestResult> {
  // 0.1 took any other value that is no object for no options, so only null is refused.
  if (options === null) checkOptions("runForTest", options);
  const session = sessionFor(options);
  const written = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    session[`${stream}Sink`] = (text) => {
      written[stream] += text;
    };
  }
  return runSimulated(command, options, {
    session,
    print(stream, text) {
      session.flushBatch?.();
      written[stream] += text;
    },
    conclude: (status) => ({ ...written, status }),
  });
}
