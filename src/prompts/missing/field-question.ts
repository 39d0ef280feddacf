// One question about a field, of the kind that its type calls for.

import { type Entry, isVariable } from "../../args/define/fields/entry.js";
import { displayName } from "../../args/define/scope/option-names.js";
import type { Reading } from "../../args/parse/reading.js";
import { valuesOnDemand } from "../../args/parse/resolve.js";
import { hasSecretName } from "../../args/parse/secrets.js";
import { firstLine } from "../../args/render/plain-text.js";
import { toBoolean } from "../../values/conversion.js";
import { askQuestion } from "../questions/ask-question.js";
import { confirm } from "../questions/confirm.js";
import type { Choice } from "../questions/lists/choices.js";
import { select } from "../questions/lists/select.js";
import type { Question } from "../questions/question.js";
import { trimmedFor } from "../questions/text/ask.js";
import { type Complete, completerOf } from "../questions/text/completers.js";
import { password } from "../questions/text/password.js";
import { TextField } from "../questions/text/text-field.js";
import { accept } from "../questions/verdict.js";
import { askingMessages } from "./messages.js";

/** A field that is asked for, in the line that lacks it. */
export interface Asked {
  readonly entry: Entry;
  readonly reading: Reading;
}

export interface WordQuestion {
  /** The answer that is offered. */
  readonly initial?: string | undefined;
  readonly hint?: string | undefined;
  /** Whether an empty answer is taken. It ends a list. */
  readonly mayEnd?: boolean;
  /** Gives the reason to refuse a line of text. It is not called for an answer that is picked. */
  readonly refusalOf: (text: string) => string | undefined;
}

function isSecret({ entry, reading }: Asked): boolean {
  return hasSecretName(reading.scan.scope, entry, isVariable(entry) ? "env" : "argv");
}

export function summaryOf(description: string | undefined): string {
  return firstLine(`${description ?? ""}`.trim());
}

/** The question names an option too, since it is there to teach it. */
export function titleOf({ entry, reading }: Asked, hint?: string): string {
  const name = displayName(entry, reading.scan.scope.prefixes);
  const about = summaryOf(entry.settings.description).replace(/[.:]$/, "");
  const title = about === "" || entry.kind === "positional" ? about || name : `${about} (${name})`;
  return hint ? `${title} (${hint})` : title;
}

/** Undefined if there is no list to pick from. The choices of a secret are the secrets themselves. */
export function choicesOf(asked: Asked): Choice<string>[] | undefined {
  const { type } = asked.entry;
  if (isSecret(asked) || !type.choices?.length) return undefined;
  const descriptions = new Map(type["~words"]?.map(({ value, description }) => [value, summaryOf(description)]));
  return Array.from(type.choices, (word) => ({
    label: `${word}`,
    value: `${word}`,
    description: descriptions.get(word),
  }));
}

function completeOf(asked: Asked): Complete | undefined {
  const { scan, sources } = asked.reading;
  const { complete } = asked.entry.settings;
  if (typeof complete === "function") return (prefix) => complete(prefix, { values: valuesOnDemand(scan, sources) });
  const choices = choicesOf(asked);
  return complete ?? (choices && (() => choices));
}

async function askLine(asked: Asked, { initial, hint, mayEnd, refusalOf }: WordQuestion): Promise<string> {
  const { type } = asked.entry;
  const reasonFor = (text: string): string | undefined =>
    text !== "" ? refusalOf(text) : mayEnd ? undefined : askingMessages(asked.reading.scan.scope).emptyAnswer;
  if (isSecret(asked)) return password(titleOf(asked, hint), { validate: (text) => reasonFor(text) ?? true });
  const question: Question<string> = {
    text: titleOf(asked),
    hint,
    initial,
    // The check runs the program's conversion and transforms, which may have effects.
    checksOnlyAtEnter: true,
    fallback: undefined,
    convert(line) {
      const text = trimmedFor(type, line);
      const reason = reasonFor(text);
      return reason === undefined ? accept(text) : { reason };
    },
  };
  return askQuestion(question, () => new TextField(question, { completer: completerOf(completeOf(asked), type) }), {});
}

/** Asks for the text that would have been typed as one value. */
export async function askWord(asked: Asked, question: WordQuestion): Promise<string> {
  const { type } = asked.entry;
  const { initial = "", hint, mayEnd } = question;
  const title = titleOf(asked, hint);
  const choices = choicesOf(asked);
  // A list to pick from has no empty answer.
  if (mayEnd || isSecret(asked)) return askLine(asked, question);
  if (choices) return select(title, choices, { default: choices.find(({ value }) => value === initial)?.value });
  return type.kind === "boolean"
    ? `${await confirm(title, { default: toBoolean(initial) })}`
    : askLine(asked, question);
}
