// What the corrections need to know about a generated command line. None of it parses, so none shares a parser's faults.
import { type Definition, type Field, fieldsOf } from "./definitions.js";
import { kebab, prefixesOf } from "./invocations.js";
import type { CommandLine } from "./part.js";

export const allCommands = (command: Definition): Definition[] => [command, ...command.commands.flatMap(allCommands)];

export const allOptions = (command: Definition) => allCommands(command).flatMap(({ options }) => options);

export const looksLikeOption = (app: Definition, word = "") =>
  word.startsWith(prefixesOf(app).short) && /^[-+]{1,2}[^-+\d]/.test(word);

const shortNames = ({ settings }: Field) => [settings.short ?? []].flat() as string[];

export const longNames = ({ key, settings }: Field) =>
  [settings.long === false ? [] : (settings.long ?? kebab(key)), settings.aliases ?? []].flat() as string[];

/** Whether a word is a use of the option. With `loosely`, it can be a bundle, cut short or in camel case. */
export function names(word: string, option: Field, loosely = false) {
  const [, long, short] = /^(?:[-+]{2}(?:no-)?([^=]+)|[-+](.+))/.exec(word) ?? [];
  if (short) return shortNames(option).some((name) => (loosely ? short.includes(name) : short.split("=")[0] === name));
  return long && longNames(option).some((name) => (loosely ? name.startsWith(kebab(long)) : name === long));
}

export const isTyped = (argv: string[], option: Field) => argv.some((word) => names(word, option, true));

/** Each command that has a default command, with each command that can be reached from it unnamed. */
export function defaultCommands(app: Definition) {
  const below = ({ commands, settings }: Definition): Definition[] =>
    commands.filter(({ name }) => name === settings.defaultCommand).flatMap(allCommands);
  return allCommands(app).flatMap((parent) => below(parent).map((child) => ({ parent, child })));
}

/** Each field whose key a command below uses again, with that command's field. */
export const sharedKeys = (app: Definition) =>
  allCommands(app).flatMap((command) => {
    const below = command.commands.flatMap(allCommands).flatMap(fieldsOf);
    return fieldsOf(command).flatMap((upper) =>
      below.filter(({ key }) => key === upper.key).map((lower) => ({ upper, lower })),
    );
  });

export const shareName = (one: Field, other: Field) => shortNames(one).some((name) => shortNames(other).includes(name));

/** Under `collectRest`, each plain word that stands before the name of a subcommand, with the word before it. */
export function wordsBeforeCommand({ app, argv }: CommandLine) {
  return allCommands(app)
    .filter(({ settings, commands }) => settings.collectRest && commands.length > 0)
    .flatMap((command) => {
      const at = argv.findLastIndex((word) => word === "help" || command.commands.some(({ name }) => name === word));
      return argv.slice(0, Math.max(at, 0)).flatMap((word, index) => {
        const previous = argv[index - 1];
        const isKnown = command.options.some(
          (it) => names(previous ?? "", it) && (it.maker === "flag" || !/^..no-/.test(previous)),
        );
        const hasValue = /=|^[-+][a-z][^a-z]/i.test(previous ?? "");
        const followsUnknownOption = looksLikeOption(app, previous) && !isKnown && !hasValue;
        return looksLikeOption(app, word) ? [] : [{ command, followsUnknownOption }];
      });
    });
}

export const configValues = (config: unknown): unknown[] =>
  typeof config === "object" && config !== null ? Object.values(config).flatMap(configValues) : [config];
