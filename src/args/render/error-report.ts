import { sanitize } from "../../checks/text-argument.js";
import { wrap } from "../../layout/wrap.js";
import type { Scope } from "../define/scope/scope.js";
import type { UsageError } from "../parse/usage-error.js";
import type { Canvas } from "./canvas.js";
import { describePage } from "./describe-command.js";
import { drawHelpHint, drawUsage, renderHelp, visibleWords } from "./help.js";
import { firstLine, shownText } from "./plain-text.js";

export function drawErrorLine(message: string, { messages }: Scope, { columns, colors }: Canvas): string {
  return wrap(`${colors.bold.red(`${messages.error}:`)} ${message}`, columns, { hangingIndent: 2 });
}

/** The errors of a command line, then the usage line or the whole help. */
export function renderErrors(errors: readonly UsageError[], scope: Scope, canvas: Canvas): string {
  const { columns, colors } = canvas;
  const { messages } = scope;
  const detail = (text: string): string => wrap(shownText(text), columns, { indent: 2 });
  const lines = errors.flatMap(({ message, option, description, suggestion }) => [
    drawErrorLine(message, scope, canvas),
    ...(description ? [detail(colors.dim(`${sanitize(option ?? "")}: ${firstLine(description)}`))] : []),
    ...(suggestion ? [detail(messages.suggestion(colors.bold.cyan(sanitize(suggestion))))] : []),
  ]);
  const words = visibleWords(scope);
  if (scope.helpOnError) return `${lines.join("\n")}\n\n${renderHelp(scope, canvas, true, words)}`;

  const advice = [drawUsage(describePage(scope), words, messages.usage, canvas), drawHelpHint(scope, words, canvas)];
  return `${[...lines, "", ...advice.filter(Boolean)].join("\n")}\n`;
}
