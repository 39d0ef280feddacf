// How options and operands are spelled in a usage line, and in the labels of help.
import type { Scope } from "../define/scope.js";
import type { FieldDescription, OptionDescription, Page } from "./plain-data-types.js";

type Usage = Page["usage"];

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

/** The author's lines, in parts that keep a bracketed group together. */
function writtenUsage(lines: readonly string[], words: string): Usage {
  return lines.map((line) => {
    const command = `${line} `.startsWith(`${words} `) ? words : "";
    return { command, parts: line.slice(command.length).match(/(?:\[[^[\]]*\]|<[^<>]*>|\S)+/g) ?? [] };
  });
}

/** `fallback` is the default command, whose words can stand in place of a subcommand. */
export function describeUsage(
  scope: Scope,
  options: readonly OptionDescription[],
  positionals: readonly FieldDescription[],
  fallback: Page | undefined,
): Usage {
  const written = [scope.definition.usage ?? []].flat().flatMap((text) => text.match(/\S.*/g) ?? []);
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
  const labelsOf = (fields: readonly FieldDescription[]): string[] =>
    visible(fields)
      .sort((first, second) => Number(first.afterDashes) - Number(second.afterDashes))
      .map(operandLabel);

  // With a default command, the parent's own operands are never reached.
  const operands = labelsOf((fallback ?? { positionals }).positionals);
  if (scope.subcommands.length === 0) return [lineOf(options, operands)];
  const added = fallback?.options.filter(({ inherited, builtin }) => !inherited && !builtin) ?? [];
  if (operands.length > 0 || visible(added).some(({ required }) => required))
    return [lineOf([...options, ...added], operands), lineOf(options, [`<${placeholder("command")}>`])];
  return [lineOf(options, [scope.needsSubcommand ? `<${placeholder("command")}>` : `[${placeholder("command")}]`])];
}
