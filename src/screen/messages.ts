import { sessionSettings } from "../host/process/session.js";
import { VALUE_MESSAGES, type ValueMessages } from "../values/conversion.js";

/**
 * Every word that questions, bars and tasks show. Those about a refused value have the same names in a command's
 * `messages`. Text from the user arrives harmless, and a question's text arrives quoted.
 */
export interface Words extends Required<ValueMessages> {
  readonly yes: string;
  readonly no: string;
  /** What `confirm` needs in place of any other answer. */
  readonly yesOrNo: (yes: string, no: string) => string;

  /** The phrases under a question. `keys` are arrows, or the next two where a terminal has only ASCII. */
  readonly moveHint: (keys: string) => string;
  readonly chooseHint: (letters: string, keys: string) => string;
  readonly upDownKeys: string;
  readonly leftRightKeys: string;
  readonly pickHint: string;
  readonly confirmHint: string;
  readonly toggleHint: string;
  readonly toggleAllHint: string;
  readonly filterHint: string;
  readonly searchHint: string;
  readonly completeHint: string;
  readonly hiddenHint: string;
  readonly openEditorHint: (editor: string) => string;
  readonly saveHint: string;

  /** Stand for the rows, lines or labels that are left out. */
  readonly more: (count: number) => string;
  readonly moreLines: (count: number) => string;
  readonly moreLabels: (labels: string, count: number) => string;

  /** Stand in place of an empty list. */
  readonly nothingMatches: string;
  readonly typeToSearch: string;
  readonly searching: string;
  readonly searchAgain: string;
  readonly searchFailed: string;
  /** The label of a default that has no text of its own. */
  readonly defaultChoice: string;
  /** The reason of a disabled choice that gives none. */
  readonly notAvailable: string;
  readonly noneChosen: string;
  /** How many choices `multiselect` takes. At least one of `min` and `max` is given. */
  readonly limits: (min: number | undefined, max: number | undefined) => string;
  /** What it needs when one of them is broken. `limits` is the text above, for `count` alone. */
  readonly choiceCount: (limits: string, count: number) => string;
  readonly chosenCount: (count: number, limits: string | undefined) => string;

  /** Stands under a refused answer. */
  readonly needs: (expected: string) => string;
  readonly secretOfSeveralLines: string;
  readonly waitingForEditor: string;
  readonly editAgain: string;
  readonly notSaved: string;
  readonly editorNotFound: (editor: string) => string;
  readonly editorDidNotStart: (editor: string, reason: string) => string;
  readonly editorFailed: (editor: string, status: number) => string;
  readonly editorKilled: (editor: string, signal: string) => string;

  /** For questions that are answered by plain lines. These three are the `subject` of a refusal. */
  readonly answer: string;
  readonly answerTo: (question: string) => string;
  readonly defaultOf: (question: string) => string;
  /** In place of `wrongValue` and `refusedValue`, where the value is not shown. */
  readonly wrongAnswer: (subject: string, expected: string) => string;
  readonly refusedAnswer: (subject: string, reason: string) => string;
  readonly checking: string;
  readonly withCommas: (limits: string | undefined) => string;
  /** In place of `oneOf`, where the labels are too many to list. */
  readonly oneOfTheLabels: string;
  readonly orNumber: (labels: string, last: number) => string;
  readonly noSuchChoice: (text: string, expected: string) => string;
  readonly disabledChoice: (label: string, reason: string | undefined) => string;
  readonly noResult: string;
  readonly severalResults: (labels: string) => string;
  /** The warning before a password that cannot be hidden. */
  readonly secretIsShown: string;

  /** The messages of `END_OF_INPUT`. */
  readonly inputEnded: (question: string) => string;
  readonly inputIsOff: (question: string) => string;
  readonly noTerminal: (question: string) => string;
  readonly terminalClosed: string;

  /** For bars and tasks. */
  readonly skipped: (reason: string | undefined) => string;
  readonly cancelled: string;
  readonly stillRunning: (time: string) => string;
  readonly timeLeft: (time: string) => string;
  readonly perSecond: (amount: string) => string;
  readonly secondUnit: string;
  readonly minuteUnit: string;
  readonly hourUnit: string;
  readonly byteUnit: string;
}

