// What a program does on a terminal, and what the person there does to it.
import { knownTo, type Version } from "../../releases.js";
import { type Draw, type Setting, someSettings } from "../settings.js";

const [UP, DOWN, RIGHT, LEFT] = [..."ABCD"].map((letter) => `\x1b[${letter}`);
const EDITS = ["Ada", "größe", " ", "7", LEFT, RIGHT, "\x7f", "\x01", "\x05", "\x17", "\x15", "\x0b", "\x1b[3~"];
const PASTE = "\x1b[200~one two\x1b[201~";
const MOVES = [DOWN, DOWN, UP, "\x0e", "\x1b[H", "\x1b[F"];
const CHOICES = ["red", "green", "blue", "grey"];

/** What the person types under a bar, for the shell. */
export const COMMAND = "ls -l";

interface Question {
  name: string;
  since?: Version;
  /** The arguments between the text and the options. */
  args?: unknown[];
  /** The default, where it has one. */
  preset?: unknown;
  /** Keys that lead to a sound answer once Enter follows. */
  keys(draw: Draw): string[];
  /** An answer as a script would write it. */
  line: string;
}

const someEdits = (draw: Draw) => [...draw.list(0, 5, () => draw.pick([...EDITS, PASTE])), "x"];
const someMoves = (draw: Draw) => draw.list(0, 3, () => draw.pick(MOVES));

const QUESTIONS: Question[] = [
  { name: "ask", preset: "preset", keys: someEdits, line: "Grace" },
  { name: "password", keys: someEdits, line: "secret" },
  { name: "confirm", preset: true, keys: (draw) => [draw.pick(["y", "n", "yes", "off"])], line: "n" },
  { name: "confirm", since: "0.2", preset: true, keys: (draw) => [draw.pick([LEFT, RIGHT])], line: "y" },
  {
    name: "select",
    args: [CHOICES],
    preset: "green",
    keys: (draw) => [...someMoves(draw), draw.pick(["", "", "g", "b"]), ...someMoves(draw)],
    line: "",
  },
  {
    name: "multiselect",
    since: "0.2",
    args: [CHOICES],
    preset: ["blue"],
    keys: (draw) => [...someMoves(draw), " ", ...someMoves(draw)],
    line: "",
  },
];

/** A key or a signal that comes while a step waits. */
export type Upset = "Ctrl+C" | "Ctrl+D" | "SIGINT" | "SIGTERM" | "SIGHUP";

/** What the program's listener for SIGINT does, as source. */
export const LISTENERS = {
  "sets a flag": "",
  "cleans up slowly": 'setTimeout(() => note("cleaned up", true), 100)',
  exits: "process.exit(3)",
  aborts: "stop.abort()",
};

export interface Step {
  /** The name of a question, or "progress". */
  name: string;
  args: unknown[];
  options: Record<string, unknown>;
  /** Typed once the step shows. */
  keys: string[];
  upset?: Upset;
  /** How many of the keys come before the upset. */
  upsetAt?: number;
}

export interface Script {
  steps: Step[];
  /** Typed before the program starts. */
  typedAhead?: string;
  /** Whether the program gets a process group of its own, as it does from an interactive shell. */
  isJob: boolean;
  isOnOldDeno?: true;
  listener?: keyof typeof LISTENERS;
  onCancel?: "throw";
}

const PROGRAM_SETTINGS: Setting[] = [
  { name: "listener", chance: 0.5, values: Object.keys(LISTENERS) },
  { name: "onCancel", since: "0.2", chance: 0.25, values: ["throw"] },
];

function questionStep(draw: Draw, { name, args = [], preset, keys }: Question): Step {
  const options = preset !== undefined && draw.chance(0.4) ? { default: preset } : {};
  return { name, args, options, keys: [...keys(draw), "\r"] };
}

const barStep = (...keys: string[]): Step => ({ name: "progress", args: [], options: {}, keys });

const someQuestions = (draw: Draw, min: number, max: number) =>
  draw.list(min, max, () => draw.pick(knownTo(draw.version, QUESTIONS)));

const someSteps = (draw: Draw, min: number, max: number) =>
  someQuestions(draw, min, max).map((question) => (draw.chance(0.15) ? barStep() : questionStep(draw, question)));

function upset(draw: Draw, step: Step, by: Upset) {
  step.upset = by;
  step.upsetAt = draw.chance(0.5) ? 0 : draw.int(0, Math.max(0, step.keys.length - 1));
}

// Early keys may answer a question or be dropped. A plot has at most one kind of them and then no upset, so that its
// outcome never depends on who is faster.
const PLOTS: ((draw: Draw) => Pick<Script, "steps"> & Partial<Script>)[] = [
  function answered(draw) {
    return { steps: someSteps(draw, 1, 3) };
  },
  function typedAhead(draw) {
    const questions = someQuestions(draw, 1, 3);
    const steps = questions.map((question) => questionStep(draw, question));
    return { steps, typedAhead: questions.map(({ line }) => `${line}\r`).join("") };
  },
  function typedUnderBar(draw) {
    const takeAnyLine = QUESTIONS.filter(({ keys }) => keys === someEdits);
    const last = draw.chance(0.3) ? [questionStep(draw, draw.pick(takeAnyLine))] : [];
    const steps = [...someSteps(draw, 0, 1), barStep(COMMAND, draw.chance(0.7) ? "\r" : ""), ...last];
    // Outside a job, the clock would decide whether the question takes the line for a script's.
    return last.length > 0 ? { steps, isJob: true } : { steps };
  },
  function interrupted(draw) {
    const steps = someSteps(draw, 1, 3);
    upset(draw, draw.pick(steps), "Ctrl+C");
    return { steps, listener: draw.pick([undefined, ...Object.keys(LISTENERS)]) as Script["listener"] };
  },
  function upsetAtTheEnd(draw) {
    const steps = someSteps(draw, 1, 2);
    upset(draw, steps.at(-1), draw.pick(["Ctrl+D", "Ctrl+D", "SIGINT", "SIGTERM", "SIGHUP"] as const));
    return { steps };
  },
  function onOldDeno(draw) {
    // There 0.1 loses or doubles keys that do not arrive together, so it gets one question and its keys in one write.
    const step = questionStep(draw, draw.pick(knownTo(draw.version, QUESTIONS)));
    const ending = draw.chance(0.3) && { keys: [], upset: draw.pick(["Ctrl+C", "Ctrl+D"] as const) };
    return { steps: [{ ...step, ...ending }], isOnOldDeno: true, listener: undefined };
  },
];

export const someScript = (draw: Draw, index: number): Script => ({
  isJob: draw.chance(0.5),
  ...someSettings(draw, PROGRAM_SETTINGS),
  ...PLOTS[index % PLOTS.length](draw),
});
