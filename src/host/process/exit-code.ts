// process.exitCode cannot be intercepted. So each run under test starts with 0, and what was there is put back later.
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

function exchange(code: ExitCode): ExitCode {
  const { process } = globalThis;
  const old = process.exitCode || undefined;
  // Bun ignores undefined.
  if (old !== code) process.exitCode = code ?? 0;
  return old;
}

/** Lends `process.exitCode` to a run until `giveBack`. `take` tells what the run has set, and undoes it. */
export function borrowExitCode(): { take(): ExitCode; giveBack(): void } {
  const { program, runs } = held;
  const lender = runs.at(-1) ?? program;
  lender.code = exchange(undefined) ?? lender.code;
  // A test runner that has noted a failure must not pass because a later run hangs.
  if (program.code) held.stopGuarding ??= onExit((status) => status || exchange(program.code));
  const run: Holder = {};
  runs.push(run);
  let left: ExitCode;
  return {
    take() {
      if (runs.includes(run)) return exchange(undefined) ?? run.code;
      // A handler can catch what process.exit() throws, and go on after its run.
      if (runs.length === 0) exchange(left);
      return undefined;
    },
    giveBack() {
      runs.splice(runs.indexOf(run), 1);
      left = program.code;
      if (runs.length > 0) return;
      exchange(left);
      held.stopGuarding?.();
      held.stopGuarding = program.code = undefined;
    },
  };
}
