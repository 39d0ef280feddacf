// The program's side of protocol.ts.

import { toText } from "../../checks/quote.js";
import { emit } from "../../csconsole/write/emit.js";
import { expectEnd } from "../../endings/unfinished.js";
import { exit, setExitStatus } from "../../host/process/program.js";
import { session } from "../../host/process/session.js";
import { type Item, itemsOf } from "../../values/candidates.js";
import type { Entry } from "../define/fields/entry.js";
import { rootScope } from "../define/scope/scope.js";
import type { Command } from "../define/types/commands.js";
import { valuesOnDemand } from "../parse/resolve.js";
import { scanLineAndLoad } from "../parse/rewrite.js";
import type { LowerSources } from "../parse/sources/lower-sources.js";
import { listOffer } from "./offers.js";
import { ANSWER_MARK } from "./protocol.js";

async function findEntry(root: Command, field: string): Promise<Entry | undefined> {
  const path = JSON.parse(field) as string[];
  const key = path.pop() ?? "";
  let scope = rootScope(root);
  for (const name of path) {
    const subcommand = scope.subcommandsByName.get(name);
    if (!subcommand) return undefined;
    scope = await scope.load(subcommand);
  }
  return scope.entriesByKey.get(key);
}

async function findItems(root: Command, request: readonly string[], sources: LowerSources): Promise<Item[]> {
  const [field = "[]", prefix = "", ...words] = request;
  const complete = (await findEntry(root, field))?.settings.complete;
  // The script may be older than the program.
  if (typeof complete !== "function") return [];
  const values = valuesOnDemand(await scanLineAndLoad(rootScope(root), words), sources);
  return itemsOf(await expectEnd('A "complete" function', complete(prefix, { values })));
}

/** PowerShell changes quotes and drops empty arguments, so it sends `x` and four hex digits for each UTF-16 unit. */
function fromHex(word: string): string {
  return word.slice(1).replace(/.{4}/g, (digits) => String.fromCharCode(Number.parseInt(digits, 16)));
}

function toHex(text: string): string {
  return `x${text.replace(/./gs, (unit) => unit.charCodeAt(0).toString(16).padStart(4, "0"))}`;
}

/** Prints the candidates that a script asks for, and ends the program, which a completer's open socket would not. */
export async function answerCompletion(root: Command, argv: readonly string[], sources: LowerSources): Promise<void> {
  const [, , format, ...request] = argv;
  const isHex = format === "hex";
  try {
    const { words, notes } = listOffer(await findItems(root, isHex ? request.map(fromHex) : request, sources));
    const texts = words.flatMap((word, index) => [word, notes[index] as string]);
    // What the program printed by itself comes before the mark.
    emit("stdout", ["", ANSWER_MARK, ...(isHex ? texts.map(toHex) : texts), ""].join(isHex ? "\n" : "\0"));
  } catch (error) {
    // Thrown on, it would make the crash reporter write a file at each Tab, where no one sees the notice.
    emit("stderr", `${(error instanceof Error && error.stack) || toText(error)}\n`);
    setExitStatus(1);
  }
  if (!session().simulation) exit();
}
