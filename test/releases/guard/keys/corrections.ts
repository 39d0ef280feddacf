import type { Correction, Difference } from "../part.js";
import type { Keys } from "./part.js";
import { cueOf } from "./program.js";
import type { Step } from "./scripts.js";

const isQuestion = ({ name }: Step) => name !== "progress";

/** Whether nothing changed but the named parts of the outcome. */
const changesOnly = ({ before, after }: Difference, names: string[]) =>
  Object.keys({ ...before.result, ...after.result }).every(
    (name) => names.includes(name) || JSON.stringify(before.result[name]) === JSON.stringify(after.result[name]),
  );

const cuesOf = ({ steps }: Pick<Keys, "steps">, test: (step: Step, index: number) => unknown) =>
  steps.flatMap((step, index) => (test(step, index) ? [cueOf(index)] : []));

const filtersList = ({ name, keys }: Step) => name === "select" && keys.some((key) => /^[a-z]$/.test(key));

export const CORRECTIONS: Correction<Keys>[] = [
  {
    name: "Typing in a list",
    differsFrom: ["0.1"],
    // On an old Deno, 0.2 asks nothing that could confirm the answer.
    matches: (it) =>
      (it.asIn.includes("0.2") || it.input.isOnOldDeno) && changesOnly(it, cuesOf(it.input, filtersList)),
  },
  {
    name: "Keys that are typed before a question opens",
    differsFrom: ["0.1"],
    matches(it) {
      const { steps, typedAhead, isJob } = it.input;
      const followsTyping = (index: number) =>
        index > 0 && !isQuestion(steps[index - 1]) && steps[index - 1].keys.length > 0;
      const early = cuesOf(it.input, (_, index) => (typedAhead && isJob) || followsTyping(index));
      return early.length > 0 && changesOnly(it, [...early, ...cuesOf(it.input, filtersList)]);
    },
  },
  {
    name: "Answers that a script sends to a terminal",
    differsFrom: ["0.2"],
    matches: (it) => it.input.typedAhead && !it.input.isJob && changesOnly(it, cuesOf(it.input, isQuestion)),
  },
  {
    name: "A line that is typed under a bar",
    differsFrom: ["0.2"],
    matches: (it) => it.after.result.shellGotKeys && changesOnly(it, ["shellGotKeys"]),
  },
  {
    name: "Ctrl+C at a question, with a listener for SIGINT",
    differsFrom: ["0.1", "0.2"],
    matches({ input: { steps, listener, onCancel }, after: { result } }) {
      const at = steps.findIndex((step) => isQuestion(step) && ["Ctrl+C", "SIGINT"].includes(step.upset));
      if (at < 0 || (onCancel && steps[at].upset === "Ctrl+C")) return false;
      const status = listener === "exits" ? 3 : listener === "aborts" || onCancel ? 1 : 130;
      const wentOn = cuesOf({ steps }, (_, index) => index >= at).some((cue) => cue in result);
      return result.heard && !wentOn && result.status === status && result.isRestored;
    },
  },
  {
    name: "Ctrl+D after the mark has left the default",
    differsFrom: ["0.1", "0.2"],
    isRare: true,
    matches: (it) =>
      changesOnly(
        it,
        cuesOf(
          it.input,
          ({ name, options, upset, upsetAt }) =>
            name !== "ask" && "default" in options && upset === "Ctrl+D" && upsetAt > 0,
        ),
      ),
  },
  {
    name: "A question on Deno before 2.8",
    differsFrom: ["0.2"],
    matches: ({ input, before, after }) =>
      input.isOnOldDeno && before.result.threw === "UNSUPPORTED" && after.result.threw !== "UNSUPPORTED",
  },
];
