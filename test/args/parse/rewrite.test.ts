import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, test, vi } from "vitest";
import {
  command,
  expandResponseFiles,
  flag,
  lazy,
  option,
  parse,
  parseAsync,
  positional,
  string,
} from "../../../src/index.js";
import { runForTest } from "../../../src/testing/index.js";
import { scratchFolder } from "../../support/files.js";
import { errorsOf, valuesOf } from "../support.js";

describe("rewrite", () => {
  test("runs once for a line, on a copy of the words, also where a lazy command loads", async () => {
    const rewrite = vi.fn((words: string[]) => [...words.splice(0), "--all"]);
    const app = command({
      rewrite,
      commands: { list: lazy(async () => command({ options: { all: flag() }, rewrite })) },
    });
    const argv = ["list"];
    expect(await parseAsync(app, argv)).toMatchObject({ values: { all: true } });
    expect([argv, rewrite.mock.calls.length]).toEqual([["list"], 1]);
  });

  test("what it throws is the only error, and help still works", async () => {
    const onUnknownCommand = vi.fn();
    const rewrite = () => {
      throw new Error("bad\x1b[2J");
    };
    const app = command({ rewrite, options: { name: option(string(), { required: true }) }, onUnknownCommand });
    expect(errorsOf(app, "--other")).toMatchObject([{ code: "INVALID_VALUE", message: "bad\\x1b[2J" }]);
    expect(parse(app, ["--help"]).kind).toBe("help");
    expect((await runForTest(app, { argv: ["plug-in"] })).status).toBe(2);
    expect(onUnknownCommand).not.toHaveBeenCalled();
  });

  test.each([() => undefined, () => "a b", async (words) => words])(
    "a result that is no array is a bug: %#",
    (rewrite) => {
      expect(() => parse(command({ rewrite }), [])).toThrow('The result of "rewrite" needs to be an array of words');
    },
  );

  test("what it throws shows no secret", () => {
    const app = command({ rewrite: expandResponseFiles, options: { token: option(string(), { secret: true }) } });
    expect(errorsOf(app, "--token @hunter2")[0].message).toMatch(/^cannot read the response file … ENOENT[^2]*$/);
  });

  test.each([
    ["--token hunter2 --token zebra99", "--token … --token …"],
    ["--pair ab hunter2 --pair cd zebra99", "--pair … … --pair … …"],
    ["alias --key hunter2 --key=ab", "alias --key … --key=…"],
  ])("nor one that is in no field: %s", (line, message) => {
    const secret = (settings = {}) => option(string(), { secret: true, ...settings });
    const app = command({
      rewrite(words) {
        throw new Error(words.join(" "));
      },
      options: { token: secret(), pair: secret({ arity: 2 }) },
      commands: { login: command({ options: { key: secret() } }) },
    });
    expect(errorsOf(app, line)).toMatchObject([{ message }]);
  });

  test("it reaches the values of a completer, and never the request", async () => {
    const complete = (_, { values }) => [values.host];
    const app = command({
      rewrite: (words) => ["--host", "h", ...words],
      options: { host: option(string()), it: option(string(), { complete }) },
    });
    const argv = ["--ttykit-complete", "--help", "nul", '["it"]', "", "--it"];
    expect((await runForTest(app, { argv })).stdout).toBe("\0ttykit-candidates\0h\0\0");
  });
});

