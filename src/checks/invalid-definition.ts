import { TtykitError } from "../errors.js";

export function invalidDefinition(problem: string): TtykitError {
  return new TtykitError("INVALID_DEFINITION", `Invalid definition: ${problem}`);
}
