// Plays a script on a pty. Each key waits for something that the program or its shell has done, never for a time.
import { existsSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { vi } from "vitest";
import { offline } from "../../../runtimes/runtimes.js";
import { startInPty } from "../../../support/pty.js";
import { OLD_DENO } from "../../releases.js";
import type { Outcome } from "../part.js";
import { cueOf, programSource } from "./program.js";
import { COMMAND, type Script, type Upset } from "./scripts.js";

// The shell outlives Ctrl+C. It saves the terminal's modes around the program, and then whatever is left to read.
const SHELL = `trap : INT; stty -g >before; echo ready; until [ -e start ]; do sleep 0.01; done
  "$@" app.mjs; echo $? >status; stty -g >after; stty sane; echo ended; sed /END/q >left`;

export async function play(project: string, script: Script): Promise<Outcome> {
  const cwd = mkdtempSync(join(project, "run-"));
  const read = (name: string) => (existsSync(join(cwd, name)) ? readFileSync(join(cwd, name), "utf8") : "");
  const write = (name: string, text = "") => writeFileSync(join(cwd, name), text);
  const notes = () =>
    Object.fromEntries(
      read("notes")
        .split("\n")
        .slice(0, -1)
        .map((line) => JSON.parse(line)),
    );

  write("app.mjs", programSource(script));
  const runtime = script.isOnOldDeno ? OLD_DENO : [process.execPath];
  const session = startInPty("sh", [script.isJob ? "-mc" : "-c", SHELL, "sh", ...runtime], { cwd, env: offline });
  const hasEnded = () => read("status") !== "";
  const until = (condition: () => unknown) =>
    vi
      .waitUntil(() => hasEnded() || condition(), { timeout: 30_000, interval: 5 })
      .catch(() => {
        throw new Error(`Stuck at ${JSON.stringify(script)}, with the screen:\n${session.screen.text()}`);
      });

  async function cause(upset: Upset) {
    if (upset === "Ctrl+D") return session.type("\x04");
    if (upset === "Ctrl+C") session.type("\x03");
    else process.kill(notes().pid, upset);
    await until(() => notes().heard);
  }

  await session.waitFor("ready");
  if (script.typedAhead) {
    session.type(script.typedAhead);
    await until(() => session.output().split("\n").length > script.typedAhead.split("\r").length);
  }
  write("start");

  for (const [index, { name, keys, upset, upsetAt = 0 }] of script.steps.entries()) {
    await until(() => session.screen.text().includes(cueOf(index)));
    if (hasEnded()) break;
    session.type(keys.slice(0, upsetAt).join(""));
    if (upset) await cause(upset);
    if (hasEnded()) break;
    session.type(keys.slice(upsetAt).join(""));
    if (name === "progress") {
      await until(() => session.output().includes(keys[0] ?? ""));
      write(cueOf(index));
    }
  }

  await until(hasEnded);
  await session.waitFor("ended");
  session.type("\rEND\r");
  await session.exited;
  const { pid, ...noted } = notes();
  // Keys for a question may or may not arrive before the program ends, so only those under a last bar are certain.
  const last = script.steps.at(-1);
  const left =
    last.name === "progress" && cueOf(script.steps.length - 1) in noted ? read("left").includes(COMMAND) : undefined;
  return {
    result: {
      ...noted,
      status: Number(read("status")),
      isRestored: read("after") === read("before"),
      shellGotKeys: left,
    },
  };
}
