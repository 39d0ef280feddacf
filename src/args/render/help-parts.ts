// One section of the help, or one option. The name that asks for it often comes from a user.

import { invalidArgument } from "../../checks/arguments.js";
import { quote } from "../../checks/quote.js";
import { sanitize } from "../../checks/text-argument.js";
import { TtykitError } from "../../errors.js";
import { findChoice } from "../../values/conversion.js";
import { isOffered } from "../define/fields/entry.js";
import type { Scope } from "../define/scope/scope.js";
import type { Canvas } from "./canvas.js";
import { describePage } from "./describe-command.js";
import { describeOptions } from "./describe-fields.js";
import { MOST_NAMES_IN_NOTE } from "./describe-relations.js";
import { drawRowAlone, drawSections } from "./draw-sections.js";
import type { OptionDescription } from "./plain-data-types.js";
import { plainLine } from "./plain-text.js";
import { optionRow } from "./rows.js";
import { listSections, titleIn } from "./sections.js";

export function renderSection(scope: Scope, heading: string, canvas: Canvas, isShort: boolean): string {
  if (typeof heading !== "string") throw invalidArgument('The option "heading"', "a text", heading);
  const fallbacks = scope.defaults.map((below) => describePage(below));
  const sections = listSections(describePage(scope), fallbacks, scope.messages);
  // Commands and options can stand under one heading, and a default command's name follows its own headings.
  const wanted = [heading, ...fallbacks.map((below) => titleIn(below, heading))].map((title) => title.toLowerCase());
  const found = sections.filter(({ title }) => wanted.includes(plainLine(title).toLowerCase()));
  if (found.length > 0) return `${drawSections(found, canvas, isShort).join("\n\n")}\n`;
  const titles = [...new Set(sections.map(({ title }) => sanitize(plainLine(title))))].join(", ");
  throw new TtykitError("INVALID_ARGUMENT", `the help has no section ${quote(heading)}; it has ${titles || "none"}`);
}

/** The options that can be typed in a command, by each of their names, with and without the prefix. */
function optionsByName(scope: Scope): Map<string, OptionDescription> {
  const byName = new Map<string, OptionDescription>();
  // Where a default command declares a name of its parent's, its own option has it.
  for (const owner of [scope, ...scope.defaults]) {
    for (const [entry, option] of describeOptions(owner, MOST_NAMES_IN_NOTE + 1)) {
      if (!isOffered(entry.settings)) continue;
      const negations = [...owner.names.values()].filter((name) => name.entry === entry && name.role === "negation");
      const typed = [...option.short, ...option.long, ...negations.map(({ text }) => text)];
      for (const name of [entry.key, ...entry.shortNames, ...entry.longNames, ...typed]) byName.set(name, option);
    }
  }
  return byName;
}

export function renderOption(scope: Scope, name: string, canvas: Canvas, isShort: boolean): string {
  if (typeof name !== "string") throw invalidArgument('The option "option"', "a text", name);
  const byName = optionsByName(scope);
  const option = byName.get(findChoice([...byName.keys()], name) as string);
  if (!option) throw new TtykitError("INVALID_ARGUMENT", `${quote(scope.words)} has no option ${quote(name)}`);
  return `${drawRowAlone(optionRow(isShort ? { ...option, details: "" } : option, scope.messages), canvas)}\n`;
}
