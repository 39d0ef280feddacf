import { reasonOf } from "../checks/quote.js";
import { abandon, isPromise } from "../checks/shapes.js";
import { sanitize } from "../checks/text-argument.js";

/** The part of the Standard Schema interface that ttykit uses. zod and valibot schemas have it. */
export interface StandardSchema<Value> {
  readonly "~standard": {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: Value } | undefined;
  };
}

/** zod answers with a promise also when a synchronous step throws. Its `safeParse` throws that step's error. */
function thrownByStep(schema: object, input: unknown): string | undefined {
  try {
    (schema as { safeParse?: (input: unknown) => unknown }).safeParse?.(input);
  } catch (error) {
    const reason = reasonOf(error);
    if (!/during synchronous parse/i.test(reason)) return reason;
  }
  return undefined;
}

export function validateBySchema(
  schema: StandardSchema<unknown>,
  input: unknown,
): { value: unknown } | { reason: string } {
  const result = schema["~standard"].validate(input);
  if (isPromise(result)) {
    const reason = abandon(result);
    return { reason: thrownByStep(schema, input) ?? reason };
  }
  const { value, issues } = result as { value?: unknown; issues?: { message: string }[] };
  return issues ? { reason: sanitize(issues.map(({ message }) => message).join("; ")) } : { value };
}
