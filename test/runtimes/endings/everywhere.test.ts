// However a run ends, no stopped work goes on, the status is right, and no input or output is lost.
import { describe, expect, test, vi } from "vitest";
import { packedProject } from "../../support/install.js";
import { seeded } from "../../support/random.js";
import { RUNTIMES } from "../runtimes.js";
import { starter, watched } from "../terminal-support.js";
import { scenarios } from "./scenarios.js";

const folder = packedProject();
/** Each seed gives all scenarios to the first runtime and a share to the others. With ENDINGS_SEED, all get all. */
const SEED = Number(process.env.ENDINGS_SEED ?? 1);
const SHARE = process.env.ENDINGS_SEED ? 1 : 0.25;

function shellLine({ where, ending }) {
  const app = ending.closesStdout ? "app > >(:)" : "app";
  const feeder = `{ printf '${where.answer ? `${where.answer}\\n` : ""}'; until [ -e REPORT.over ]; do sleep 0.02; done; }`;
  const fed = `${feeder} | { trap : INT; ${app}; status=$?; touch REPORT.over; exit $status; }`;
  // Without noflsh, Ctrl+C makes the terminal itself drop what was typed ahead, and any output still on its way.
  return `stty noflsh; trap : INT; ${watched(where.form === "piped" ? fed : app)}; read -r next; echo "got $next"; read -r`;
}

describe.each(RUNTIMES.map((runtime, index) => ({ ...runtime, index })))("$name", (runtime) => {
  const start = starter(folder, runtime.command);
  const random = seeded(SEED * 7919 + runtime.index);
  const chosen = scenarios(random).filter(() => runtime.index === 0 || random.chance(SHARE));

  test.each(chosen.map((scenario) => [scenario.title, scenario]))("%s", async (_, scenario) => {
    const { where, ending } = scenario;
    // Bun's limit is narrower than Deno's: it holds only while a spinner turns.
    const hearsDrain = runtime.drainsUnderAwait && !(runtime.name === "Bun" && ending.drains && scenario.showsTasks);
    const program = scenario.program(scenario.awaitsAtTop && (hearsDrain || !(ending.drains || ending.listens)));
    const session = start(program, {
      line: shellLine(scenario),
      env: { TERM: where.form === "lines" ? "dumb" : "xterm" },
    });

    if (where.isQuestion) await session.waitFor("Q?");
    if (where.answer && where.form !== "piped") session.type(`${where.answer}\r`);
    if (where.answer || !where.isQuestion) await vi.waitUntil(() => session.report().includes("waiting"), 30_000);
    if (where.answer && where.form === "lines") await session.waitFor("Checking");
    const typesAhead = where.form === "piped" || where.place === "task" || where.place === "hook";
    if (typesAhead) session.type("the next command\r");

    if (ending.key) session.type(ending.key);
    else if (ending.signal) process.kill(Number.parseInt(session.report(), 10), ending.signal);
    else session.open();
    await session.waitFor(/status \d+, restored/);
    if (!typesAhead) session.type("the next command\r");

    await session.waitFor("got ");
    session.type("\r");
    const shown = await session.ended();
    expect(shown).toMatch(new RegExp(`status ${ending.status}, restored\n(.*\n)?got the next command$`));
    expect(shown).toMatch(/^earlier output$/m);
    if (ending.message) expect(shown).toContain(ending.message);
    else expect(shown).not.toMatch(/error|warning|never finished/i);
    expect(session.report().replace(/^(\d+|waiting)\n/gm, "")).toBe(ending.listens ? "cleaned\n" : "");
  });
});
