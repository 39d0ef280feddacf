// A program written against a release keeps working.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { runProgram } from "../support/child.js";
import { filesBelow, root, scratchFolder } from "../support/files.js";
import { samplesOf, toJavaScript, typeErrorsOf, withChecks } from "../support/samples.js";
import { checkoutOf, projectWith, sabotaged } from "./project.js";
import { RELEASES } from "./releases.js";

/** What a run gives, apart from wording: of help the options that it names, and of messages whether there are any. */
function outcomeOf(cwd: string, args: string[], input: string) {
  const env = { HOME: scratchFolder(), FORCE_COLOR: args.includes("--help") ? "0" : "1" };
  const { stdout, stderr, status } = runProgram(process.execPath, args, { cwd, input, env });
  const options = [...new Set(stdout.match(/(?<=^ +(?:[-+]\w, )*)[-+]{1,2}\w[\w-]*/gm))].sort();
  return { stdout: stdout.startsWith("Usage:") ? options : stdout, hasMessages: stderr !== "", status };
}

describe.each(RELEASES)("%s", (commit) => {
  const released = checkoutOf(commit);
  const textOf = (...path: string[]) => readFileSync(join(released, ...path), "utf8");

  function sampleOutcomes(checkout: string) {
    const folder = projectWith(checkout, commit);
    return samplesOf(released).map(({ name, file, source, input }) => {
      writeFileSync(join(folder, `${file}.mjs`), toJavaScript(withChecks(source)));
      // Samples save files of the same name, so each runs in a folder of its own.
      return { name, ...outcomeOf(scratchFolder(), [join(folder, `${file}.mjs`)], input) };
    });
  }

  /** Each example runs bare, with the words that its first comment suggests, for help, and with a slip. */
  function exampleOutcomes(checkout: string) {
    const folder = projectWith(checkout, commit);
    for (const name of ["examples", "docs"]) cpSync(join(released, name), join(folder, name), { recursive: true });
    return filesBelow(join(released, "examples"), /\.js$/).flatMap((file) => {
      const suggested = /Try: node \S+ (.*)/.exec(textOf("examples", file))?.[1].replace("*.md", "args.md") ?? "o";
      return ["", suggested, "--help", "--version", "--no-such-option"].map((line) => ({
        name: `${file} ${line}`,
        ...outcomeOf(folder, [`examples/${file}`, ...line.split(" ").filter(Boolean)], "one\ntwo\n"),
      }));
    });
  }

  function typeErrors(checkout: string) {
    const folder = projectWith(checkout, commit);
    const save = (name: string, source: string) => {
      writeFileSync(join(folder, name), source);
      return join(folder, name);
    };
    const samples = samplesOf(released).map(({ file, source }) => save(file, source));
    const typeTests = filesBelow(join(released, "test"), /\.test-d\.ts$/).map((file, index) =>
      save(`types-${index}.ts`, textOf("test", file).replace(/"[./]+\/src(\/\w+)?\/index\.js"/g, '"ttykit$1"')),
    );
    const imports = filesBelow(join(released, "test/exports"), /\.txt$/).map((file) => {
      const names = textOf("test/exports", file).trim().split("\n");
      return save(`${file}.ts`, `export { ${names} } from "${file.replace(".txt", "").replace("-", "/")}";`);
    });
    expect([samples, typeTests, imports].map(({ length }) => length)).not.toContain(0);
    const strictest = { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true, skipLibCheck: true };
    return [...typeErrorsOf([...samples, ...imports]), ...typeErrorsOf(typeTests, strictest)];
  }

  test("its doc samples give the same results", () => {
    const expected = sampleOutcomes(released);
    expect(expected.filter(({ status }) => status !== 0)).toEqual([]);
    expect(sampleOutcomes(root)).toEqual(expected);
    expect(sampleOutcomes(sabotaged('"INVALID_ENCODING"', '"BAD_BYTES"'))).not.toEqual(expected);
  });

  test("its examples give the same results", () => {
    const expected = exampleOutcomes(released);
    expect(expected.filter(({ stdout }) => stdout.length > 0).length).toBeGreaterThan(15);
    expect(exampleOutcomes(root)).toEqual(expected);
    expect(exampleOutcomes(sabotaged('"argv"', '"words"'))).not.toEqual(expected);
  });

  test("its samples, type tests and exported names compile", () => {
    expect(typeErrors(root)).toEqual([]);
    expect(typeErrors(sabotaged(/\bhangingIndent\?:/g, "hanging?:")).join()).toContain("hangingIndent");
  });
});
