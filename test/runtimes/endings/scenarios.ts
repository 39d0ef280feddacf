// Every way that a run can end, at every place where it can wait, and what must come of each.
import type { Random } from "../../support/random.js";

/** How answers arrive: on a terminal with widgets, on one with plain lines, or from a pipe that stays open. */
type Form = "widgets" | "lines" | "piped";

const QUESTIONS = [
  `p.ask("Q?")`,
  `p.password("Q?")`,
  `p.confirm("Q?")`,
  `p.select("Q?", ["a", "b"])`,
  `p.multiselect("Q?", ["a", "b"])`,
  `p.search("Q?", () => ["a", "b"])`,
  `p.editor("Q?")`,
];

/** `pending()` reports "waiting", and stays pending until the run has ended. `answer` is the line that leads to it. */
const PLACES = {
  question: { code: (random: Random) => random.pick(QUESTIONS), isQuestion: true },
  "question with a default": { code: () => `p.confirm("Q?", { default: true })`, isQuestion: true },
  check: {
    code: (random: Random) => `p.ask("Q?", { ${random.pick(["validate", "type"])}: pending })`,
    isQuestion: true,
    answer: "x",
  },
  search: { code: () => `p.search("Q?", (text) => (text ? pending() : []))`, isQuestion: true, answer: "x" },
  read: { code: () => `(report("waiting"), t.readLineAsync({ signal: over.signal }))` },
  task: { code: () => "pending()", within: ["task", "task under keepGoing"] },
  hook: { code: () => "pending()", within: ["hook"] },
};

/** Each has the step that follows the wait, which reports "next step". */
const SURROUNDINGS = {
  handler: `run: (_, context) => Promise.all([wait().then(() => over.signal.aborted || next()), end(context)])`,
  hook: `before: (_, context) => Promise.all([wait(), end(context)]), run: next`,
  task: `run: (_, context) => Promise.all([p.tasks(steps), end(context)])`,
  "task under keepGoing": `run: (_, context) => Promise.all([p.tasks(steps, { keepGoing: true }), end(context)])`,
};

const LISTENERS = {
  "a listener that sets a flag": `process.on("SIGINT", () => report("cleaned"));`,
  "a slow listener": `process.once("SIGINT", async () => { await sleep(150); report("cleaned"); });`,
};

/** An ending is a key, a signal, or code that runs beside the wait. */
const ENDINGS = {
  "Ctrl+C": { key: "\x03", status: 130 },
  "Ctrl+C with a listener": { key: "\x03", status: 130, listens: true, at: ({ isQuestion }) => isQuestion },
  'Ctrl+C under onCancel: "throw"': { key: "\x03", status: 130, throws: true, at: ({ isQuestion }) => isQuestion },
  "Ctrl+D": {
    key: "\x04",
    status: 1,
    message: "The input ended",
    at: ({ place, form }) => place === "question" && form !== "piped",
  },
  SIGINT: { signal: "SIGINT", status: 130 },
  "SIGINT with a listener": { signal: "SIGINT", status: 130, listens: true, at: ({ isQuestion }) => isQuestion },
  SIGTERM: { signal: "SIGTERM", status: 143 },
  SIGHUP: { signal: "SIGHUP", status: 129 },
  fail: { code: `context.fail("gave up", 4)`, status: 4, message: "gave up" },
  "a throw": { code: `throw new Error("bo" + "om")`, status: 1, message: "boom" },
  "a closed pipe": { code: `t.writeLine("nobody reads this")`, status: 0, closesStdout: true },
  "a drained event loop": {
    status: 1,
    drains: true,
    message: "never finished",
    // An open keyboard or pipe keeps the loop alive.
    at: ({ place, form, answer }) => (answer ? form === "piped" : place === "task" || place === "hook"),
  },
};

/** One scenario for each place, form and ending that can meet. The seed chooses the rest. */
export function scenarios(random: Random) {
  const places = Object.entries(PLACES).flatMap(([place, about]) =>
    (about.isQuestion ? ["widgets", "lines", "piped"] : ["widgets"]).map((form) => ({
      ...about,
      place,
      form: form as Form,
    })),
  );
  return places.flatMap((where) =>
    Object.entries(ENDINGS)
      .filter(([, { at }]) => !at || at(where))
      .map(([name, ending]) => {
        const within = random.pick(where.within ?? Object.keys(SURROUNDINGS));
        const listener = ending.listens ? random.pick(Object.keys(LISTENERS)) : undefined;
        const code = where.code(random);
        const program = (awaitsAtTop: boolean) => `
          report(process.pid); t.ewriteLine("earlier output"); ${LISTENERS[listener] ?? ""}
          p.configurePrompts({ onCancel: ${ending.throws ? '"throw"' : '"exit"'} });
          const over = new AbortController();
          const pending = () => new Promise((resolve) => {
            report("waiting");
            const alive = ${!ending.drains} && setInterval(() => {}, 1000);
            const settle = () => { clearInterval(alive); resolve([]); };
            over.signal.addEventListener("abort", settle);
            ${listener ? `process.once("SIGINT", settle);` : ""}
          });
          const wait = async () => { await ${code}; ${where.isQuestion ? `report("answered");` : ""} };
          const next = () => report("next step");
          const steps = [{ title: "first", run: wait }, { title: "second", run: next }];
          const end = async (context) => { ${ending.code ? `await gate(); ${ending.code};` : ""} };
          ${awaitsAtTop ? "await" : ""} t.run(t.command({ name: "app", ${SURROUNDINGS[within]} })).finally(() => over.abort());`;
        const title = `${name} at a ${where.place} (${[where.form, `in a ${within}`, listener, code].filter(Boolean).join(", ")})`;
        return {
          title,
          where,
          ending,
          program,
          showsTasks: within.startsWith("task"),
          awaitsAtTop: random.chance(0.5),
        };
      }),
  );
}
