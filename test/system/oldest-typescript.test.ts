// The type tests and the samples of the docs, against the packed declarations, on the oldest TypeScript.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root } from "../support/files.js";
import { packedProject } from "../support/install.js";
import { samplesOf } from "../support/samples.js";

const tools = join(root, "test/system/typescript");
const folder = packedProject();

/** What the type tests use of vitest, whose own declarations need a newer compiler. */
const VITEST = `
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  export declare function test(name: string, body: () => unknown): void;
  type Only<Holds> = Holds extends true ? [] : [never];
  export declare function expectTypeOf<Actual>(...value: [] | [Actual]): {
    toEqualTypeOf<Expected>(...mismatch: Only<Same<Actual, Expected>>): void;
    toExtend<Expected>(...mismatch: Only<[Actual] extends [Expected] ? true : false>): void;
    toBeString(...mismatch: Only<Same<Actual, string>>): void;
  };`;

function save(name: string, source: string) {
  writeFileSync(join(folder, name), source);
  return join(folder, name);
}

function oldestCompiler() {
  const ts = createRequire(join(tools, "package.json"))("typescript");
  expect(ts.versionMajorMinor).toBe("5.0");
  return ts;
}

/** The errors in the given files and in ttykit's declarations. Those of Node's types are left to their authors. */
function errorsOf(paths: string[], options = {}, ts = oldestCompiler()) {
  const program = ts.createProgram(paths, {
    strict: true,
    noEmit: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    typeRoots: [join(root, "node_modules/@types")],
    types: ["node"],
    ...options,
  });
  const files = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(folder));
  return files
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
      ...(options.declaration ? program.getDeclarationDiagnostics(file) : []),
    ])
    .map(
      ({ file, start, messageText }) =>
        `${file.fileName}:${file.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
    );
}

test("the type tests hold", () => {
  save("vitest.d.ts", VITEST);
  // Like zod's and valibot's, which need a newer compiler too.
  save(
    "schemas.d.ts",
    `type Schema<Output> = { "~standard": { validate(value: unknown): unknown; types?: { output: Output } } };
    export declare const z: { coerce: { date(): Schema<Date> } };
    export declare function picklist<const Word>(words: readonly Word[]): Schema<Word>;`,
  );
  const names = (readdirSync(join(root, "test"), { recursive: true }) as string[]).filter(
    (name) => name.endsWith(".test-d.ts") && !name.includes("node_modules"),
  );
  const paths = names.map((name, index) => {
    const source = readFileSync(join(root, "test", name), "utf8")
      .replace(/"[./]+\/src(\/\w+)?\/index\.js"/g, '"ttykit$1"')
      .replace(/"(?:zod|valibot)"/g, '"./schemas.js"');
    return save(`${index}-${name.replaceAll("/", "-")}`, source.replace('"vitest"', '"./vitest.js"'));
  });
  const wrong = save(
    "wrong.ts",
    'import { expectTypeOf } from "./vitest.js"; expectTypeOf(JSON.parse("")).toEqualTypeOf<number>();',
  );
  expect(paths.length).toBeGreaterThan(3);
  expect(errorsOf([...paths, wrong], { noUncheckedIndexedAccess: true })).toEqual([
    expect.stringContaining("wrong.ts"),
  ]);
});

test("a program that emits declarations can export its commands", () => {
  const source = `
    import { command, completionCommand, flag, lazy, option, parse, string, url } from "ttykit/args";
    export const options = { all: flag({ global: true }), token: option(string(), { required: true }) };
    export const site = option(url());
    export const add = command({ inherits: options, colorOption: true });
    export const remote = command({ commands: { add, later: lazy(async () => add) } });
    export const app = command({ options, commands: { remote, completion: completionCommand() } });
    export const result = parse(app, []);`;
  // TypeScript 5.0 to 5.2 cannot name a type that an entry point takes from another file.
  const newest = createRequire(import.meta.url)("typescript");
  expect(errorsOf([save("exported.ts", source)], { declaration: true, noEmit: false }, newest)).toEqual([]);
});

test("the samples of the docs compile", () => {
  // `using` came with TypeScript 5.2.
  const samples = samplesOf(root).filter(({ source }) => !/^\s*(?:await )?using /m.test(source));
  expect(errorsOf(samples.map(({ file, source }) => save(file, source)))).toEqual([]);
});

describe.each([
  ["5.0", oldestCompiler],
  ["the newest", () => createRequire(import.meta.url)("typescript")],
])("on TypeScript %s", (_, compiler) => {
  const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const entries = Object.keys(exports).filter((path) => !path.endsWith(".json"));
  const program = `${entries.map((path, index) => `export * as entry${index} from "ttykit${path.slice(1)}";`).join("\n")}
    import { ask, tasks } from "ttykit/prompts"; import { link, url } from "ttykit";
    export const site = ask("Site?", { type: url() });
    site.then((address) => link(address.hostname, address));
    tasks([{ title: "a", run: ({ signal }) => signal.throwIfAborted() }]);
    // @ts-expect-error
    link("a", 1);
    // @ts-expect-error
    ask("a", { signal: {} });`;

  test("the types need neither Node's nor the DOM's", () => {
    expect(errorsOf([save("bare.ts", program)], { types: [], lib: ["lib.es2022.d.ts"] }, compiler())).toEqual([]);
  });

  test("they are the real ones where those are declared as classes", () => {
    const classes = "declare class URL { href: string; own: 1 } declare class AbortSignal { aborted: boolean; own: 2 }";
    const source = `import { ask, type TaskContext } from "ttykit/prompts"; import { url } from "ttykit";
      ask("Site?", { type: url() }).then((address): 1 => address.own);
      export const own = ({ signal }: TaskContext): 2 => signal.own;`;
    const paths = [save("classes.d.ts", classes), save("with-classes.ts", source)];
    expect(errorsOf(paths, { types: [], lib: ["lib.es2022.d.ts"] }, compiler())).toEqual([]);
  });

  test.each([
    { types: ["node"], lib: ["lib.es2022.d.ts"] },
    { types: [], lib: ["lib.es2022.d.ts", "lib.dom.d.ts"] },
    { types: ["node"], lib: ["lib.es2022.d.ts", "lib.dom.d.ts"] },
  ])("a URL and a signal are the real ones with %j", (options) => {
    const source = `${program}
      site.then((address) => { const same: URL = address; return link(address.searchParams.toString(), new URL(same)); });
      tasks([{ title: "a", run: ({ signal }) => { const same: AbortSignal = signal; return same; } }], { signal: AbortSignal.abort() });`;
    expect(errorsOf([save("real.ts", source)], options, compiler())).toEqual([]);
  });
});
