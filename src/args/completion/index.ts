import { checkOneOf } from "../../checks/arguments.js";
import { emit } from "../../csconsole/write/emit.js";
import { choice } from "../../values/choice.js";
import { command } from "../define/command.js";
import { positional } from "../define/fields/builders.js";
import { loadAll } from "../define/lazy.js";
import { rootScope } from "../define/scope/scope.js";
import type { Command, CommandSummary } from "../define/types/commands.js";
import { bashScript } from "./bash.js";
import { fishScript } from "./fish.js";
import { createPlan } from "./plan.js";
import { powershellScript } from "./powershell.js";
import { zshScript } from "./zsh.js";

/** A shell that {@link completionScript} can write for. */
export type Shell = "bash" | "zsh" | "fish" | "powershell";

const SCRIPTS = { bash: bashScript, zsh: zshScript, fish: fishScript, powershell: powershellScript };

function shells(): Shell[] {
  return Object.keys(SCRIPTS) as Shell[];
}

/**
 * The script that makes a shell complete a command. Lazy subcommands must be loaded first, with `loadAll`.
 *
 * @example completionScript(serve, "zsh")
 */
export function completionScript(root: Command, shell: Shell): string {
  checkOneOf("completionScript", shell, shells());
  return SCRIPTS[shell](createPlan(rootScope(root)));
}

/**
 * A subcommand that takes the name of a shell and prints the completion script of the whole program.
 *
 * @example command({ name: "app", commands: { completion: completionCommand() } })
 */
export function completionCommand(
  summary: CommandSummary = {},
): Command<{ path: readonly []; command: ""; values: { shell: Shell } }> {
  return command({
    description: "Print the completion script for a shell",
    ...summary,
    standalone: true,
    positionals: { shell: positional(choice(shells()), { required: true }) },
    run: async ({ shell }, { root }) => emit("stdout", completionScript(await loadAll(root), shell)),
  });
}
