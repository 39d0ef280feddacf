import { reasonOf } from "../checks/quote.js";
import { migrate, type Upgraded } from "./migrate.js";
import type { Contents } from "./records.js";
import { HIGHEST_VERSION, type Schema } from "./schema.js";

/** Why stored data is not used. */
export interface Rejection {
  /** Completes the sentence "Cannot read the settings: …". */
  readonly reason: string;
  /** A save may move older data aside. Any other must never be saved over. */
  readonly isOlder: boolean;
}

/** Applies the version strategy. Accepted newer contents keep their number, so that no migration runs twice. */
export function upgrade(schema: Schema, contents: Contents): Upgraded | Rejection {
  const { version, strategy } = schema;
  const found = contents.version;
  if (found === version || (found > version && found <= HIGHEST_VERSION && strategy === "acceptAll")) return contents;
  if (found > version) {
    return { reason: `its version ${found} is newer than this program's ${version}`, isOlder: false };
  }
  if (strategy === "onlyCurrent") {
    return { reason: `its version ${found} is older than this program's ${version}`, isOlder: true };
  }
  try {
    return migrate(schema, contents);
  } catch (error) {
    return { reason: `the migration from version ${found} failed: ${reasonOf(error)}`, isOlder: true };
  }
}

export function laterFormat(format: number): Rejection {
  return { reason: `its file format ${format} needs a later release of ttykit`, isOlder: false };
}

export const TOO_LARGE: Rejection = { reason: "it is larger than the limit of 16 MiB", isOlder: false };
