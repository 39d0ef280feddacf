import type { Entry } from "../../args/define/fields/entry.js";
import { displayName } from "../../args/define/scope/option-names.js";
import type { Scope } from "../../args/define/scope/scope.js";
import type { Subcommand } from "../../args/define/scope/subcommands.js";
import { type Answer, scanWithAdditions } from "../../args/missing/answers.js";
import { type Gap, nextGap, worthOffering } from "../../args/missing/gaps.js";
import { findSameLine, type SameLine } from "../../args/missing/same-line.js";
import type { FaultyLine, OnMissing, Reading } from "../../args/parse/reading.js";
import { isLack, type UsageError } from "../../args/parse/usage-error.js";
import { sanitize } from "../../checks/text-argument.js";
import { isInCi } from "../../host/process/environment.js";
import { simulatedTerminal } from "../../host/process/session.js";
import { isDeepEqual, isWorker } from "../../host/runtime.js";
import { isTerminal } from "../../host/terminal/inspect.js";
import { log } from "../progress/log.js";
import { outletFor } from "../progress/outlet.js";
import { multiselect } from "../questions/lists/multiselect.js";
import { select } from "../questions/lists/select.js";
import { withSettings } from "../settings/settings.js";
import { askField } from "./ask-field.js";
import { summaryOf } from "./field-question.js";
import { askingMessages } from "./messages.js";

/** A stream that is no terminal means a script or a pipe, which must fail and not wait. */
function isPersonHere(): boolean {
  if (isInCi() || withSettings({}).input === "none" || (isWorker() && !simulatedTerminal())) return false;
  return isTerminal("stdin") && isTerminal("stdout") && isTerminal("stderr");
}

function pickCommand(scope: Scope): Promise<Subcommand> {
  const choices = worthOffering(scope.subcommands, ({ summary }) => summary).map((subcommand) => ({
    label: subcommand.key,
    value: subcommand,
    description: summaryOf(subcommand.summary.description),
  }));
  return select(askingMessages(scope).whichCommand, choices);
}

/** `earlier` are the fields that were answered before they were refused. */
async function pickFields(
  { entries, allowsSeveral }: Gap & { kind: "fields" },
  scope: Scope,
  earlier: readonly Entry[],
): Promise<readonly Entry[]> {
  if (entries.length === 1) return entries;
  const messages = askingMessages(scope);
  const choices = entries.map((entry) => ({
    label: displayName(entry, scope.prefixes),
    value: entry,
    description: summaryOf(entry.settings.description),
  }));
  const marked = entries.filter((entry) => earlier.includes(entry));
  if (!allowsSeveral) return [await select(messages.whichOne, choices, { default: marked[0] })];
  return multiselect(messages.whichOnes, choices, { min: 1, default: marked.length > 0 ? marked : undefined });
}

function showLine({ text, leftOut }: SameLine, scope: Scope): void {
  const messages = askingMessages(scope);
  log.info(messages.sameLine);
  // It is not wrapped, so that it can be copied.
  outletFor(undefined).write(`  ${text}`);
  for (const entry of leftOut) {
    const name = displayName(entry, scope.prefixes);
    log.info(sanitize(messages.secretLeftOut(name, entry.env === name ? undefined : entry.env)));
  }
}

function entriesOf(answers: readonly Answer[]): Entry[] {
  return answers.map(({ entry }) => entry);
}

/** Undefined if the person will not have a flag that is needed. */
async function fillGap(
  gap: Gap & { kind: "fields" },
  reading: Reading,
  refused: readonly Answer[],
): Promise<Answer[] | undefined> {
  const answers: Answer[] = [];
  for (const entry of await pickFields(gap, reading.scan.scope, entriesOf(refused))) {
    const offered = refused.find((answer) => answer.entry === entry)?.uses ?? [];
    const answer = await askField({ entry, reading }, offered, gap.entries.length > 1);
    if (!answer) return undefined;
    answers.push(answer);
  }
  return answers;
}

/**
 * Whether new answers have led to a fault, as when `validate` refuses them or a `config` function cannot read the file
 * that one names. If the same answers are refused twice, the fault lies elsewhere.
 */
function isWorthAskingAgain(
  errors: readonly UsageError[],
  answers: readonly Answer[],
  refused: readonly Answer[],
): boolean {
  const wordsOf = (list: readonly Answer[]): unknown => list.map(({ entry, uses }) => [entry.index, uses]);
  return !errors.every(isLack) && answers.length > 0 && !isDeepEqual(wordsOf(answers), wordsOf(refused));
}

/** Asks until nothing is missing, or until the line has a fault that no answer mends. */
async function askUntilWhole({ typed, reading: first, read }: FaultyLine): Promise<Reading> {
  const picked: Subcommand[] = [];
  let answers: Answer[] = [];
  let refused: Answer[] = [];
  let reading = first;
  let unanswered = first.scan;
  while (reading.result.kind === "error") {
    const gap = nextGap(reading, entriesOf(answers));
    if (gap?.kind === "command") picked.push(await pickCommand(reading.scan.scope));
    else if (gap) {
      const filled = await fillGap(gap, reading, refused);
      if (!filled) return reading;
      answers.push(...filled);
    } else if (isWorthAskingAgain(reading.result.errors, answers, refused)) {
      for (const { message } of reading.result.errors) log.error(message);
      [refused, answers] = [answers, []];
    } else return reading;
    // An answer can change what else is needed, and what a `config` function gives, so the whole line is read again.
    reading = await read(await scanWithAdditions(unanswered, { picked, answers }));
    if (answers.length === 0) unanswered = reading.scan;
  }
  const line = await findSameLine(typed, reading.scan, { picked, answers });
  if (!line) return reading;
  showLine(line, reading.scan.scope);
  // `occurrences` must give what it will give for that line.
  reading.scan.uses.length = 0;
  for (const use of line.uses) reading.scan.uses.push(use);
  return reading;
}

/**
 * For the option `onMissing` of `run`. It asks a person at the terminal for the fields and the subcommand that a
 * command line lacks, and then shows the line that would have done the same.
 *
 * @example await run(deploy, { onMissing: askMissing });
 */
export const askMissing: OnMissing = async function askMissing(line: FaultyLine) {
  return isPersonHere() ? askUntilWhole(line) : undefined;
};
