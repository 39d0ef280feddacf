import { expectTypeOf, test } from "vitest";
import {
  choice,
  command,
  flag,
  help,
  integer,
  keyValue,
  lazy,
  occurrences,
  option,
  parse,
  positional,
  run,
  string,
} from "../../../src/index.js";
import { askMissing } from "../../../src/prompts/index.js";

test("the words of a choice are its values, and never its aliases", () => {
  const type = choice([
    "link",
    { value: "file", aliases: ["f"], description: "Files" },
    { value: "door", hidden: true },
  ]);
  command({
    options: { type: option(type, { default: "door" }) },
    positionals: { host: positional(string(), { env: "HOST", required: true }) },
    run(values) {
      expectTypeOf(values).toEqualTypeOf<{ type: "link" | "file" | "door"; host: string }>();
    },
  });
  // @ts-expect-error
  option(type, { default: "f" });
});

test("prints gets the value, and changes no type", () => {
  const app = command({
    options: {
      sizes: option(integer(), {
        repeat: true,
        transform: (size) => `${size}`,
        prints: (sizes) => `${expectTypeOf(sizes).toEqualTypeOf<string[]>()}`,
      }),
      topic: option(choice(["a", "b"]), {
        prints: (topic, { root, ...options }) => help(root, { ...options, heading: topic satisfies "a" | "b" }),
      }),
      list: flag({ prints: (isOn) => `${expectTypeOf(isOn).toEqualTypeOf<boolean>()}` }),
      define: option(keyValue(integer()), { dotted: true }),
    },
  });
  const result = parse(app, []);
  if (result.kind === "ok")
    expectTypeOf(result.values).toEqualTypeOf<{
      sizes: string[];
      topic: "a" | "b" | undefined;
      list: boolean;
      define: Record<string, number> | undefined;
    }>();
  // @ts-expect-error
  flag({ prints: async () => "" });
  // @ts-expect-error
  option(string(), { dotted: true });
});

test("the functions of a command get its values", () => {
  const app = command({
    options: { jobs: option(integer(), { default: 1 }), token: option(string(), { required: true, hidden: "help" }) },
    commands: {
      go: lazy(async () => command({ options: { fast: flag() } }), { hidden: "help", hiddenAliases: ["g"] }),
    },
    rewrite: (words) => words.slice(1),
    validate: ({ jobs, token }) => jobs > token.length || "too few",
    after(values, context) {
      expectTypeOf(values).toEqualTypeOf<{ jobs: number; token: string }>();
      expectTypeOf(occurrences(context)[0]?.key).toEqualTypeOf<"jobs" | "token" | undefined>();
    },
    onUnknownCommand(name, words, { values }) {
      expectTypeOf([name, ...words]).toEqualTypeOf<string[]>();
      expectTypeOf(values).toEqualTypeOf<{ jobs: number; token: string | undefined }>();
    },
  });
  void run(app, { onMissing: askMissing });
  const result = parse(app, []);
  if (result.kind === "ok")
    expectTypeOf(occurrences(result)[0]?.key).toEqualTypeOf<"jobs" | "token" | "fast" | undefined>();
  // @ts-expect-error
  occurrences(result);
  // @ts-expect-error
  command({ validate: async () => true });
  // @ts-expect-error
  void run(app, { onMissing: () => true });
});