describe("expandResponseFiles", () => {
  let folder: string;
  beforeEach(() => {
    folder = scratchFolder();
  });
  let count = 0;
  const file = (content: string | Uint8Array, name = `${count++}.rsp`) => {
    writeFileSync(join(folder, name), content);
    return `@${join(folder, name)}`;
  };
  const advice = "put quotes around the whole word, and no backslash before the last one";
  const refusalOf = (word: string) => {
    try {
      return expandResponseFiles([word]);
    } catch ({ code, message }) {
      return `${code}: ${message.replace(/^.*?": /, "")}`;
    }
  };

  test.each([
    ["a  b\tc\n\nd\r\ne\rf", ["a", "b", "c", "d", "e", "f"]],
    [`"a b" 'c "d"' --x="e f" ""`, ["a b", 'c "d"', "--x=e f", ""]],
    [`'it'\\''s' 'it'"'"'s' "#" a #`, ["it's", "it's", "#", "a", "#"]],
    ["# it's a note\n  # too\na #b", ["a", "#b"]],
    ['C:\\dir\\ \\\\host\\share "C:\\My Code\\new"', ["C:\\dir\\", "\\\\host\\share", "C:\\My Code\\new"]],
    [`\\"a it\\'s "say \\"hi\\""`, ['"a', "it's", 'say "hi"']],
    ["@ a@b $HOME *", ["@", "a@b", "$HOME", "*"]],
    ["", []],
  ])("%j gives %j", (text, words) => expect(expandResponseFiles([file(text)])).toEqual(words));

  test("every encoding gives the same words", () => {
    const text = '--name "größe 1"\r\nb\r\n';
    const little = Buffer.from(text, "utf16le");
    const marked = Buffer.from(`\ufeff${text}`, "utf16le");
    for (const bytes of [Buffer.from(`\ufeff${text}`), little, marked, Buffer.from(marked).swap16()])
      expect(expandResponseFiles([file(bytes)])).toEqual(["--name", "größe 1", "b"]);
    const legacy = file(Buffer.from(text, "latin1"));
    expect(expandResponseFiles([legacy], { encoding: "windows-1252" })).toEqual(["--name", "größe 1", "b"]);
    expect(refusalOf(legacy)).toBe("INVALID_ENCODING: it is not valid UTF-8; save it as that");
  });

  test("files nest, can be named twice, and are not read after --", () => {
    const inner = file("b");
    expect(expandResponseFiles(["a", file(`${inner} ${inner} -- ${inner}`), inner])).toEqual([
      "a",
      "b",
      "b",
      "--",
      inner,
      inner,
    ]);
  });

  test("a bad file is refused with its cause", () => {
    mkdirSync(join(folder, "folder"));
    symlinkSync(join(folder, "loop"), join(folder, "link"));
    file(file(`@${join(folder, "first")}`, "second"), "first");
    expect(refusalOf(`@${join(folder, "none")}`)).toMatch(/^READ_FAILED: .*no such file/);
    expect(refusalOf(`@${join(folder, "folder")}`)).toBe("READ_FAILED: it is a folder, not a file");
    expect(refusalOf(`@${join(folder, "first")}`)).toBe("READ_FAILED: it includes itself");
    expect(refusalOf(file(`@${join(folder, "link")}`, "loop"))).toBe("READ_FAILED: it includes itself");
    expect(refusalOf(file('a\n"C:\\dir\\"\n"'))).toBe(`READ_FAILED: line 2 has a quote that is not closed; ${advice}`);
    expect(refusalOf(file("first\0second\0"))).toBe("READ_FAILED: line 1 holds a NUL");
  });

  test.each([
    ['-I "C:\\a\\" -I "D:\\b\\"', `has text directly after a closing quote; ${advice}`],
    ['-I"a\\" -I"\\\\host\\b\\"', `has text directly after a closing quote; ${advice}`],
    ["O'Brien.c D'Arcy.c", `has text directly after a closing quote; ${advice}`],
    ['--x="e f"g', `has text directly after a closing quote; ${advice}`],
    ["-O2 # fast", 'has a comment after a word; give it a line of its own, or put quotes around the "#"'],
  ])("%s is refused, and not read as other words", (text, problem) => {
    expect(refusalOf(file(text))).toBe(`READ_FAILED: line 1 ${problem}`);
  });

  test("an error gives the place of a word in a file, since it may be a secret", () => {
    const outer = file("--all\n--token @hunter2", "outer");
    expect(() => expandResponseFiles([outer])).toThrow(
      /^cannot read the response file named in line 2 of ".*": ENOENT: no such file or directory; if the word is the value of an option, attach it with "="$/,
    );
  });

  test("the limits hold for all files together", () => {
    const nested = (depth: number, times = 1) =>
      depth === 0 ? "a" : file(`${nested(depth - 1, times)} `.repeat(times));
    expect(refusalOf(nested(10))).toEqual(["a"]);
    expect(refusalOf(nested(11))).toBe("INPUT_TOO_LONG: files nest more than 10 deep");
    expect(refusalOf(nested(10, 50))).toBe("INPUT_TOO_LONG: more than 1000 files are named");
    const half = file("x".repeat(2 ** 22));
    expect(expandResponseFiles([half, half])).toHaveLength(2);
    expect(() => expandResponseFiles([half, half, file("a")])).toThrow("more than 8 MiB");
  });

  test("under rewrite, a missing file is a usage error", () => {
    const app = command({
      rewrite: expandResponseFiles,
      positionals: { words: positional(string(), { variadic: true }) },
    });
    expect(valuesOf(app, [file("a b"), "c"])).toEqual({ words: ["a", "b", "c"] });
    expect(errorsOf(app, "@nowhere")).toMatchObject([
      { code: "INVALID_VALUE", message: expect.stringContaining('cannot read the response file "nowhere"') },
    ]);
  });
});
