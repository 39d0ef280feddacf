import { checkOneOf, checkOptions, invalidArgument } from "../checks/arguments.js";
import { shared } from "../host/shared.js";

/** Options of {@link configureWidth}. */
export interface WidthOptions {
  /** The columns of a character such as `±`, `я` or `…`, which East Asian terminals draw wide. The default is 1. */
  readonly ambiguous?: 1 | 2 | undefined;
  /**
   * `"clusters"`, the default, measures each grapheme cluster as a whole. `"codePoints"` adds up its parts, as wcwidth
   * does.
   */
  readonly method?: "clusters" | "codePoints" | undefined;
}

interface WidthSettings {
  ambiguous: 1 | 2;
  method: "clusters" | "codePoints";
  /** Counts the changes, so that every copy of the library can tell when its table is stale. */
  revision: number;
}

export const widthSettings: WidthSettings = /* @__PURE__ */ shared("width.1", () => ({
  ambiguous: 1,
  method: "clusters",
  revision: 0,
}));

/**
 * Chooses how columns are counted, everywhere in the program. Options left out keep their values.
 *
 * @example configureWidth({ method: "codePoints" })
 */
export function configureWidth(options: WidthOptions): void {
  checkOptions("configureWidth", options);
  const { ambiguous = widthSettings.ambiguous, method = widthSettings.method } = options;
  if (ambiguous !== 1 && ambiguous !== 2) throw invalidArgument('The option "ambiguous"', "1 or 2", ambiguous);
  checkOneOf('The option "method"', method, ["clusters", "codePoints"]);
  if (ambiguous === widthSettings.ambiguous && method === widthSettings.method) return;
  Object.assign(widthSettings, { ambiguous, method, revision: widthSettings.revision + 1 });
}
