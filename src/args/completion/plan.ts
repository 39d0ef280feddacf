// What every shell's script holds: steps that follow the words before the cursor, and lists of what to offer.
// The scripts only compare and print these texts, so none is ever evaluated.
import { quote } from "../../checks/quote.js";
import { TtykitError } from "../../errors.js";
import type { Messages } from "../define/messages.js";
import type { CommandDescription, FieldDescription, OptionDescription } from "../render/plain-data-types.js";
import { firstLine, plainLines, visible } from "../render/sections.js";

export interface Offer {
  /** The script looks for `<state> options`, `<state> operand <n>`, `<state> operands` and `<state> value <name>`. */
  readonly keys: readonly string[];
  readonly words: readonly string[];
  /** One for each word. */
  readonly notes: readonly string[];
  readonly paths: FieldDescription["complete"];
}

export interface Step {
  /** Each is `<state> <word>`. */
  readonly keys: readonly string[];
  /** The command that the word leads to, as a number. */
  readonly state: number;
  /** How many values follow, or -1 for all up to the next option. */
  readonly needs: number;
}

export interface Plan {
  readonly program: string;
  /** The program's name as part of a function's. */
  readonly identifier: string;
  /** The characters that an option can start with. */
  readonly prefixes: string;
  readonly steps: readonly Step[];
  readonly offers: readonly Offer[];
}

type Item = readonly [word: string, description: string];

function offer(keys: readonly string[], items: readonly Item[], paths: Offer["paths"] = "none"): Offer {
  // No shell can hold a NUL.
  const usable = items.filter(([word]) => !word.includes("\0"));
  return {
    keys,
    words: usable.map(([word]) => word),
    notes: usable.map(([, note]) => plainLines(firstLine(note)).join("")),
    paths,
  };
}

function valueOffer(keys: readonly string[], field: FieldDescription | undefined, more: readonly Item[] = []): Offer {
  const choices = field?.choices.map((word): Item => [word, ""]) ?? [];
  return offer(keys, [...more, ...choices], field?.complete);
}

function namesOf({ short, long }: OptionDescription): string[] {
  return [...short, ...long];
}

function operandOffers(state: number, command: CommandDescription, messages: Messages): Offer[] {
  const commands = visible(command.commands).map(({ name, description }): Item => [name, description]);
  if (command.hasHelpCommand) commands.push(["help", messages.helpCommandDescription]);
  const variadic = command.positionals.findIndex(({ repeat }) => repeat);
  const fixed = variadic < 0 ? command.positionals : command.positionals.slice(0, variadic);
  const rest = command.positionals[variadic];
  return [
    valueOffer([`${state} operand 0`], fixed[0] ?? rest, commands),
    ...fixed.slice(1).map((operand, index) => valueOffer([`${state} operand ${index + 1}`], operand)),
    ...(rest ? [valueOffer([`${state} operands`], rest)] : []),
  ];
}

function optionOffers(state: number, { options }: CommandDescription): Offer[] {
  const items = visible(options).flatMap((option) =>
    [...namesOf(option), ...(option.negation ? [option.negation] : [])].map((name): Item => [name, option.description]),
  );
  const values = options
    .filter(({ arity }) => arity !== 0)
    .map((option) =>
      valueOffer(
        namesOf(option).map((name) => `${state} value ${name}`),
        option,
      ),
    );
  return [offer([`${state} options`], items), ...values];
}

export function createPlan(root: CommandDescription, messages: Messages): Plan {
  const program = root.name;
  if (!/^\w[\w.+-]*$/.test(program)) {
    const advice = 'give the command a name of letters, digits and "_.+-"';
    throw new TtykitError(
      "INVALID_DEFINITION",
      `A shell cannot complete a program called ${quote(program)}; ${advice}`,
    );
  }
  const steps: Step[] = [];
  const offers: Offer[] = [];
  const prefixes = new Set("-");
  let states = 0;
  const visit = (command: CommandDescription): number => {
    const state = states++;
    const step = (words: readonly string[], next: number, needs: number): void =>
      void steps.push({ keys: words.map((word) => `${state} ${word}`), state: next, needs });
    offers.push(...optionOffers(state, command), ...operandOffers(state, command, messages));
    for (const option of command.options) {
      step(namesOf(option), state, option.optionalValue ? 0 : option.arity === "many" ? -1 : option.arity);
      for (const name of namesOf(option)) prefixes.add(name.charAt(0));
    }
    if (command.hasHelpCommand) step(["help"], state, 0);
    for (const below of command.commands) step([below.name, ...below.aliases], visit(below), 0);
    return state;
  };
  visit(root);
  const identifier = program.replace(/[.+-]/g, (sign) => `_${sign.charCodeAt(0)}`);
  const useful = offers.filter(
    ({ keys, words, paths }) => words.length > 0 || paths !== "none" || keys[0]?.includes(" operand "),
  );
  return { program, identifier, prefixes: [...prefixes].join(""), steps, offers: useful };
}
