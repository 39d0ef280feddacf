import { errorCode } from "./runtime.js";

/** What `attempt` gives, or undefined if it fails with one of these system codes. */
export function tolerating<Result>(codes: readonly string[], attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (error) {
    if (codes.includes(errorCode(error) ?? "")) return undefined;
    throw error;
  }
}

/** What `attempt` gives, or undefined if it fails. It is for work whose failure harms nothing. */
export function ifPossible<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}
