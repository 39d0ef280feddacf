// How the types of values follow from a definition. Nothing here exists at run time.

import type { Field } from "../fields/builders.js";
import type { Commands, Invocation } from "./commands.js";

export type Nothing = Record<never, never>;
export type Flat<Parts> = { -readonly [Key in keyof Parts]: Parts[Key] } & {};

/**
 * The values that an object of fields gives, for a handler in another file.
 *
 * @example function serve({ port }: ValuesOf<typeof options>) {}
 */
export type ValuesOf<Fields> = {
  -readonly [Key in keyof Fields]: Fields[Key] extends Field<infer Value> ? Value : never;
} & {};

export type GlobalsOf<Fields> = {
  [Key in keyof Fields as Fields[Key] extends Field<unknown, Field["kind"], false> ? never : Key]: Fields[Key];
};

export type ColorOption<Color> = [Color] extends [true]
  ? { color: Field<"auto" | "always" | "never", "option", true> }
  : Nothing;

type RequiredKeys<Fields> = {
  [Key in keyof Fields]: Fields[Key] extends Field<unknown, Field["kind"], boolean, true> ? Key : never;
}[keyof Fields];

type MayLack<Values, Keys> = { [Key in keyof Values]: Key extends Keys ? Values[Key] | undefined : Values[Key] } & {};

type RequiredIn<Taken> = Taken extends { readonly "~required"?: infer Keys }
  ? unknown extends Keys
    ? never
    : Keys
  : never;

/** The values before required ones are checked. */
export type EarlyValues<Taken extends Invocation> = Taken extends Invocation
  ? MayLack<Taken["values"], RequiredIn<Taken>>
  : never;

/** {@link EarlyValues} of an object of fields. */
export type EarlyValuesOf<Fields> = MayLack<ValuesOf<Fields>, RequiredKeys<Fields>>;

/** A subcommand's own key hides that of an ancestor. */
type Unhidden<Above, Values> = string extends keyof Values ? Above : Omit<Above, keyof Values>;

type IsStandalone<Taken> = Taken extends { readonly "~standalone"?: infer Flag }
  ? [Flag] extends [true]
    ? true
    : false
  : false;

/** A subcommand's invocation, as seen from its parent. */
type Below<Name extends string, Taken, Above, Standalone> = Taken extends Invocation
  ? {
      readonly path: readonly [Name, ...Taken["path"]];
      readonly command: Taken["command"] extends "" ? Name : `${Name} ${Taken["command"]}`;
      readonly values: Flat<
        Unhidden<
          MayLack<ValuesOf<Above>, IsStandalone<Taken> extends true ? RequiredKeys<Above> : never>,
          Taken["values"]
        > &
          Taken["values"]
      >;
      readonly "~required"?: RequiredKeys<Above> | RequiredIn<Taken>;
      readonly "~standalone"?: IsStandalone<Taken> extends true ? true : Standalone;
    }
  : never;

/**
 * The ways to invoke a command. `Shared` are the fields that its subcommands get too, and `Own` its operands.
 * `infer` drops the name of this type from the union, since a program that emits declarations could not import it.
 */
export type Invocations<Shared, Own, Subcommands extends Commands, Standalone> =
  | {
      readonly path: readonly [];
      readonly command: "";
      readonly values: Flat<ValuesOf<Shared & Own>>;
      readonly "~required"?: RequiredKeys<Shared & Own>;
      readonly "~standalone"?: Standalone;
    }
  | {
      [Name in keyof Subcommands & string]: Below<Name, NonNullable<Subcommands[Name]["~types"]>, Shared, Standalone>;
    }[keyof Subcommands & string] extends infer Taken extends Invocation
  ? Taken
  : never;
