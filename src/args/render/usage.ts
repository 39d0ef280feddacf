// How options and operands are spelled in a usage line, and in the labels of help.

import type { Scope } from "../define/scope/scope.js";
import type { FieldDescription, OptionDescription, Page } from "./plain-data-types.js";
import { writtenText } from "./plain-text.js";

type Usage = Page["usage"];
export type Fields = Pick<Page, "options" | "positionals">;

/** What follows an option's name in help: ` <file>`, ` <x> <x>`, ` <x>...`, `[=<when>]` or ` [<ref>]`. */
export function valueSuffix({ arity, optionalValue, takesNext, valueName, long }: OptionDescription): string {
  if (takesNext) return ` [<${valueName}>]`;
  if (optionalValue) return long.length > 0 ? `[=<${valueName}>]` : `[<${valueName}>]`;
  return arity === "many" ? ` <${valueName}>...` : ` <${valueName}>`.repeat(arity);
}

export function operandLabel({ valueName, required, repeat, afterDashes }: FieldDescription): string {
  if (afterDashes) return required ? `-- <${valueName}>...` : `[-- <${valueName}>...]`;
  return (required ? `<${valueName}>` : `[${valueName}]`) + (repeat ? "..." : "");
}

export function visible<Item extends { readonly hidden: boolean }>(items: readonly Item[]): Item[] {
  return items.filter(({ hidden }) => !hidden);
}

/** Whether an option is a command's own, and neither built in nor a global one from above. */
export function isDeclared({ inherited, builtin }: OptionDescription): boolean {
  return !inherited && !builtin;
}

/** The visible operands, in the order in which they are typed. */
export function shownOperands(positionals: readonly FieldDescription[]): FieldDescription[] {
  return visible(positionals).sort((first, second) => Number(first.afterDashes) - Number(second.afterDashes));
}

/** The author's lines, in parts that keep a bracketed group together. */
function writtenUsage(lines: readonly string[], words: string): Usage {
  return lines.map((line) => {
    const command = `${line} `.startsWith(`${words} `) ? words : "";
    return { command, parts: line.slice(command.length).match(/(?:\[[^[\]]*\]|<[^<>]*>|\S)+/g) ?? [] };
  });
}

/**
 * `fallbacks` are of the default command, its own default and so on, whose words can stand in place of a subcommand.
 */
export function describeUsage(scope: Scope, own: Fields, fallbacks: readonly Fields[]): Usage {
  const { options } = own;
  const written = [scope.definition.usage]
    .flat()
    .flatMap((text) => writtenText(text, "usage", scope.words)?.match(/\S.*/g) ?? []);
  if (written.length > 0) return writtenUsage(written, scope.words);

  const { placeholder } = scope.messages;
  const lineOf = (named: readonly OptionDescription[], ending: readonly string[]): Usage[number] => ({
    command: scope.words,
    parts: [
      ...(visible(named).some(({ required }) => !required) ? [`[${placeholder("options")}]`] : []),
      ...visible(named)
        .filter(({ required }) => required)
        .map((option) => (option.long[0] ?? option.short[0]) + valueSuffix(option)),
      ...ending,
    ],
  });

  // With a default command, the parent's own operands are never reached.
  const operands = shownOperands((fallbacks.at(-1) ?? own).positionals).map(operandLabel);
  if (scope.subcommands.length === 0) return [lineOf(options, operands)];
  const added = fallbacks.flatMap((below) => below.options.filter(isDeclared));
  if (operands.length > 0 || visible(added).some(({ required }) => required))
    return [lineOf([...options, ...added], operands), lineOf(options, [`<${placeholder("command")}>`])];
  return [lineOf(options, [scope.needsSubcommand ? `<${placeholder("command")}>` : `[${placeholder("command")}]`])];
}
