import { invalidDefinition } from "../checks/arguments.js";
import { quote } from "../checks/quote.js";
import { choice } from "./choice.js";
import {
  convert,
  toBoolean,
  toValueType,
  type Validated,
  type ValueOf,
  type ValueParser,
  type ValueType,
  validated,
} from "./conversion.js";
import { filePath, url } from "./locations.js";
import { bigint, float, integer } from "./numbers.js";
import { byteSize, duration } from "./quantities.js";

/** Constraints of {@link string}. */
export interface StringConstraints extends Validated<string> {
  readonly pattern?: RegExp | undefined;
}

const ANY_TEXT: ValueType<string> = { kind: "string", "~convert": (value) => ({ value }) };

/** Text, exactly as it was typed. */
export function string(constraints?: StringConstraints): ValueType<string> {
  if (!constraints) return ANY_TEXT;
  const { pattern } = constraints;
  return {
    kind: "string",
    "~constraints": constraints,
    // Unlike test, search ignores the lastIndex of a global pattern.
    "~convert": (text, messages) =>
      pattern && text.search(pattern) < 0
        ? { expected: messages.textMatching(`${pattern}`) }
        : validated(text, constraints, messages),
  };
}

/** `true`, `yes`, `on` or `1`, or their opposites, in any letter case. */
export function boolean(): ValueType<boolean> {
  return {
    kind: "boolean",
    "~convert"(text, messages) {
      const value = toBoolean(text);
      return value === undefined ? { expected: messages.trueOrFalse } : { value };
    },
  };
}

export function checkedValueType(parser: ValueParser): ValueType<unknown> {
  const type = toValueType(parser);
  if (type && type === parser) return type;
  // Passing `string` for `string()` would otherwise work as a function from text to a value type.
  const makers = [string, integer, bigint, float, boolean, choice, keyValue, filePath, url, duration, byteSize];
  const isUncalled = typeof parser === "function" && makers.includes(parser as never);
  if (isUncalled) throw invalidDefinition(`call the value type, as in ${parser.name}()`);
  if (type) return type;
  throw invalidDefinition(
    `a value type must be one such as string(), a function or a schema, but got ${quote(parser)}`,
  );
}

function mapValues(pairs: object, change: (value: unknown) => unknown): object {
  const changed = Object.entries(pairs).map(([key, value]) => [key, change(value)]);
  return Object.assign(Object.create(null), Object.fromEntries(changed));
}

/**
 * `KEY=VALUE` words, gathered into one object with no prototype. Values are text unless a type is given.
 *
 * @example option(keyValue(), { short: "D" })
 */
export function keyValue<Parser extends ValueParser = ValueType<string>>(
  values?: Parser,
): ValueType<Record<string, ValueOf<Parser>>, "keyValue"> {
  const type = checkedValueType(values ?? string());
  const expand = type["~expand"];
  return {
    kind: "keyValue",
    "~format": type["~format"],
    ...(expand && { "~expand": (pairs) => mapValues(pairs as object, expand) }),
    "~convert"(text, messages) {
      const equals = text.indexOf("=");
      if (equals < 1) return { expected: messages.keyAndValue };
      const part = text.slice(equals + 1);
      const conversion = convert(type, part, messages);
      if ("reason" in conversion) return { judged: part, ...conversion };
      return "value" in conversion
        ? { value: { [text.slice(0, equals)]: conversion.value as ValueOf<Parser> } }
        : conversion;
    },
  };
}
