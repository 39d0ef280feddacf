// A run under test may set process.exitCode, which cannot be intercepted and would become the test runner's status.
// So each run starts with 0, and what was there is put back after the last.
import { shared } from "../shared.js";
import { onExit } from "./program.js";

type ExitCode = NodeJS.Process["exitCode"];

/** The program or a run, with the code that was set aside when the next run began. */
interface Holder {
  code?: ExitCode;
}

const held = /* @__PURE__ */ shared("exit-codes.1", () => ({
  program: {} as Holder,
  runs: [] as Holder[],
  stopGuarding: undefined as (() => void) | undefined,
}));

/** Sets `process.exitCode`, and gives what it was. */
function exchange(code: ExitCode): ExitCode {
  const { process } = globalThis;
  const old = process.exitCode || undefined;
  // Bun ignores an assignment of undefined, so 0 stands for it.
  if (old !== code) process.exitCode = code ?? 0;
  return old;
}

/** Lends `process.exitCode` to a run until `giveBack`. `take` tells what the run has set, and undoes it. */
export function borrowExitCode(): { take(): ExitCode; giveBack(): void } {
  const { program, runs } = held;
  const lender = runs.at(-1) ?? program;
  lender.code = exchange(undefined) ?? lender.code;
  // A test that fails can leave its run open for good. The failure that the test runner has noted would then be lost,
  // so it is put back at exit.
  const setAside = (): ExitCode => [program, ...runs].find(({ code }) => code)?.code;
  if (lender.code) held.stopGuarding ??= onExit((status) => status || exchange(setAside()));
  const run: Holder = {};
  runs.push(run);
  let restored: ExitCode;
  return {
    take() {
      if (runs.includes(run)) return exchange(undefined) ?? run.code;
      // A handler can catch what process.exit() throws, and set a code after its run has ended. That is undone too.
      if (runs.length === 0) exchange(restored);
      return undefined;
    },
    giveBack() {
      runs.splice(runs.indexOf(run), 1);
      restored = program.code;
      if (runs.length > 0) return;
      exchange(restored);
      held.stopGuarding?.();
      held.stopGuarding = program.code = undefined;
    },
  };
}
