// Turns a tree of commands into the tables that every shell's script holds.

import { quote } from "../../checks/quote.js";
import { TtykitError } from "../../errors.js";
import type { Scope } from "../define/scope/scope.js";
import { namesOf } from "../define/scope/subcommands.js";
import { enterLoaded } from "../render/describe-command.js";
import { commandItems, listOffer, operandOffers, type Unkeyed } from "./offers.js";
import { type OptionRow, optionTables, type Reachable } from "./option-tables.js";
import type { CommandStep, Offer, OptionStep, Plan, State } from "./plan-types.js";
import { COMPLETION_REQUEST } from "./protocol.js";

class Planner {
  readonly states: State[] = [];
  readonly commands: CommandStep[] = [];
  readonly options: OptionStep[] = [];
  readonly offers: Offer[] = [];
  readonly prefixes = new Set("-");
  readonly numberStarts = new Set("0123456789.");
  private stateCount = 0;
  private readonly named = new Map<Scope, number>();
  private readonly tables = new Map<string, number>();
  private readonly values = new Map<string, string>();

  /** The state of a command that is taken by its name. */
  stateOf(scope: Scope): number {
    const state = this.named.get(scope) ?? this.addState(scope, []);
    this.named.set(scope, state);
    return state;
  }

  /** `above` are the commands whose default this one is, the nearest first. Their options can still be typed. */
  private addState(scope: Scope, above: readonly Scope[]): number {
    const state = this.stateCount++;
    for (const subcommand of scope.subcommands) {
      const keys = namesOf(subcommand).map((word) => `${state} ${word}`);
      this.commands.push({ keys, state: this.stateOf(enterLoaded(scope, subcommand)) });
    }
    if (scope.hasHelpCommand) this.commands.push({ keys: [`${state} help`], state });

    const chain = scope.defaults;
    const [first] = chain;
    const fallback = first ? this.addState(first, [scope, ...above]) : -1;
    const reachable = [scope, ...above].map((owner): Reachable => [owner, -1]);
    let next = fallback;
    for (const below of chain) {
      reachable.push([below, next]);
      next = (this.states[next] as State).fallback;
    }
    const last = chain.at(-1) ?? scope;
    const [collectRest, stopAtOperand] = [
      Boolean(scope.definition.collectRest),
      Boolean(scope.definition.stopAtOperand),
    ];
    const leavesWordsToRest = !stopAtOperand && scope.positionals.every(({ settings }) => settings.afterDashes);
    this.states[state] = {
      tables: optionTables(reachable, scope).map((rows) => this.tableOf(rows)),
      fallback,
      afterOperand: collectRest && above.length > 0 ? this.stateOf(scope) : -1,
      skipsValues: collectRest && (leavesWordsToRest || Boolean(scope.spellings.unknownTakesNext)),
      stopsAtOperand: stopAtOperand,
      shortEquals: last.spellings.shortEquals ?? false,
    };
    const names = new Map([scope, ...chain].reverse().flatMap(commandItems));
    if (names.size > 0) this.addOffer(`${state} commands`, listOffer([...names]));
    for (const [key, offer] of operandOffers(last)) this.addOffer(`${state} ${key}`, offer);
    return state;
  }

  private addOffer(key: string, offer: Unkeyed): void {
    this.offers.push({ key, ...offer });
  }

  private valueKeyOf(offer: Unkeyed): string {
    const content = JSON.stringify(offer);
    const key = this.values.get(content) ?? `value ${this.values.size}`;
    if (!this.values.has(content)) this.addOffer(key, offer);
    this.values.set(content, key);
    return key;
  }

  private tableOf(rows: readonly OptionRow[]): number {
    const content = JSON.stringify(rows);
    const known = this.tables.get(content);
    if (known !== undefined) return known;
    const table = this.tables.size;
    this.tables.set(content, table);
    this.addOffer(`options ${table}`, listOffer(rows.flatMap(({ items }) => items)));
    for (const { names, items: _, value, ...step } of rows) {
      const keys = names.map((name) => `${table} ${name}`);
      this.options.push({ ...step, keys, value: value ? this.valueKeyOf(value) : "" });
      for (const name of names) {
        this.prefixes.add(name.charAt(0));
        this.numberStarts.delete(name.charAt(1));
      }
    }
    return table;
  }
}

export function createPlan(root: Scope): Plan {
  const program = root.words;
  if (!/^\w[\w.+-]*$/.test(program)) {
    const advice = 'give the command a name of letters, digits and "_.+-"';
    throw new TtykitError(
      "INVALID_DEFINITION",
      `A shell cannot complete a program called ${quote(program)}; ${advice}`,
    );
  }
  const planner = new Planner();
  planner.stateOf(root);
  const { states, commands, options, offers, prefixes, numberStarts } = planner;
  return {
    program,
    identifier: program.replace(/[.+-]/g, (sign) => `_${sign.charCodeAt(0)}`),
    prefixes: [...prefixes].join(""),
    numberStarts: [...numberStarts],
    request: [COMPLETION_REQUEST, `${root.prefixes.long}help`],
    states,
    commands,
    options,
    offers,
  };
}
