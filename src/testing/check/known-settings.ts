// The settings that exist. Each table is typed by the interface that it lists, so the two cannot drift apart.

import type {
  FlagSettings,
  OptionSettings,
  PositionalSettings,
  VariableSettings,
} from "../../args/define/fields/builders.js";
import type { AskingMessages } from "../../args/define/messages/asking-messages.js";
import { defaultMessages } from "../../args/define/messages/messages.js";
import type { AnyDefinition, Builtins, CommandSummary, Syntax } from "../../args/define/types/commands.js";
import type { FieldSettings, NamedSettings, ValueSettings } from "../../args/define/types/settings.js";
import type { StringConstraints } from "../../values/built-in-types.js";
import type { ChoiceWord } from "../../values/conversion.js";
import type { FilePathConstraints, UrlConstraints } from "../../values/locations.js";
import type { IntegerConstraints, NumberConstraints } from "../../values/numbers.js";

/** What a setting can be asked to be, with the test for it. */
export const WANTED = {
  /** For those that `command` checks itself, or that take values of several kinds. */
  any: () => true,
  "a function": (value) => typeof value === "function",
  "a list": (value) => Array.isArray(value),
  'true or "help"': (value) => value === true || value === "help",
  "a whole number from 0 to 255": (value) => Number.isInteger(value) && Number(value) >= 0 && Number(value) <= 255,
} satisfies Record<string, (value: unknown) => boolean>;

type Wanted = keyof typeof WANTED;
export type Known = Readonly<Record<string, Wanted>>;
type Table<Settings> = Readonly<Record<keyof Settings, Wanted>>;

function anyOf<const Name extends string>(...names: Name[]): Record<Name, Wanted> {
  return Object.fromEntries(names.map((name) => [name, "any"])) as Record<Name, Wanted>;
}

export type KnownSettings = ReturnType<typeof knownSettings>;

export function knownSettings() {
  const field: Table<FieldSettings> = {
    ...anyOf("description", "details", "defaultText", "deprecated", "secret"),
    hidden: 'true or "help"',
  };
  const valued: Table<ValueSettings<boolean, unknown>> = {
    ...field,
    ...anyOf("required", "default", "valueName", "complete"),
  };
  const named: Table<NamedSettings<boolean>> = {
    ...field,
    ...anyOf("short", "long", "aliases", "env", "global", "conflicts", "requires", "implies", "overrides"),
    ...anyOf("heading", "separator", "example"),
    hiddenAliases: "a list",
  };
  const transforms = { transform: "a function", transformAll: "a function" } as const;
  const summary: Table<CommandSummary> = {
    ...anyOf("description", "heading", "deprecated"),
    hidden: 'true or "help"',
    aliases: "a list",
    hiddenAliases: "a list",
  };
  const number: Table<NumberConstraints<number>> = { ...anyOf("min", "max"), oneOf: "a list", validate: "a function" };
  return {
    option: {
      ...valued,
      ...named,
      ...transforms,
      ...anyOf("arity", "repeat", "implicit", "dotted", "hyphenValues", "terminator", "takesNext", "delimiter"),
      prints: "a function",
    } satisfies Table<OptionSettings<never, never, never, never, never, never, never, never, never>>,
    flag: {
      ...named,
      ...anyOf("default", "optional", "toggle"),
      transform: "a function",
      prints: "a function",
    } satisfies Table<FlagSettings<never, never, never>>,
    count: named,
    positional: { ...valued, ...transforms, ...anyOf("variadic", "afterDashes", "env") } satisfies Table<
      PositionalSettings<never, never, never, never, never, never>
    >,
    variable: { ...field, ...anyOf("env", "required", "default") },
    presence: { ...field, env: "any" } satisfies Table<VariableSettings>,

    lazy: summary,
    command: {
      ...summary,
      ...anyOf("name", "version", "versionText", "author", "details", "usage", "footer", "messages"),
      ...anyOf("options", "inherits", "positionals", "variables", "commands", "defaultCommand"),
      ...anyOf("collectRest", "stopAtOperand", "standalone", "colorOption", "prefixes", "syntax", "builtins"),
      ...anyOf("envPrefix", "strictConfig", "rejectRepeats", "helpOnError"),
      examples: "a list",
      groups: "a list",
      usageStatus: "a whole number from 0 to 255",
      rewrite: "a function",
      validate: "a function",
      before: "a function",
      run: "a function",
      after: "a function",
      onUnknownCommand: "a function",
    } satisfies Table<AnyDefinition>,
    syntax: anyOf(
      "shortEquals",
      "camelCase",
      "abbreviations",
      "booleanWords",
      "unknownTakesNext",
    ) satisfies Table<Syntax>,
    builtins: anyOf("help", "helpCommand", "version") satisfies Table<Builtins>,
    builtin: anyOf("short"),
    prefixes: anyOf("long", "short"),
    messages: anyOf(...Object.keys(defaultMessages())),
    asking: {
      ...anyOf("whichCommand", "whichOne", "whichOnes", "emptyEndsList", "emptyAnswer", "sameLine"),
      valueOfTuple: "a function",
      secretLeftOut: "a function",
    } satisfies Table<AskingMessages>,
    group: { exactlyOne: "a list", atLeastOne: "a list" },
    example: anyOf("command", "description"),

    word: { ...anyOf("value", "description", "hidden"), aliases: "a list" } satisfies Table<ChoiceWord>,
    string: { pattern: "any", validate: "a function" } satisfies Table<StringConstraints>,
    number,
    integer: { ...number, radix: "any" } satisfies Table<IntegerConstraints>,
    path: { ...anyOf("mustExist", "expandHome"), validate: "a function" } satisfies Table<FilePathConstraints>,
    url: { protocols: "a list", validate: "a function" } satisfies Table<UrlConstraints>,
  } satisfies Record<string, Known>;
}

/** The names of commander, yargs, oclif, citty, cac, meow and `util.parseArgs`, with ttykit's for the same. */
export const PEER_NAMES: Readonly<Record<string, readonly string[]>> = {
  alias: ["short", "aliases"],
  char: ["short"],
  shortFlag: ["short"],
  desc: ["description"],
  describe: ["description"],
  summary: ["description"],
  demandOption: ["required"],
  isRequired: ["required"],
  mandatory: ["required"],
  array: ["repeat", "variadic"],
  multiple: ["repeat", "variadic"],
  isMultiple: ["repeat", "variadic"],
  variadic: ["repeat"],
  repeat: ["variadic"],
  nargs: ["arity"],
  coerce: ["transform"],
  argParser: ["transform"],
  parse: ["transform"],
  preset: ["implicit"],
  defaultValue: ["default"],
  defaultDescription: ["defaultText"],
  defaultHelp: ["defaultText"],
  helpValue: ["valueName"],
  valueHint: ["valueName"],
  group: ["heading"],
  helpGroup: ["heading"],
  exclusive: ["conflicts"],
  dependsOn: ["requires"],
  envVar: ["env"],
  minimum: ["min"],
  maximum: ["max"],
  action: ["run"],
  handler: ["run"],
  flags: ["options"],
  args: ["positionals"],
  arguments: ["positionals"],
  subCommands: ["commands"],
  check: ["validate"],
  middleware: ["before"],
  preAction: ["before"],
  setup: ["before"],
  postAction: ["after"],
  cleanup: ["after"],
  epilog: ["footer"],
  epilogue: ["footer"],
  allowUnknownOption: ["collectRest"],
  passThroughOptions: ["stopAtOperand"],
};
