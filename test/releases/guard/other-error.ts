import { isDeepStrictEqual } from "node:util";
import type { Correction } from "./part.js";

/** Where two releases refuse an input with different codes, a build cannot follow both. */
export const OTHER_ERROR: Correction = {
  name: "Which error a wrong input gets",
  differsFrom: ["0.1", "0.2"],
  matches: ({ before, after, asIn }) =>
    before.error &&
    after.error &&
    !after.error.includes("CRASH") &&
    !isDeepStrictEqual(before.error, after.error) &&
    asIn.length > 0,
};
