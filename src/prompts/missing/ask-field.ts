// Asks for all the words of one field, until the field takes them.

import { isListOfLists, isVariable } from "../../args/define/fields/entry.js";
import { type Answer, AnswerJudge, type Uses } from "../../args/missing/answers.js";
import { addWord, IMPLICIT } from "../../args/parse/given.js";
import { asTyped } from "../../values/readable-value.js";
import { log } from "../progress/log.js";
import { confirm } from "../questions/confirm.js";
import { multiselect } from "../questions/lists/multiselect.js";
import { type Asked, askWord, choicesOf, titleOf } from "./field-question.js";
import { askingMessages } from "./messages.js";

/** The words of one use. None if it `mayEnd` the list, and the first answer is empty. */
async function askUse(
  asked: Asked,
  judge: AnswerJudge,
  offered: readonly unknown[],
  mayEnd: boolean,
): Promise<unknown[]> {
  const { arity, kind, settings } = asked.entry;
  const messages = askingMessages(asked.reading.scan.scope);
  const partsOf = (text: string): string[] => {
    const parts: string[] = [];
    addWord(parts, text, kind === "option" && settings.delimiter);
    return parts;
  };
  const refusalOf = (text: string): string | undefined =>
    partsOf(text)
      .map((part) => judge.refusalOf(part))
      .find(Boolean);
  const words: unknown[] = [];
  while (words.length < arity) {
    const isLast = words.length === 0 ? mayEnd : arity === Infinity;
    const place = arity > 1 && arity < Infinity && messages.valueOfTuple(words.length + 1, arity);
    const hint = [place, isLast && messages.emptyEndsList].filter(Boolean).join(", ");
    const initial = arity === 1 ? offered.join(settings.delimiter || "") : `${offered[words.length] ?? ""}`;
    const text = await askWord(asked, { initial, hint, mayEnd: isLast, refusalOf });
    if (text === "") break;
    for (const part of partsOf(text)) words.push(part);
  }
  return words;
}

async function askSeveral(asked: Asked, judge: AnswerJudge, offered: Uses): Promise<Uses> {
  const { entry } = asked;
  const repeats = isListOfLists(entry) || (entry.gathers && entry.arity < Infinity);
  const choices = choicesOf(asked);
  if (choices && entry.isList && (entry.arity === 1 || !repeats)) {
    const checked = choices.map(({ value }) => value).filter((word) => offered.flat().includes(word));
    const words = await multiselect(titleOf(asked), choices, {
      min: 1,
      default: checked.length > 0 ? checked : undefined,
    });
    return repeats ? words.map((word) => [word]) : [words];
  }
  const uses: unknown[][] = [];
  do {
    const words = await askUse(asked, judge, offered[uses.length] ?? [], uses.length > 0);
    if (words.length === 0) break;
    uses.push(words);
  } while (repeats);
  return uses;
}

/** A typed value is judged at its question, transforms and all, so that a refused one can be edited there. */
async function askSingle(asked: Asked, judge: AnswerJudge, offered: Uses): Promise<Answer | string> {
  const { type, settings } = asked.entry;
  const preset =
    settings.default === undefined || settings.default === null ? undefined : asTyped(settings.default, type);
  let verdict: Answer | string | undefined;
  const word = await askWord(asked, {
    initial: (offered[0]?.[0] as string | undefined) ?? preset,
    refusalOf(text) {
      verdict = judge.judge([[text]]);
      return typeof verdict === "string" ? verdict : undefined;
    },
  });
  return verdict ?? judge.judge([[word]]);
}

/** A flag has no value to ask for. Undefined if the person will not have it, or if its transform refuses it. */
async function askSwitch(asked: Asked, judge: AnswerJudge, isPicked: boolean): Promise<Answer | undefined> {
  if (!isPicked && !(await confirm(titleOf(asked)))) return undefined;
  const verdict = judge.judge([[isVariable(asked.entry) ? "1" : IMPLICIT]]);
  if (typeof verdict !== "string") return verdict;
  log.error(verdict);
  return undefined;
}

/** `offered` is an earlier answer, to be edited. `isPicked` tells that the person has picked the field from a group. */
export async function askField(asked: Asked, offered: Uses, isPicked: boolean): Promise<Answer | undefined> {
  const { entry, reading } = asked;
  const judge = new AnswerJudge(reading.scan.scope, entry);
  if (entry.arity === 0 || entry.kind === "presence") return askSwitch(asked, judge, isPicked);
  const isSingle = entry.arity === 1 && !entry.gathers;
  for (let uses = offered; ; ) {
    if (!isSingle) uses = await askSeveral(asked, judge, uses);
    const verdict = isSingle ? await askSingle(asked, judge, uses) : judge.judge(uses);
    if (typeof verdict !== "string") return verdict;
    log.error(verdict);
  }
}
