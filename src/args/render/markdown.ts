import { escapeMarkdown } from "../../layout/escape-markdown.js";
import { rootScope, type Scope } from "../define/scope/scope.js";
import type { Command } from "../define/types/commands.js";
import { describeTree } from "./describe-command.js";
import type { CommandDescription } from "./plain-data-types.js";
import { plainLine, plainLines } from "./plain-text.js";
import type { Row } from "./rows.js";
import { aboutCommand, ownSections, visibleTree } from "./sections.js";

/** Each line as text: nothing in it starts markup, a list or a heading. */
function textLines(text: string): string[] {
  return plainLines(text.trim()).map((line) =>
    escapeMarkdown(line.trim())
      .replace(/^[-+=]/, "\\$&")
      .replace(/^(\d+)([.)])/, "$1\\$2"),
  );
}

/** Line breaks stay, and a blank line starts a paragraph. */
function paragraphs(text: string): string {
  return textLines(text)
    .join("\n")
    .replace(/\n+/g, (ends) => (ends.length > 1 ? "\n\n" : "\\\n"));
}

/** A run of backticks that is longer than any in the text. */
function fenceFor(text: string, shortest: number): string {
  return "`".repeat((text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length + 1), shortest));
}

function code(text: string): string {
  const line = plainLine(text);
  const margin = line.includes("`") ? " " : "";
  return fenceFor(line, 1) + margin + line + margin + fenceFor(line, 1);
}

function codeBlock(text: string): string {
  return [`${fenceFor(text, 3)}text`, ...plainLines(text), fenceFor(text, 3)].join("\n");
}

function listItem({ names, suffix, description, details, choices, notes }: Row): string {
  const summary = [description.trim(), ...notes.map((note) => `(${note})`)].join(" ");
  const [text = "", more] =
    choices.length > 0 ? [summary, details].map(paragraphs) : [paragraphs(`${summary}\n\n${details}`)];
  const lines = [
    `- ${code(names.join(", ") + suffix)}${text && `: ${text}`}`,
    ...choices.map((choice) => `- ${paragraphs(choice)}`),
    ...(more ? ["", more] : []),
  ];
  return lines.join("\n").replace(/\n(?=.)/g, "\n  ");
}

function commandBlocks(command: CommandDescription, { words: program, messages }: Scope): string[] {
  const { path, usage, version, author, examples, footer } = command;
  const heading = (depth: number, text: string): string =>
    `${"#".repeat(depth + Math.min(1, path.length))} ${textLines(text).join(" ")}`;
  return [
    heading(1, `${[program, ...path].join(" ")} ${version ?? ""}`),
    paragraphs(aboutCommand(command, messages)),
    paragraphs(author ?? ""),
    codeBlock(usage.map(({ command: words, parts }) => [words, ...parts].join(" ").trim()).join("\n")),
    ...ownSections(command, messages).flatMap(({ title, rows }) => [heading(2, title), rows.map(listItem).join("\n")]),
    examples.length > 0 ? heading(2, messages.examples) : "",
    ...examples.flatMap((example) => [paragraphs(example.description), codeBlock(example.command)]),
    paragraphs(footer),
  ];
}

/** The help of a command and all its subcommands as CommonMark. Lazy ones must be loaded first, with `loadAll`. */
export function markdownHelp(root: Command): string {
  const scope = rootScope(root);
  const blocks = visibleTree(describeTree(scope)).flatMap((command) => commandBlocks(command, scope));
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
