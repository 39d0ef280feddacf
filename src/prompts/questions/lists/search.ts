import { checkOptions, invalidArgument } from "../../../checks/arguments.js";
import type { WebAbortSignal } from "../../../host/web-types.js";
import { words } from "../../../screen/messages.js";
import type { Conversion } from "../../../values/conversion.js";
import type { NoInference } from "../../../values/no-inference.js";
import { readableValue } from "../../../values/readable-value.js";
import { askQuestion } from "../ask-question.js";
import { callForQuestion } from "../turns.js";
import { accept, judgeCall } from "../verdict.js";
import { type Choice, type ChoiceHeading, type Chosen, plainText, summarize, toChoices } from "./choices.js";
import { acceptUnlessDisabled, soleResult } from "./choices-by-line.js";
import { SearchMenu } from "./search-menu.js";
import type { SelectOptions } from "./select.js";

function judgeResults(results: readonly Choice[], query: string): Conversion<Choice> {
  const sole = soleResult(results, query);
  if (sole) return acceptUnlessDisabled(sole);
  return { reason: results.length === 0 ? words().noResult : words().severalResults(plainText(summarize(results))) };
}

/**
 * Asks for one of the choices that `source` finds for the typed text, and gives its value. `signal` aborts when that
 * text is out of date. Off a terminal, the answer is a query with one exact or only result.
 *
 * @example await search("Package?", (text) => names.filter((name) => name.includes(text)))
 */
export async function search<const Given extends string | Choice | ChoiceHeading>(
  question: string,
  source: (
    text: string,
    context: { readonly signal: WebAbortSignal },
  ) => readonly Given[] | PromiseLike<readonly Given[]>,
  options: SelectOptions<NoInference<Chosen<Given>>> = {},
): Promise<Chosen<Given>> {
  if (typeof source !== "function") throw invalidArgument("search", "a function that gives choices", source);
  checkOptions("search", options);
  const find = async (text: string, signal: WebAbortSignal): Promise<Choice[]> =>
    toChoices("The result of a search", await callForQuestion(() => source(text, { signal })), 0);
  const { default: value } = options;
  const preset = value === undefined ? undefined : { label: readableValue(value) || words().defaultChoice, value };
  const chosen = await askQuestion<Choice>(
    {
      text: question,
      hint: preset?.label,
      waitsFor: "search",
      fallback: preset && (() => accept(preset)),
      convert: (line, signal) =>
        judgeCall(
          () => find(line.trim(), signal),
          (results) => judgeResults(results, line),
        ),
    },
    () => new SearchMenu(question, find, preset),
    options,
  );
  return chosen.value as Chosen<Given>;
}
