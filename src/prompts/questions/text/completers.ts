// The option `complete` of `ask`, as a function that finds what a text could become.

import { invalidArgument } from "../../../checks/arguments.js";
import { entriesOf } from "../../../host/files/folders.js";
import { isWindows } from "../../../host/runtime.js";
import type { WebAbortSignal } from "../../../host/web-types.js";
import { type Candidate, type Item, itemsOf } from "../../../values/candidates.js";
import type { ValueType } from "../../../values/conversion.js";
import { callForQuestion } from "../turns.js";

/** The context has an empty `values`, so that the function of a command's field serves here too. */
export type Complete =
  | "file"
  | "directory"
  | "none"
  | ((
      prefix: string,
      context: { readonly signal: WebAbortSignal; readonly values: Readonly<Record<string, unknown>> },
    ) => readonly Candidate[] | PromiseLike<readonly Candidate[]>);

/** The words that can follow `base`, which is the start of the typed text, such as the folder of a path. */
export interface Matches {
  readonly base: string;
  readonly items: readonly Item[];
}

export type Completer = (prefix: string, signal: WebAbortSignal) => Matches | Promise<Matches>;

function pathsAfter(prefix: string, kind: "file" | "directory", type: ValueType<unknown> | undefined): Matches {
  const nameStart = Math.max(prefix.lastIndexOf("/"), isWindows() ? prefix.lastIndexOf("\\") : -1) + 1;
  const [base, start] = [prefix.slice(0, nameStart), prefix.slice(nameStart)];
  // `~/` is the home folder only where the type will read the answer so.
  const folder = `${type?.["~expand"]?.(base) ?? base}` || ".";
  const items = entriesOf(folder, (name) => name.startsWith(start) && (start !== "" || !name.startsWith(".")))
    .filter(([, isFolder]) => isFolder || kind === "file")
    .map(([name, isFolder]): Item => [isFolder ? name + (base.at(-1) ?? "/") : name, ""]);
  return { base, items: items.sort(([one], [other]) => (one < other ? -1 : 1)) };
}

export function completerOf(given: Complete | undefined, type: ValueType<unknown> | undefined): Completer | undefined {
  const complete = given ?? type?.complete ?? "none";
  if (complete === "none") return undefined;
  if (complete === "file" || complete === "directory") return (prefix) => pathsAfter(prefix, complete, type);
  if (typeof complete !== "function")
    throw invalidArgument('The option "complete"', '"file", "directory", "none" or a function', complete);
  return (prefix, signal) => {
    const fitting = (candidates: readonly Candidate[]): Matches => ({
      base: "",
      items: [...new Map(itemsOf(candidates).filter(([word]) => word.startsWith(prefix)))],
    });
    const found = callForQuestion(() => complete(prefix, { signal, values: {} }));
    return found instanceof Promise ? found.then(fitting) : fitting(found);
  };
}
