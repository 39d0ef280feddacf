import { boolean, checkedValueType, string } from "../../../values/built-in-types.js";
import type { ValueOf, ValueParser, ValueType } from "../../../values/conversion.js";
import type { NoInference } from "../../../values/no-inference.js";
import { integer } from "../../../values/numbers.js";
import type {
  AnySettings,
  FieldSettings,
  NamedSettings,
  Printing,
  ValueSettings,
  WordSettings,
} from "../types/settings.js";

export type FieldKind = "option" | "flag" | "count" | "positional" | "variable" | "presence";

/** An option, operand or variable that gives a `Value`. */
export interface Field<
  Value = unknown,
  Kind extends FieldKind = FieldKind,
  Global extends boolean = boolean,
  Required extends boolean = boolean,
> {
  readonly kind: Kind;
  /** For ttykit's own use. */
  readonly "~definition": { readonly type: ValueType<unknown>; readonly settings: AnySettings };
  /** For the compiler only. */
  readonly "~types"?: { readonly value: Value; readonly global: Global; readonly required: Required };
}

/** Marks a type parameter for which the definition has no setting. */
interface Unset {
  readonly "~unset": true;
}

/** Only a field that is surely required says so in its type. */
type Marked<Required> = [Required] extends [true] ? true : boolean;

type Or<Given, Otherwise> = [Given] extends [Unset] ? Otherwise : Given;

type Tuple<Item, Length extends number, Items extends Item[] = []> = number extends Length
  ? Item[]
  : Items["length"] extends Length
    ? Items
    : Tuple<Item, Length, [...Items, Item]>;

/** With a terminator, `repeat` keeps the list of each use apart. */
type Uses<Arity, Repeat, Terminator> = Terminator extends string ? (Repeat extends true ? "lists" : Arity) : Arity;

/** One item, a tuple, a list, or a list of tuples or lists. The words of a `keyValue` always make one object. */
type Shape<Parser, Item, Arity, Repeat> = Parser extends { kind: "keyValue" }
  ? Item
  : Arity extends number
    ? (Arity extends 1 ? Item : Tuple<Item, Arity>) extends infer Use
      ? Repeat extends true
        ? Use[]
        : Use
      : never
    : Arity extends "lists"
      ? Item[][]
      : Item[];

type IsList<Parser, Arity, Repeat> = Parser extends { kind: "keyValue" } ? false : Arity extends "many" ? true : Repeat;

type DefaultOf<Parser, Arity, Repeat> =
  Shape<Parser, ValueOf<Parser>, Arity, Repeat> extends infer Value
    ? Value | (Value extends unknown[] ? Readonly<Value> : never) | undefined
    : never;

/** Adds undefined, unless the field is required, has a default or is a list. */
type Presence<Value, Required, Default, List> = [Required] extends [true]
  ? Value
  : [List] extends [true]
    ? Value
    : undefined extends Default
      ? Value | undefined
      : Value;

interface Transforms<Parser, Item, Whole, Arity, Repeat> {
  /** Changes each value. It can throw to refuse one. */
  readonly transform?: ((value: ValueOf<Parser>) => Item) | undefined;
  /** Changes the whole list or tuple, after `transform`. It can throw to refuse it. */
  readonly transformAll?:
    | ((values: Shape<Parser, Or<NoInference<Item>, ValueOf<Parser>>, Arity, Repeat>) => Whole)
    | undefined;
}

type Result<Parser, Item, Whole, Arity, Repeat, Required, Default> = Presence<
  Or<Whole, Shape<Parser, Or<Item, ValueOf<Parser>>, Arity, Repeat>>,
  Required,
  Default,
  IsList<Parser, Arity, Repeat>
>;

export interface OptionSettings<
  Parser,
  Arity,
  Repeat,
  Required extends boolean,
  Global extends boolean,
  Default,
  Item,
  Whole,
  Terminator extends string | undefined,
> extends ValueSettings<Required, Default>,
    NamedSettings<Global>,
    WordSettings<Terminator>,
    Printing<NoInference<Result<Parser, Item, Whole, Uses<Arity, Repeat, Terminator>, Repeat, true, Default>>>,
    Transforms<Parser, Item, Whole, NoInference<Uses<Arity, Repeat, Terminator>>, NoInference<Repeat>> {
  /** How many words it takes: a number for a tuple, or `"many"` for a list. */
  readonly arity?: Arity | undefined;
  /** Gathers every use into a list, where by default the last wins. */
  readonly repeat?: Repeat | undefined;
  /** Makes the value optional, as in `--color[=WHEN]`, and is the value when none is attached. */
  readonly implicit?: ValueOf<Parser> | undefined;
  /** For a `keyValue`: also takes `--define.mode=dev` and `--define.mode dev`. */
  readonly dotted?: NoInference<Parser extends { kind: "keyValue" } ? boolean : false> | undefined;
}

