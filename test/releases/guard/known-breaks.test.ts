// 0.2 broke programs that were written for 0.1. The guard must find each of those ways, with all its corrections in force.
import { expect, test } from "vitest";
import { checkoutOf } from "../project.js";
import { COMMITS } from "../releases.js";
import { byteStreams } from "./bytes/part.js";
import { score } from "./bytes/truth.js";
import { isRecord } from "./calls/loose.js";
import { calls } from "./calls/part.js";
import { defaultCommands, isTyped, looksLikeOption } from "./command-lines/facts.js";
import { commandLines } from "./command-lines/part.js";
import { compare } from "./compare.js";
import { keysAndSignals } from "./keys/part.js";
import { cueOf } from "./keys/program.js";
import { type Difference, type Input, lostMentions, type Part } from "./part.js";

async function notFound<Case extends Input>(
  part: Part<Case>,
  known: Record<string, (it: Difference<Case>) => unknown>,
) {
  const { breaks } = await compare(part, "0.1", checkoutOf(COMMITS["0.2"]));
  return Object.keys(known).filter((name) => !breaks.some(known[name]));
}

test("in command lines", async () => {
  const missed = await notFound(
    { ...commandLines, count: 6000 },
    {
      "a parent takes its flag from the words of a default command": ({ input, before, after }) =>
        before.result?.rest?.length > after.result?.rest?.length &&
        !looksLikeOption(input.app, before.result.rest[0]) &&
        defaultCommands(input.app).some(({ parent }) => parent.options.some((it) => isTyped(before.result.rest, it))),
      "the value of an unknown option hides a subcommand": ({ input, before, after }) =>
        before.result?.path?.length === 1 &&
        after.result?.path?.length === 0 &&
        looksLikeOption(input.app, before.result.rest[0]),
      "the advice on a variable is lost": ({ input, before, after }) =>
        before.error && Object.keys(input.env).length > 0 && lostMentions(before, after).length > 0,
    },
  );
  expect(missed).toEqual([]);
});

test("in calls", async () => {
  const throws =
    (name: string, fits: (args: unknown[]) => unknown) =>
    ({ input, before, after }) =>
      input.name === name && fits(input.args) && before.result && after.error;
  const missed = await notFound(calls, {
    "wrap with a number for options": throws("wrap", (args) => typeof args[2] === "number"),
    "truncate with a text for options": throws("truncate", (args) => typeof args[2] === "string"),
    "table with a number for options": throws("table", (args) => typeof args[1] === "number"),
    "strip with null": throws("strip", (args) => args[1] === null),
    "join of an array-like": throws("join", ([items]) => isRecord(items) && "length" in items),
    "help with a text for path": throws("help", ([, options]) => isRecord(options) && typeof options.path === "string"),
    "createLineReader with a text for options": throws("createLineReader", (args) => typeof args[1] === "string"),
  });
  expect(missed).toEqual([]);
});

test("in byte streams", async () => {
  const missed = await notFound(byteStreams, {
    "UTF-8 with NULs between short fields is taken for UTF-16": ({ input, before, after }) =>
      input.encoding === "utf-8" && score(input, before).isPerfect && score(input, after).isGarbled,
  });
  expect(missed).toEqual([]);
});

test("in keys and signals", async () => {
  const missed = await notFound(
    { ...keysAndSignals, count: 60 },
    {
      "a script's answers are dropped": ({ input }) => input.typedAhead && !input.isJob,
      "a line typed under a bar is lost": ({ before, after }) =>
        before.result.shellGotKeys && !after.result.shellGotKeys,
      "a question is answered after Ctrl+C": ({ input, after }) =>
        input.steps.some(
          ({ name, upset }, at) => name !== "progress" && upset === "Ctrl+C" && cueOf(at) in after.result,
        ),
      "a question on an old Deno throws": ({ input, after }) => input.isOnOldDeno && after.result.threw,
    },
  );
  expect(missed).toEqual([]);
});
