import { rootScope, type Scope } from "../../args/define/scope/scope.js";
import type { Command } from "../../args/define/types/commands.js";
import { describePage } from "../../args/render/describe-command.js";
import { checkOptions } from "../../checks/arguments.js";
import { reasonOf } from "../../checks/quote.js";
import { sanitize } from "../../checks/text-argument.js";
import { type CheckOptions, exampleProblems } from "./example-problems.js";
import { settingProblems } from "./setting-problems.js";

/** The problems of a command and of those below it. What one of them throws does not hide those of the others. */
async function problemsBelow(words: string, enter: () => Promise<Scope>, options: CheckOptions): Promise<string[]> {
  const own: string[] = [];
  const below: string[] = [];
  try {
    const scope = await enter();
    own.push(...settingProblems(scope));
    for (const subcommand of scope.subcommands)
      below.push(...(await problemsBelow(`${words} ${subcommand.key}`, () => scope.load(subcommand), options)));
    // The texts of help are checked only when they are shown.
    describePage(scope);
    own.push(...(await exampleProblems(scope, options)));
  } catch (error) {
    own.push(reasonOf(error));
  }
  return [...own.map((problem) => sanitize(`${words}: ${problem}`)), ...below];
}

/**
 * Loads the whole tree of a command, and lists what is wrong with it: settings that do not exist, and examples that do
 * not parse. It calls no handler or hook.
 *
 * @example expect(await checkCommand(app)).toEqual([]);
 */
export async function checkCommand(command: Command, options: CheckOptions = {}): Promise<string[]> {
  checkOptions("checkCommand", options);
  const root = rootScope(command);
  return problemsBelow(root.words, async () => root, options);
}
