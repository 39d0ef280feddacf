import { choice } from "../../values/built-in-types.js";
import type { Field } from "./field-builders.js";
import type { Scope } from "./scope.js";

/** The field that `colorOption` adds. */
export function colorField(scope: Scope): Field {
  const settings = {
    global: true,
    default: "auto",
    implicit: "always",
    negated: "never",
    valueName: "when",
    get description(): string {
      return scope.messages.colorDescription;
    },
  };
  return { kind: "option", "~definition": { type: choice(["auto", "always", "never"]), settings } };
}
