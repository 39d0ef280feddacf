// The steps that every question takes: it waits for its turn, finds who can answer, and falls back on its default.

import { asStop } from "../../endings/stop-errors.js";
import { expectEnd } from "../../endings/unfinished.js";
import { TtykitError } from "../../errors.js";
import { isTerminal } from "../../host/terminal/inspect.js";
import { rememberFlow } from "../../host/terminal/other-readers.js";
import { audience } from "../../screen/asking/audience.js";
import { runWidget } from "../../screen/asking/run-widget.js";
import { words } from "../../screen/messages.js";
import type { Widget } from "../../screen/widget.js";
import { type PromptOptions, withSettings } from "../settings/settings.js";
import { withOutsideEndings } from "./outside-endings.js";
import { askPlainly, awaitVerdict, explainRefusal, type TurnOptions } from "./plain-question.js";
import { nameOf, type Question } from "./question.js";
import { inTurn } from "./turns.js";
import type { Answer } from "./verdict.js";

type WidgetMaker<Value> = (options: PromptOptions) => Widget<Answer<Value>>;

/** Asks the person at a terminal. Null is the end of input. */
async function askPerson<Value>(
  question: Question<Value>,
  createWidget: WidgetMaker<Value> | undefined,
  options: TurnOptions,
): Promise<Answer<Value> | null> {
  // A question pauses `process.stdin` when it ends, which would leave the program's own reader of it without keys.
  const restoreFlow = isTerminal("stdin") ? rememberFlow() : undefined;
  try {
    return await (createWidget ? runWidget(createWidget(options), options) : askPlainly(question, true, options));
  } finally {
    restoreFlow?.();
  }
}

async function askNow<Value>(
  question: Question<Value>,
  createWidget: WidgetMaker<Value>,
  options: TurnOptions,
): Promise<Value> {
  options.signal.throwIfAborted();
  const who = audience(options.input);
  const isPerson = who === "widgets" || who === "lines";
  const name = nameOf(question);
  const answer = isPerson
    ? await expectEnd(
        `The question ${name}`,
        askPerson(question, who === "widgets" ? createWidget : undefined, options),
      )
    : who === "piped" && (await askPlainly(question, false, options));
  if (answer) return answer.value;
  if (!question.fallback) {
    const problem = options.input === "none" ? "inputIsOff" : who === "nobody" ? "noTerminal" : "inputEnded";
    const error = new TtykitError("END_OF_INPUT", words()[problem](name));
    // A person who presses Ctrl+D wants to leave, so `keepGoing` must not carry on as it does for an empty pipe.
    throw isPerson ? asStop(error) : error;
  }
  const outcome = await awaitVerdict(question, question.fallback(), options.signal);
  if ("value" in outcome) return outcome.value;
  throw new TtykitError("INVALID_ANSWER", explainRefusal(words().defaultOf(name), outcome));
}

/** Asks a question in its turn: with its widget where that can be drawn, and in plain lines elsewhere. */
export function askQuestion<Value>(
  question: Question<Value>,
  createWidget: WidgetMaker<Value>,
  given: PromptOptions,
): Promise<Value> {
  const options = { ...withSettings(given), isSecret: question.isSecret };
  return withOutsideEndings(options, (signal) =>
    inTurn(() => askNow(question, createWidget, { ...options, signal }), signal),
  );
}
