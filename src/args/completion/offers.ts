import { type Entry, isOffered } from "../define/fields/entry.js";
import type { Scope } from "../define/scope/scope.js";
import { describeField } from "../render/describe-fields.js";
import type { FieldDescription } from "../render/plain-data-types.js";
import { firstLine, plainLines } from "../render/plain-text.js";
import type { Offer } from "./plan-types.js";

export type Item = readonly [word: string, description: string];
export type Unkeyed = Omit<Offer, "key">;

export function listOffer(items: readonly Item[]): Unkeyed {
  // No shell can hold a NUL.
  const usable = items.filter(([word]) => !word.includes("\0"));
  return {
    words: usable.map(([word]) => word),
    notes: usable.map(([, note]) => plainLines(firstLine(note)).join("")),
    value: undefined,
  };
}

/** The path of the command that declares an entry, and its key. */
function fieldOf(entry: Entry, scope: Scope): string {
  let owner = scope;
  while (owner.parent && entry.index < owner.firstOwnIndex) owner = owner.parent;
  return JSON.stringify([...owner.path, entry.key]);
}

export function valueOffer(entry: Entry, field: FieldDescription, scope: Scope): Unkeyed {
  const { choices, choiceDetails, complete, hasCompleter, delimiter = "" } = field;
  if (!isOffered(entry.settings)) return listOffer([]);
  return {
    ...listOffer(hasCompleter ? [] : choices.map((word, index) => [word, choiceDetails?.[index]?.description ?? ""])),
    value: { paths: complete, delimiter, field: hasCompleter ? fieldOf(entry, scope) : "" },
  };
}

/** What the operands of a command offer, under the keys that follow its state. */
export function operandOffers(scope: Scope): Map<string, Unkeyed> {
  const offers = new Map<string, Unkeyed>();
  const offerOf = (entry: Entry): Unkeyed => valueOffer(entry, describeField(entry, scope), scope);
  if (scope.definition.collectRest)
    offers.set("rest", { ...listOffer([]), value: { paths: "file", delimiter: "", field: "" } });
  const dashed = scope.positionals.find(({ settings }) => settings.afterDashes);
  if (dashed) offers.set("dashes", offerOf(dashed));
  for (const [index, entry] of scope.positionals.filter((operand) => operand !== dashed).entries()) {
    offers.set(entry.gathers ? "rest" : `${index}`, offerOf(entry));
    if (entry.gathers) break;
  }
  return offers;
}

export function commandItems({ subcommands, hasHelpCommand, messages }: Scope): Item[] {
  const items = subcommands
    .filter(({ summary }) => isOffered(summary) && !summary.deprecated)
    .map(({ key, summary }): Item => [key, summary.description ?? ""]);
  return hasHelpCommand ? [...items, ["help", messages.helpCommandDescription]] : items;
}
