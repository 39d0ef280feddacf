import { expectTypeOf, test } from "vitest";
import {
  byteSize,
  choice,
  command,
  duration,
  filePath,
  flag,
  integer,
  lazy,
  type Messages,
  option,
  type ParseOptions,
  parse,
  positional,
  type RunContext,
  type RunOptions,
  run,
  string,
  url,
  type ValuesOf,
} from "../../../src/index.js";

test("the settings of syntax and the further value types are inferred", () => {
  command({
    colorOption: true,
    options: {
      exec: option(string(), { arity: "many", hyphenValues: true, terminator: ";" }),
      each: option(string(), { arity: "many", terminator: ";", repeat: true, default: [["ls", "-l"]] }),
      runs: option(string(), { arity: "many", terminator: ";", repeat: true, transformAll: (uses) => uses.flat() }),
      tags: option(string(), { arity: "many", repeat: true }),
      changed: option(string(), { implicit: "HEAD", takesNext: true }),
      names: option(string(), { repeat: true, delimiter: "," }),
      stash: flag({ optional: true }),
      mode: flag({ optional: true, transform: (on) => (on ? 1 : 0) }),
      diff: flag({ implies: { stash: false }, overrides: ["mode"], deprecated: "use --changed" }),
      timeout: option(duration(), { default: 1000 }),
      limit: option(byteSize()),
      mask: option(integer({ radix: 8 })),
      server: option(url({ protocols: ["https"] }), { required: true, secret: true }),
    },
    positionals: { paths: positional(filePath(), { variadic: true, afterDashes: true }) },
    run(values) {
      expectTypeOf(values).toEqualTypeOf<{
        exec: string[];
        each: string[][];
        runs: string[];
        tags: string[];
        changed: string | undefined;
        names: string[];
        stash: boolean | undefined;
        mode: 0 | 1 | undefined;
        diff: boolean;
        timeout: number;
        limit: number | undefined;
        mask: number | undefined;
        server: URL;
        color: "auto" | "always" | "never";
        paths: string[];
      }>();
    },
  });
});

test("ValuesOf types a handler that stands apart", () => {
  const options = { port: option(integer(), { default: 80 }), level: option(choice(["a", "b"])) };
  expectTypeOf<ValuesOf<typeof options>>().toEqualTypeOf<{ port: number; level: "a" | "b" | undefined }>();
  const serve = (_values: ValuesOf<typeof options>, _context: RunContext<keyof typeof options>) => {};
  command({ options, run: serve, before: serve });
  // @ts-expect-error the handler needs a port
  command({ options: { level: options.level }, run: serve });
});

test("a hook's operands may be absent where a subcommand can be taken", () => {
  const positionals = { file: positional(string(), { required: true }) };
  command({ positionals, before: ({ file }) => expectTypeOf(file).toEqualTypeOf<string>() });
  command({
    positionals,
    commands: { sub: command({}) },
    before: ({ file }) => expectTypeOf(file).toEqualTypeOf<string | undefined>(),
  });
});

test("a reused key has the subcommand's type, and a standalone command may lack what is required above", () => {
  const options = { token: option(string(), { required: true, global: true }), out: flag() };
  const alone = command({ standalone: true });
  const app = command({
    options,
    commands: {
      build: command({ options: { out: option(integer()) } }),
      alone,
      deep: command({ commands: { later: lazy(async () => alone) } }),
      login: command({ standalone: true, inherits: options }),
    },
  });
  const result = parse(app, []);
  if (result.kind !== "ok") return;
  expectTypeOf(result.warnings).toEqualTypeOf<readonly string[]>();
  if (result.command === "build")
    expectTypeOf(result.values).toEqualTypeOf<{ token: string; out: number | undefined }>();
  if (result.command === "deep later") expectTypeOf(result.values.token).toEqualTypeOf<string | undefined>();
  if (result.command === "alone")
    expectTypeOf(result.values).toEqualTypeOf<{ token: string | undefined; out: boolean }>();
  if (result.command === "login") expectTypeOf(result.values.token).toEqualTypeOf<string>();
});

test("a config function gets the values before required ones are checked", () => {
  const app = command({
    options: { config: option(filePath(), { default: "app.json" }), token: option(string(), { required: true }) },
    commands: { build: command({}) },
  });
  void run(app, {
    async config({ values, path }) {
      expectTypeOf(values.config).toEqualTypeOf<string>();
      expectTypeOf(values.token).toEqualTypeOf<string | undefined>();
      expectTypeOf(path).toEqualTypeOf<readonly [] | readonly ["build"]>();
      return JSON.parse(values.config);
    },
  });
  const shared: RunOptions & ParseOptions = { config: { token: "a" } };
  void run(app, shared);
  parse(app, [], shared);
});

test("any setting can be undefined", () => {
  command({
    options: { a: option(string(), { required: undefined, repeat: undefined, transform: undefined }) },
    commands: undefined,
    builtins: { help: undefined },
    prefixes: { long: undefined },
    messages: { usage: undefined as Messages["usage"] | undefined },
    run: ({ a }) => expectTypeOf(a).toEqualTypeOf<string | undefined>(),
  });
});

test("a transformAll can be a function that is declared apart", () => {
  const largest = (sizes: number[]) => Math.max(...sizes);
  const fields = {
    sizes: option(integer(), { repeat: true, transformAll: largest }),
    lengths: positional(string(), { variadic: true, transform: (word: string) => word.length, transformAll: largest }),
  };
  expectTypeOf<ValuesOf<typeof fields>>().toEqualTypeOf<{ sizes: number; lengths: number }>();
  // @ts-expect-error the words are not numbers
  option(string(), { repeat: true, transformAll: largest });
});
