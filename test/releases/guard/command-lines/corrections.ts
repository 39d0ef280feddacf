import { isDeepStrictEqual } from "node:util";
import { OTHER_ERROR } from "../other-error.js";
import { type Correction, type Difference, lostMentions } from "../part.js";
import {
  allCommands,
  allOptions,
  configValues,
  defaultCommands,
  isTyped,
  longNames,
  looksLikeOption,
  names,
  sharedKeys,
  shareName,
  wordsBeforeCommand,
} from "./facts.js";
import { kebab, prefixesOf, upperSnake } from "./invocations.js";
import type { CommandLine } from "./part.js";

const has = (outcome: Difference["after"], code: string) => outcome.error?.includes(code);
const loses = ({ before, after }: Difference, code: string) => has(before, code) && !has(after, code);

const shareFourCharacters = (word: string, text: string) =>
  [...word.slice(3)].some((_, at) => text.includes(word.slice(at, at + 4)));

export const CORRECTIONS: Correction<CommandLine>[] = [
  OTHER_ERROR,
  {
    name: "A config key that is a long name or a subcommand",
    differsFrom: ["0.1"],
    matches: ({ input: { app, config }, asIn }) =>
      asIn.includes("0.2") &&
      Object.keys(config).some((key) => key.includes("-") || allCommands(app).some(({ name }) => name === key)),
  },
  {
    name: "A subcommand's operand in the config",
    differsFrom: ["0.1", "0.2"],
    matches: ({ input: { app, config }, after }) =>
      sharedKeys(app).some(
        ({ lower: { maker, key } }) =>
          maker === "positional" && key in config && after.result?.sources?.[key] !== "config",
      ),
  },
  {
    name: "A number in the config that may have lost digits",
    differsFrom: ["0.1", "0.2"],
    matches: ({ input, after }) =>
      has(after, "INVALID_VALUE") &&
      configValues(input.config).some((value) => typeof value === "number" && value > 2 ** 53),
  },
  {
    name: "Advice that quotes a variable",
    differsFrom: ["0.1"],
    matches: ({ input, before, after }) =>
      before.error &&
      isDeepStrictEqual({ ...before, mentions: [] }, { ...after, mentions: [] }) &&
      lostMentions(before, after).every((word) =>
        Object.values(input.env).some((text) => shareFourCharacters(word, text)),
      ),
  },
  {
    name: "A long name after one dash",
    differsFrom: ["0.1", "0.2"],
    matches: ({ input: { app, argv }, after }) =>
      (has(after, "UNKNOWN_OPTION") || after.result?.kind === "help") &&
      allOptions(app)
        .flatMap(longNames)
        .some((name) => name.length >= 4 && argv.some((word) => word.startsWith(prefixesOf(app).short + name))),
  },
  {
    name: "A whole name that starts another",
    differsFrom: ["0.2"],
    isRare: true,
    matches: ({ input: { app, argv } }) =>
      allCommands(app).some(({ settings }) => (settings.syntax as { abbreviations?: true })?.abbreviations) &&
      argv.some(
        (word) =>
          /^[-+]{2}/.test(word) &&
          allOptions(app).some((option) => names(word, option)) &&
          allOptions(app).some((option) => !names(word, option) && names(word, option, true)),
      ),
  },
  {
    name: "`true` or `false` after a flag",
    differsFrom: ["0.2"],
    matches: ({ input: { argv }, before, after }) =>
      argv.some((word, at) => /^(true|false)$/i.test(word) && /^[-+]./.test(argv[at - 1] ?? "")) &&
      after.result?.warnings > before.result?.warnings &&
      isDeepStrictEqual({ ...before.result, warnings: 0 }, { ...after.result, warnings: 0 }),
  },
  {
    name: "A subcommand that uses a key again",
    differsFrom: ["0.1"],
    matches: (it) => it.asIn.includes("0.2") && loses(it, "INVALID_DEFINITION") && sharedKeys(it.input.app).length > 0,
  },
  {
    name: "A parent's option that the subcommand's would hide",
    differsFrom: ["0.2"],
    matches: ({ input: { app, argv }, after }) =>
      has(after, "UNKNOWN_OPTION") && sharedKeys(app).some(({ upper }) => isTyped(argv, upper)),
  },
  {
    name: "A shared key that only the parent refuses",
    differsFrom: ["0.2"],
    matches: (it) =>
      sharedKeys(it.input.app).some(({ upper, lower }) => {
        const { argv, env, config } = it.input;
        if (isTyped(argv, lower) && it.before.error?.some((code) => code.startsWith("MISSING") && loses(it, code)))
          return true;
        const variable = String(upper.settings.env || `APP_${upperSnake(upper.key)}`);
        return (
          has(it.before, "INVALID_VALUE") && (upper.key in config || kebab(upper.key) in config || variable in env)
        );
      }),
  },
  {
    name: "A parent's options after its default command has started",
    differsFrom: ["0.1"],
    matches: ({ input: { app, argv }, before, asIn }) =>
      asIn.includes("0.2") &&
      defaultCommands(app).some(({ parent, child }) => {
        const typed = parent.options.filter((option) => isTyped(argv, option));
        const isContested = typed.some((it) => names("-h", it) || child.options.some((other) => shareName(it, other)));
        // After an operand the words must stay in `rest`, so only an unknown option may lead it.
        const first = before.result?.rest?.[0];
        return (
          isContested ||
          (typed.length > 0 && looksLikeOption(app, first) && !typed.some((it) => names(first, it, true)))
        );
      }),
  },
  {
    name: "A default command with `collectRest`",
    differsFrom: ["0.2"],
    matches: ({ input: { app, argv }, after }) =>
      defaultCommands(app).some(
        ({ parent, child }) =>
          child.settings.collectRest &&
          parent.options.some((option) => !option.settings.global && isTyped(after.result?.rest ?? argv, option)),
      ),
  },
  {
    name: "A default command with `rejectRepeats`",
    differsFrom: ["0.1", "0.2"],
    matches: (it) =>
      loses(it, "REPEATED_OPTION") &&
      defaultCommands(it.input.app).some(
        ({ parent, child }) =>
          child.settings.rejectRepeats && parent.options.some((option) => isTyped(it.input.argv, option)),
      ),
  },
  {
    name: "A lazy default command under `--help` and `--version`",
    differsFrom: ["0.1"],
    isRare: true,
    matches: ({ input, before, after }) =>
      ["help", "version"].includes(before.result?.kind) &&
      has(after, "INVALID_DEFINITION") &&
      defaultCommands(input.app).some(({ child }) => child.isLazy),
  },
  {
    name: "An operand before a subcommand, under `collectRest`",
    differsFrom: ["0.1"],
    matches: ({ input, asIn }) =>
      asIn.includes("0.2") &&
      wordsBeforeCommand(input).some(
        ({ command, followsUnknownOption }) => !followsUnknownOption || command.positionals.length > 0,
      ),
  },
  {
    name: "An unknown option's value before a subcommand, under `collectRest`",
    differsFrom: ["0.2"],
    matches: ({ input, before }) =>
      wordsBeforeCommand(input).some(
        ({ command, followsUnknownOption }) =>
          followsUnknownOption && (!before.result?.path || (before.result.path.at(-1) ?? "app") === command.name),
      ),
  },
];
