import { invalidDefinition } from "../../checks/arguments.js";
import { quote } from "../../checks/quote.js";
import type { Entry } from "./checked-field.js";

/** Checks that the operands of a command can be shared out with no doubt. */
export function checkOperands(positionals: readonly Entry[], stopAtOperand: boolean | undefined): void {
  let followsVariadic = false;
  let hasAfterDashes = false;
  for (const { key, gathers, settings } of positionals) {
    if (settings.afterDashes) {
      if (hasAfterDashes) throw invalidDefinition(`${quote(key)} has afterDashes, which only one operand can have`);
      if (stopAtOperand)
        throw invalidDefinition(`${quote(key)} has afterDashes, but under stopAtOperand "--" can be an operand`);
      hasAfterDashes = true;
    } else if (followsVariadic && (gathers || !settings.required)) {
      throw invalidDefinition(`${quote(key)} follows a variadic operand, so it must be single and required`);
    } else followsVariadic ||= gathers;
  }
}