export interface PositionalSettings<Parser, Variadic, Required extends boolean, Default, Item, Whole>
  extends ValueSettings<Required, Default>,
    Transforms<Parser, Item, Whole, 1, NoInference<Variadic>> {
  /** Takes all the operands that the others leave, as a list. */
  readonly variadic?: Variadic | undefined;
  /** With `variadic`: takes exactly the words after `--`. */
  readonly afterDashes?: boolean | undefined;
  /** The environment variable that gives the value when no operand is left for it. */
  readonly env?: string | undefined;
}

export interface FlagSettings<Global extends boolean, Value, Optional>
  extends NamedSettings<Global>,
    Printing<NoInference<Value>> {
  /** The value when no source gives one. The default is false. */
  readonly default?: boolean | undefined;
  /** Gives undefined, and not false, when no source gives the flag. */
  readonly optional?: Optional | undefined;
  /** Makes the flag give the opposite of its default, where otherwise it gives true. */
  readonly toggle?: boolean | undefined;
  /** Changes the boolean. */
  readonly transform?: ((value: boolean) => Value) | undefined;
}

export interface VariableSettings extends FieldSettings {
  /** The name of the variable. The default is the key in upper snake case. */
  readonly env?: string | undefined;
}

function field<Kind extends FieldKind>(
  kind: Kind,
  parser: ValueParser,
  settings: object,
): Field<never, Kind, never, never> {
  return { kind, "~definition": { type: checkedValueType(parser), settings } };
}

/**
 * An option that takes a value.
 *
 * @example option(integer(), { short: "p", default: 8080, env: "PORT" })
 */
export function option<
  Parser extends ValueParser,
  const Arity extends number | "many" = 1,
  Repeat extends boolean | undefined = false,
  Required extends boolean = false,
  Global extends boolean = false,
  const Default extends DefaultOf<Parser, Uses<Arity, Repeat, Terminator>, Repeat> | undefined = undefined,
  Item = Unset,
  Whole = Unset,
  Terminator extends string | undefined = undefined,
>(
  type: Parser,
  settings: OptionSettings<Parser, Arity, Repeat, Required, Global, Default, Item, Whole, Terminator> = {},
): NoInference<
  Field<
    Result<Parser, Item, Whole, Uses<Arity, Repeat, Terminator>, Repeat, Required, Default>,
    "option",
    Global,
    Marked<Required>
  >,
  Parser
> {
  return field("option", type, settings);
}

/** A boolean: `--name`, `--no-name` or `--name=false`. */
export function flag<Global extends boolean = false, Value = boolean, Optional extends boolean = false>(
  settings: FlagSettings<Global, Value, Optional> = {},
): NoInference<Field<true extends Optional ? Value | undefined : Value, "flag", Global>, Global> {
  return field("flag", boolean(), settings);
}

/** How many times it was given: `-vvv` is 3. */
export function count<Global extends boolean = false>(
  settings: NamedSettings<Global> = {},
): NoInference<Field<number, "count", Global>, Global> {
  return field("count", integer({ min: 0 }), settings);
}

/**
 * An operand. Like an option, it can be left out unless it is `required`.
 *
 * @example positional(string(), { variadic: true })
 */
export function positional<
  Parser extends ValueParser,
  Variadic extends boolean | undefined = false,
  Required extends boolean = false,
  const Default extends DefaultOf<Parser, 1, Variadic> | undefined = undefined,
  Item = Unset,
  Whole = Unset,
>(
  type: Parser,
  settings: PositionalSettings<Parser, Variadic, Required, Default, Item, Whole> = {},
): NoInference<
  Field<Result<Parser, Item, Whole, 1, Variadic, Required, Default>, "positional", boolean, Marked<Required>>,
  Parser
> {
  return field("positional", type, settings);
}

/** An environment variable with a value, and no option. */
export function variable<
  Parser extends ValueParser,
  Required extends boolean = false,
  const Default extends ValueOf<Parser> | undefined = undefined,
>(
  type: Parser,
  settings: VariableSettings & Pick<ValueSettings<Required, Default>, "required" | "default"> = {},
): NoInference<
  Field<Presence<ValueOf<Parser>, Required, Default, false>, "variable", boolean, Marked<Required>>,
  Parser
> {
  return field("variable", type, settings);
}

/** An environment variable that is true if it is set and not empty, whatever it holds. */
export function presence(settings: VariableSettings = {}): Field<boolean, "presence"> {
  return field("presence", string(), settings);
}
