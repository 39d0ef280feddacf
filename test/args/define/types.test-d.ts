import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import {
  bigint,
  choice,
  command,
  count,
  flag,
  float,
  integer,
  keyValue,
  lazy,
  option,
  parse,
  positional,
  presence,
  string,
  variable,
} from "../../../src/index.js";

test("values are inferred from the definition", () => {
  command({
    options: {
      required: option(string(), { required: true }),
      optional: option(bigint()),
      defaulted: option(integer(), { default: 80 }),
      repeated: option(string(), { repeat: true, default: ["a"] }),
      many: option(float(), { arity: "many" }),
      tuple: option(float(), { arity: 2 }),
      tuples: option(string(), { arity: 2, repeat: true }),
      level: option(choice(["debug", "info"])),
      chosen: option(choice(["a", "b"]), { default: "a" }),
      each: option(string(), { repeat: true, transform: (text) => text.length }),
      whole: option(float(), { arity: 2, default: [0, 0], transformAll: ([x, y]) => ({ x, y }) }),
      both: option(string(), {
        arity: "many",
        transform: (text) => text.length,
        transformAll: (sizes) => new Set(sizes),
      }),
      map: option(keyValue(integer()), { default: {} }),
      url: option((text) => new URL(text)),
      zod: option(z.coerce.date(), { required: true }),
      valibot: option(v.picklist(["x", "y"])),
      dryRun: flag(),
      mode: flag({ transform: (on) => (on ? "on" : "off") }),
      verbose: count(),
    },
    positionals: { first: positional(string(), { required: true }), others: positional(integer(), { variadic: true }) },
    variables: { token: variable(string()), retries: variable(integer(), { default: 1 }), debug: presence() },
    run(values, { sources }) {
      expectTypeOf(values).toEqualTypeOf<{
        required: string;
        optional: bigint | undefined;
        defaulted: number;
        repeated: string[];
        many: number[];
        tuple: [number, number] | undefined;
        tuples: [string, string][];
        level: "debug" | "info" | undefined;
        chosen: "a" | "b";
        each: number[];
        whole: { x: number; y: number };
        both: Set<number>;
        map: Record<string, number>;
        url: URL | undefined;
        zod: Date;
        valibot: "x" | "y" | undefined;
        dryRun: boolean;
        mode: "on" | "off";
        verbose: number;
        first: string;
        others: number[];
        token: string | undefined;
        retries: number;
        debug: boolean;
      }>();
      expectTypeOf(sources.level).toEqualTypeOf<"argv" | "env" | "config" | "default">();
    },
  });
});

test("global options reach a subcommand, and a result narrows by its command", () => {
  const options = { verbose: count({ global: true }), local: flag() };
  const ls = command({
    inherits: options,
    options: { all: flag() },
    run: (values) => expectTypeOf(values).toEqualTypeOf<{ verbose: number; all: boolean }>(),
  });
  const app = command({
    options,
    commands: { db: command({ commands: { ls } }), later: lazy(async () => ({ default: ls })) },
  });
  const result = parse(app, []);
  if (result.kind !== "ok") return;
  expectTypeOf(result.command).toEqualTypeOf<"" | "db" | "db ls" | "later">();
  if (result.command === "db ls")
    expectTypeOf(result.values).toEqualTypeOf<{ verbose: number; local: boolean; all: boolean }>();
});

test("a wrong definition does not compile", () => {
  // @ts-expect-error a string is no number
  option(integer(), { default: "80" });
  // @ts-expect-error not a choice
  option(choice(["a", "b"]), { default: "c" });
  // @ts-expect-error a list needs a list
  option(string(), { repeat: true, default: "a" });
  // @ts-expect-error a pair needs two
  option(float(), { arity: 2, default: [1] });
  // @ts-expect-error a number is no boolean
  flag({ default: 1 });
  // @ts-expect-error no such setting
  option(string(), { requird: true });
  // @ts-expect-error an operand is no option
  command({ options: { file: positional(string()) } });
  // @ts-expect-error no such key
  command({ options: { a: flag() }, groups: [{ exactlyOne: ["b"] }] });
  // @ts-expect-error no such command
  command({ commands: { a: command({}) }, defaultCommand: "b" });
});