/** The words of questions, bars and tasks. Whatever it leaves out stays as it is. */
export type PromptMessages = { readonly [Name in keyof Words]?: Words[Name] | undefined };

function englishWords(): Words {
  return {
    ...VALUE_MESSAGES,
    yes: "Yes",
    no: "No",
    yesOrNo: (yes, no) => `${yes.toLowerCase()} or ${no.toLowerCase()}`,

    moveHint: (keys) => `${keys} move`,
    chooseHint: (letters, keys) => `${letters} or ${keys} choose`,
    upDownKeys: "up/down",
    leftRightKeys: "arrows",
    pickHint: "enter pick",
    confirmHint: "enter confirm",
    toggleHint: "space toggle",
    toggleAllHint: "tab all",
    filterHint: "type to filter",
    searchHint: "type to search",
    completeHint: "tab complete",
    hiddenHint: "what you type is hidden",
    openEditorHint: (editor) => `enter open ${editor}`,
    saveHint: "save and close it to answer",

    more: (count) => `${count} more`,
    moreLines: (count) => `+${count} line${count === 1 ? "" : "s"}`,
    moreLabels: (labels, count) => `${labels} and ${count} more`,

    nothingMatches: "Nothing matches",
    typeToSearch: "Type to search",
    searching: "Searching",
    searchAgain: "Press enter to try again",
    searchFailed: "The search failed",
    defaultChoice: "default",
    notAvailable: "not available",
    noneChosen: "none",
    limits(min, max) {
      if (min === max) return `exactly ${min}`;
      return min === undefined ? `at most ${max}` : max === undefined ? `at least ${min}` : `${min} to ${max}`;
    },
    choiceCount: (limits, count) => `${limits} choice${count === 1 ? "" : "s"}`,
    chosenCount: (count, limits) => `${count} chosen${limits ? `; pick ${limits}` : ""}`,

    needs: (expected) => `Needs ${expected}`,
    secretOfSeveralLines: "A secret must be one line, but the paste has several",
    waitingForEditor: "Waiting for the editor to close...",
    editAgain: "Press enter to edit again",
    notSaved: "The file was not saved",
    editorNotFound: (editor) => `${editor} was not found. Set VISUAL or EDITOR to your editor`,
    editorDidNotStart: (editor, reason) => `${editor} did not start: ${reason}`,
    editorFailed: (editor, status) => `${editor} ended with status ${status}`,
    editorKilled: (editor, signal) => `${editor} was ended by ${signal}`,

    answer: "The answer",
    answerTo: (question) => `The answer to ${question}`,
    defaultOf: (question) => `The default of ${question}`,
    wrongAnswer: (subject, expected) => `${subject} needs ${expected}`,
    refusedAnswer: (subject, reason) => `${subject} is refused: ${reason}`,
    checking: "Checking...",
    withCommas: (limits) => `${limits ?? "any"}, with commas`,
    oneOfTheLabels: "one of the labels",
    orNumber: (labels, last) => `${labels}, or a number from 1 to ${last}`,
    noSuchChoice: (text, expected) => `${text} is not ${expected}`,
    disabledChoice: (label, reason) => `${label} is not available${reason ? ` (${reason})` : ""}`,
    noResult: "nothing matches",
    severalResults: (labels) => `it matches ${labels}`,
    secretIsShown: "This terminal will show what you type. To hide it, start the program with winpty",

    inputEnded: (question) => `The input ended with no answer to ${question}`,
    inputIsOff: (question) => `Input is turned off, and there is no default for ${question}`,
    noTerminal: (question) => `There is no terminal on which to ask ${question}`,
    terminalClosed: "The terminal closed before the question was answered",

    skipped: (reason) => (reason ? `skipped: ${reason}` : "skipped"),
    cancelled: "cancelled",
    stillRunning: (time) => `still running after ${time}`,
    timeLeft: (time) => `${time} left`,
    perSecond: (amount) => `${amount}/s`,
    secondUnit: "s",
    minuteUnit: "m",
    hourUnit: "h",
    byteUnit: "B",
  };
}

export const ENGLISH: Words = /* @__PURE__ */ englishWords();

/** What `configurePrompts` has set and checked, with English for the rest. */
export const configuredWords = /* @__PURE__ */ sessionSettings<Words>("prompt-messages.1");

export function words(): Words {
  return configuredWords.get() ?? ENGLISH;
}
