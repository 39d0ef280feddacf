import { OTHER_ERROR } from "../other-error.js";
import type { Correction, Outcome } from "../part.js";
import { isRecord } from "./loose.js";
import type { Call } from "./part.js";

const TAKES_TEXTS =
  /^(link|pad|width|wrap|truncate|slice|box|sanitize|stripAnsi|replace|split|lazySplit|lower|upper|[lr]?(strip|trim))$/;

const textOf = ({ result }: Outcome) => (typeof result?.value === "string" ? result.value : undefined);

/** Whether both outcomes are texts, and equal once `tidy` has been over them. */
const equalBy = (tidy: (text: string) => string, before: Outcome, after: Outcome) =>
  textOf(before) !== undefined && textOf(after) !== undefined && tidy(textOf(before)) === tidy(textOf(after));

const withoutStyles = (text: string) => text.replace(/\x1b\[[\d;]*m/g, "");
const withoutLinks = (text: string) => text.replace(/\x1b\]8;.*?(\x07|\x1b\\)/g, "");
const sortedLetters = (text: string) => [...withoutLinks(withoutStyles(text)).replace(/[\s|│]/g, "")].sort().join("");

/** The arguments that stand where a sound call has a value that passes `test`. */
const inPlaceOf = ({ args, soundArgs }: Call, test: (sound: unknown) => unknown) =>
  args.filter((_, at) => test(soundArgs[at]));

/** The value of an option, wherever the call's options stand. */
const optionOf = ({ args }: Call, name: string) => args.findLast(isRecord)?.[name];

const isString = (value: unknown) => typeof value === "string";
const isListOfRecords = (value: unknown) => Array.isArray(value) && value.every(isRecord);
const wasRefused = (outcome: Outcome) => outcome.error?.includes("INVALID_ARGUMENT");

export const CORRECTIONS: Correction<Call>[] = [
  OTHER_ERROR,
  {
    name: "A style with no text",
    differsFrom: ["0.1"],
    matches: ({ input, before, after }) =>
      input.args[0] === undefined && withoutStyles(textOf(before) ?? "") === "undefined" && textOf(after) === "",
  },
  {
    name: "A hex colour with an alpha",
    differsFrom: ["0.1", "0.2"],
    matches: ({ input: { name, soundArgs }, before, after }) =>
      /hex$/i.test(name) && /^#?(\w{4}){1,2}$/.test(String(soundArgs[0])) && wasRefused(before) && after.result,
  },
  {
    name: "A link with no address, or around another link",
    differsFrom: ["0.1"],
    matches: ({ input: { name, args, source }, before, after }) =>
      name === "link" && (!args[1] || source.includes("]8;")) && equalBy(withoutLinks, before, after),
  },
  {
    name: "Styles at a cut",
    differsFrom: ["0.1"],
    matches: ({ input: { name, source }, before, after }) =>
      /^(wrap|truncate|slice|pad)$/.test(name) &&
      source.includes("\\u001b") &&
      equalBy((text) => withoutLinks(withoutStyles(text)), before, after),
  },
  {
    name: "An escape in `lower` and `upper`",
    differsFrom: ["0.1"],
    isRare: true,
    matches: ({ input: { name, source }, before, after }) =>
      /^(lower|upper)$/.test(name) &&
      source.includes("\\u001b") &&
      equalBy((text) => text.toLowerCase(), before, after),
  },
  {
    name: "Where lines break",
    differsFrom: ["0.1"],
    matches: ({ input, before, after }) => /^(wrap|table)$/.test(input.name) && equalBy(sortedLetters, before, after),
  },
  {
    name: "An escape in a cell or a box",
    differsFrom: ["0.1", "0.2"],
    matches: ({ input: { name, source }, after }) =>
      /^(table|box)$/.test(name) && source.includes("\\u001b[2J") && textOf(after)?.includes("\x1b[2J") === false,
  },
  {
    name: "A text that is no string",
    differsFrom: ["0.1", "0.2"],
    matches({ input, after }) {
      const [text] = input.args;
      const hasNoText = text === null || text === undefined || isRecord(text);
      if (hasNoText && /^(link|replace|split|lazySplit)$/.test(input.name)) return true;
      const option = optionOf(input, "ellipsis") ?? optionOf(input, "title");
      if (isRecord(option) ? wasRefused(after) : Array.isArray(option) && after.result) return true;
      const others = inPlaceOf(input, isString).filter((it) => it !== null && it !== undefined && !isString(it));
      return TAKES_TEXTS.test(input.name) && after.result && others.length > 0;
    },
  },
  {
    name: "`join` with `null` for a delimiter",
    differsFrom: ["0.1"],
    isRare: true,
    matches: ({ input: { name, args }, before, after }) =>
      name === "join" && args[1] === null && equalBy((text) => text.replace(/null|,/g, ""), before, after),
  },
  {
    name: "Options or lists that are no object",
    differsFrom: ["0.2"],
    matches: ({ input, before, after }) =>
      wasRefused(before) &&
      !after.error?.includes("CRASH") &&
      (inPlaceOf(input, isRecord).some((it) => !isRecord(it)) ||
        (input.name === "vprintf" && !Array.isArray(input.args[1])) ||
        !isListOfRecords(optionOf(input, "columns") ?? []) ||
        optionOf(input, "migrations") === null),
  },
  {
    name: "A word of a command line that is no string",
    differsFrom: ["0.1", "0.2"],
    isRare: true,
    matches: ({ input, before, after }) =>
      /^(parse|run)/.test(input.name) &&
      // Where 0.1 gave a result, that was a list of usage errors.
      (wasRefused(before) || Array.isArray(before.result?.value)) &&
      after.result &&
      [input.args[1], optionOf(input, "argv")].some((words) => Array.isArray(words) && !words.every(isString)),
  },
  {
    name: "A config that is no object",
    differsFrom: ["0.1", "0.2"],
    isRare: true,
    matches: ({ input, after }) =>
      /^(parse|run)/.test(input.name) && after.result && !isRecord(optionOf(input, "config") ?? {}),
  },
  {
    name: "A `version` of `null`",
    differsFrom: ["0.1"],
    isRare: true,
    matches: ({ input, asIn }) =>
      input.name === "command" && optionOf(input, "version") === null && asIn.includes("0.2"),
  },
  {
    name: "A variable with `env: false`",
    differsFrom: ["0.1"],
    matches: ({ input, asIn }) =>
      /^(variable|presence)$/.test(input.name) && !(optionOf(input, "env") ?? true) && asIn.includes("0.2"),
  },
  {
    name: "A choice with no label",
    differsFrom: ["0.1"],
    matches: ({ input: { name, args }, after }) =>
      name === "select" &&
      wasRefused(after) &&
      Array.isArray(args[1]) &&
      args[1].some((choice) => !isString(choice) && choice?.label === undefined),
  },
];
