import { redact } from "../../checks/redact.js";
import { validated } from "../../values/conversion.js";
import { type Resolved, seenFrom } from "./resolved.js";
import { secretValues } from "./secrets.js";
import { type UsageError, usageError } from "./usage-error.js";
import type { Scan } from "./words/scan.js";

/** The error of the first command, from the root down, whose `validate` refuses the values. */
export function validateValues(scan: Scan, result: Resolved, byIndex: readonly unknown[]): UsageError | undefined {
  const { scope, givens } = scan;
  for (const above of scope.validating) {
    const verdict = validated(seenFrom(above, scan, result, byIndex).values, above.definition, scope.messages);
    if ("value" in verdict) continue;
    const reason = "reason" in verdict && redact(verdict.reason, secretValues(scope, givens));
    return usageError("INVALID_VALUE", reason || scope.messages.refusedLine);
  }
  return undefined;
}
