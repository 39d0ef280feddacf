// Values that say where something is.

import { invalidDefinition } from "../checks/arguments.js";
import { quote } from "../checks/quote.js";
import { sanitize } from "../checks/text-argument.js";
import { ifPossible } from "../host/attempt.js";
import { pathKind } from "../host/files/folders.js";
import { homeFolder } from "../host/files/user-folders.js";
import { isWindows } from "../host/runtime.js";
import type { WebUrl } from "../host/web-types.js";
import { type Validated, type ValueType, validated } from "./conversion.js";

/** Constraints of {@link filePath}. */
export interface FilePathConstraints extends Validated<string> {
  /** What must be there. A `"file"` is anything but a directory, so a pipe is one. */
  readonly mustExist?: "file" | "directory" | boolean | undefined;
  /**
   * Reads `~` and a leading `~/` as the home folder, also in a default. No shell does so in `--out=~/x` or a config.
   */
  readonly expandHome?: boolean | undefined;
}

/** Constraints of {@link url}. */
export interface UrlConstraints extends Validated<WebUrl> {
  /** The protocols that it may have, such as `"https"`. */
  readonly protocols?: readonly string[] | undefined;
}

function withHomeFolder(path: string): string {
  if (!(isWindows() ? /^~(?:$|[/\\])/ : /^~(?:$|\/)/).test(path)) return path;
  const home = homeFolder();
  if (!home) throw new Error("the home folder is not known");
  // A container's home can be the root folder, which ends with a separator.
  return home + path.slice(home.endsWith(path.charAt(1) || "/") ? 2 : 1);
}

/**
 * A path, exactly as it was typed unless `expandHome` is set. A shell offers files for it, or directories.
 *
 * @example positional(filePath({ mustExist: "file" }))
 */
export function filePath(constraints: FilePathConstraints = {}): ValueType<string> {
  const { mustExist = false, expandHome } = constraints;
  if (![true, false, "file", "directory"].includes(mustExist))
    throw invalidDefinition(`mustExist must be "file", "directory" or true, but got ${quote(mustExist)}`);
  return {
    kind: "path",
    "~constraints": constraints,
    complete: mustExist === "directory" ? "directory" : "file",
    ...(expandHome && { "~expand": (value) => (typeof value === "string" ? withHomeFolder(value) : value) }),
    "~convert"(text, messages) {
      if (text === "" || text.includes("\0")) return { expected: messages.path };
      const path = expandHome ? withHomeFolder(text) : text;
      const found = mustExist && pathKind(path);
      if (mustExist && (!found || (mustExist !== true && found !== mustExist)))
        return { expected: messages.existingPath(mustExist === true ? undefined : mustExist) };
      return validated(path, constraints, messages);
    },
  };
}

/** `localhost:3000` and `C:\docs` parse as URLs, with the protocols `localhost` and `c`. */
const LACKS_PROTOCOL = /^\s*(?:[a-z]:[\\/]|(?!tel:|sms:)[\w.-]+:\d+(?:[/?#]|\s*$))/i;

/**
 * An absolute URL.
 *
 * @example option(url({ protocols: ["https"] }))
 */
export function url(constraints: UrlConstraints = {}): ValueType<WebUrl> {
  const { protocols: listed } = constraints;
  if (listed !== undefined && !(Array.isArray(listed) && listed.length > 0))
    throw invalidDefinition("protocols must be a list of at least one protocol");
  const protocols = listed?.map((name) => name.toLowerCase().replace(/:(\/\/)?$/, ""));
  return {
    kind: "url",
    "~constraints": constraints,
    "~convert"(text, messages) {
      const value = ifPossible(() => new URL(text));
      if (value && (protocols ? protocols.includes(value.protocol.slice(0, -1)) : !LACKS_PROTOCOL.test(text)))
        return validated(value, constraints, messages);
      return { expected: messages.url(protocols?.map(sanitize) ?? []) };
    },
  };
}
