import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { choice, command, completionScript, flag, option, positional, string } from "../../src/index.js";
import { runForTest } from "../../src/testing/index.js";
import { AWKWARD_CHOICES, awkward } from "../args/render/awkward.js";
import { fitted } from "../args/render/fitted.js";
import { escapedFor, OLD_BASH, openShell, POWERSHELL, SHELLS } from "../support/shells.js";

const FOLDER = expect.stringMatching(/nest\/?$/);
const colour = choice(["red", "green"]);

const shaped = command({
  name: "my-app",
  syntax: { shortEquals: true, camelCase: true, abbreviations: true },
  options: {
    quiet: flag({ short: "q" }),
    logLevel: option(choice(["debug", "info"]), { short: "l", global: true }),
    log: flag({ global: true }),
    print0: flag({ short: "0" }),
  },
  defaultCommand: "serve",
  commands: {
    serve: command({
      options: { watch: flag({ short: "w" }), host: option(choice(["localhost"]), { short: "h" }) },
      positionals: { site: positional(choice(["www"])), colour: positional(colour) },
    }),
    build: command({
      options: {
        exec: option(colour, { arity: "many", hyphenValues: true, terminator: "END" }),
        many: option(colour, { arity: "many" }),
        since: option(colour, { implicit: "red", takesNext: true }),
        paint: option(colour, { repeat: true, delimiter: "," }),
        files: option(string(), { short: "f", repeat: true, delimiter: "," }),
        into: option(string(), { complete: "directory" }),
        pin: option(colour, { secret: true }),
        stale: flag({ deprecated: true }),
      },
      positionals: {
        target: positional(choice(["app"]), { variadic: true }),
        paths: positional(string(), { variadic: true, afterDashes: true }),
      },
    }),
    run: command({
      stopAtOperand: true,
      options: { detach: flag() },
      positionals: { image: positional(choice(["alpine"])), words: positional(string(), { variadic: true }) },
    }),
    wrap: command({ collectRest: true, commands: { inner: command({}) } }),
    lax: command({
      collectRest: true,
      stopAtOperand: true,
      syntax: { unknownTakesNext: true },
      options: { detach: flag() },
      positionals: { image: positional(choice(["alpine"])) },
    }),
    private: command({ positionals: { code: positional(colour, { hidden: true }) } }),
    old: command({ deprecated: true, options: { force: flag() } }),
  },
});

async function expectWords(wordsOf, rows: [keys: string, words: string | unknown[]][]) {
  for (const [keys, words] of rows)
    expect(await wordsOf(keys), keys).toEqual(typeof words === "string" ? words.split(" ") : words);
}

const openAwkward = async (shell) =>
  openShell(shell, (await runForTest(awkward, { argv: ["completion", shell.name] })).stdout);

describe.each([...SHELLS, OLD_BASH])("$title", (shell) => {
  const { name } = shell;

  test("Tab completes commands, options, choices and paths", async () => {
    await expectWords((await openAwkward(shell)).wordsOf, [
      ["remo\ta\tp\tmy\tnew\t", ["remote", "add", "push", "my notes.txt", "news.txt"]],
      ["hea\t--th\t", "heavy --threads"],
      ["rem --le\td\tad\t", "rem --level debug add"],
      ["--level=i\t", "--level=info"],
      ["-ql d\t", "-ql debug"],
      ["-lde\t-qli\t", "-ldebug -qlinfo"],
      ["--pair remote -1 comp\tz\t", "--pair remote -1 completion zsh"],
      ["--pair=1 2 remo\t", "--pair=1 2 remote"],
      ["--out my\t", ["--out", "my notes.txt"]],
      ["--out=my\t", ["--out=my notes.txt"]],
      ["--into ne\t", ["--into", FOLDER]],
      ["help remo\t", "help remote"],
      ["--secret-z\t interna\t", "--secret-z interna"],
      ["--pair my\t", "--pair my"],
    ]);
  });

  test("redirections and substitutions are no arguments", async () => {
    const { wordsOf, session } = await openAwkward(shell);
    await expectWords(wordsOf, [
      ["> news.txt remo\t", "remote"],
      [`remote ${shell === POWERSHELL ? "" : "<news.txt"} 1>>news.txt ad\t`, "remote add"],
      ["$(echo a b | head -c0) remo\t", "remote"],
      ["--out $(echo a) remo\t", "--out a remote"],
      ['--out "$(echo "a b")" remo\t', ["--out", "a b", "remote"]],
      ["--out '>' remo\t", "--out > remote"],
    ]);
    session.type("my-app heavy > outp\t");
    await session.waitFor(shell === POWERSHELL ? "my-app heavy > ./output.log" : "my-app heavy > output.log");
  });

  test("a default command completes as if it were named", async () => {
    await expectWords((await openShell(shell, completionScript(shaped, name))).wordsOf, [
      ["--wa\t--qu\tw\tg\t", "--watch --quiet www green"],
      ["bu\t", "build"],
      ["-q bu\t", "-q build"],
      ["-0 bu\t", "-0 build"],
      ["-1 g\t", "-1 green"],
      ["-qw bu\t", "-qw bu"],
      ["ww\t--qu\t--ho\t", "www --quiet --host"],
      ["-h l\t", "-h localhost"],
      ["-- ww\t", "-- www"],
      ["build --wa\t", "build --wa"],
    ]);
  });

  test("after an operand, a default command with collectRest is offered only the global options", async () => {
    const app = command({
      name: "my-app",
      options: { dryRun: flag(), verbose: flag({ global: true }) },
      commands: { exec: command({ collectRest: true }) },
      defaultCommand: "exec",
    });
    await expectWords((await openShell(shell, completionScript(app, name))).wordsOf, [
      ["--dr\trsync --ve\t--dr\t", "--dry-run rsync --verbose --dr"],
    ]);
  });

  test("a name that the default command takes over offers that command's values", async () => {
    const app = command({
      name: "my-app",
      options: { format: option(choice(["above"]), { short: "f" }) },
      commands: { serve: command({ options: { format: option(choice(["below"])) } }), build: command({}) },
      defaultCommand: "serve",
    });
    await expectWords((await openShell(shell, completionScript(app, name))).wordsOf, [
      ["--fo\t\t", "--format below"],
      ["--format=b\t", "--format=below"],
      ["-f \t", "-f above"],
      ["--format above bu\t", "--format above build"],
    ]);
  });

  test("Tab follows the settings of syntax", async () => {
    await expectWords((await openShell(shell, completionScript(shaped, name))).wordsOf, [
      ["-l=d\t--logLevel i\t--log-l d\t--log bu\t", "-l=debug --logLevel info --log-l debug --log build"],
      ["build --exec -l r\t-- g\tEND a\t", "build --exec -l red -- green END app"],
      ["build --many r\tg\t--log a\t", "build --many red green --log app"],
      ["build --since g\ta\t--since --pa\tred", "build --since green app --since --paint red"],
      ["build --paint red,g\t--paint=green,r\t", "build --paint red,green --paint=green,red"],
      ["build --files a,new\t-fout\t", "build --files a,news.txt -foutput.log"],
      ["build --into ne\t", ["build", "--into", FOLDER]],
      ["build a\t-- new\t", "build app -- news.txt"],
      ["run --de\tal\t--de\t new\t", "run --detach alpine --de news.txt"],
      ["wrap npm inn\t new\t", "wrap npm inn news.txt"],
      ["wrap --depth 2 inn\t", "wrap --depth 2 inner"],
      ["wrap --depth 2 3 inn\t", "wrap --depth 2 3 inn"],
      ["wrap --depth=2 npm inn\t", "wrap --depth=2 npm inn"],
      ["wrap -j4 npm inn\t", "wrap -j4 npm inn"],
      ["wrap --depth=2 -xf a inn\t", "wrap --depth=2 -xf a inner"],
      ["lax --mode x --de\tal\t", "lax --mode x --detach alpine"],
      ["lax --mode=x y --de\t", "lax --mode=x y --de"],
      ["private r\t", "private r"],
      ["build --pin r\t --sta\t", "build --pin r --sta"],
      ["ol\td --fo\t", "old --force"],
    ]);
  });

  test("Tab follows other prefixes, and offers files beside commands", async () => {
    const options = { colour: option(colour, { short: "c" }), quiet: flag({ short: "q" }) };
    const app = command({
      name: "my-app",
      prefixes: { long: "++", short: "+" },
      options,
      positionals: { file: positional(string()) },
      commands: { newest: command({}) },
    });
    await expectWords((await openShell(shell, completionScript(app, name))).wordsOf, [
      ["++co\tg\t+qcr\t", "++colour green +qcred"],
      ["ne\tws\t", "news.txt"],
      ["newe\t", "newest"],
    ]);
  });

  test("Tab follows hidden names, dotted options and the words after a flag", async () => {
    const { wordsOf, session } = await openShell(shell, completionScript(fitted, name));
    await expectWords(wordsOf, [
      ["--ter\tdoc\t--de\t", "--terse doctor --deep"],
      ["--order s\tknock n\t", "--order size knock near"],
      ["--watch false -Tw true pi\t", "--watch false -Tw true ping"],
      ["--my-vars.a ping --myVars.b=1 --myVars.c d pi\t", "--my-vars.a ping --myVars.b=1 --myVars.c d ping"],
      ["-Vt s\t", "-Vt socket"],
    ]);
    for (const keys of ["--ord", "kno", "--int", "--no-watch false pi", "--watch=true false pi"])
      expect(await wordsOf(`${keys}\t`), keys).toEqual(keys.split(" "));
    // "door" is hidden. With no word that starts so, fish may find the letters in the description of "file".
    expect((await wordsOf("-t doo\t")).join(" ")).toMatch(name === "fish" ? /^-t (?:doo|file)$/ : /^-t doo$/);
    if (name === "bash") return;
    session.type("my-app --type \t");
    await session.waitFor(/link .*\*Symbolic\* links/);
  });

  test("the list shows descriptions where the shell can", async () => {
    const { session, cwd } = await openAwkward(shell);
    session.type(name === "bash" ? "my-app --o\t\t" : "my-app --o\t");
    await session.waitFor(name === "bash" ? /--odd +--out/ : /--out .*Where to write/);
    if (name !== "bash") await session.waitFor(`C:\\fB\\n, 'a' "b" $(touch pwned) \`touch pwned\``);
    expect(existsSync(join(cwd, "pwned"))).toBe(false);
  });
});

test.each([...SHELLS, OLD_BASH])("$title: awkward choices arrive as they are, and nothing is run", async (shell) => {
  const { wordsOf, cwd } = await openAwkward(shell);
  const starts = ["it", "sa", "\\$", "\\`", "tw", "li", "ba", "key:", "\\*", "日"];
  for (const [index, start] of starts.entries())
    expect(await wordsOf(`--odd ${escapedFor(shell, start)}\t`)).toEqual(["--odd", AWKWARD_CHOICES[index]]);
  expect(await wordsOf(`--odd "sa\t`)).toEqual(["--odd", 'say "hi"']);
  expect(await wordsOf(`--odd 'it\t`)).toEqual(["--odd", "it's"]);
  expect(existsSync(join(cwd, "pwned"))).toBe(false);
});

test("an old bash does not complain, and keeps its set -u", async () => {
  const { wordsOf, session } = await openAwkward(OLD_BASH);
  expect(await wordsOf("remo\t--level d\t$-")).toEqual(["remote", "--level", "debug", expect.stringContaining("u")]);
  expect(session.output()).not.toMatch(/not found|unbound/);
});

test.each([...SHELLS, OLD_BASH])("$title: Tab in the middle of a line, after text that is not ASCII", async (shell) => {
  const { wordsOf } = await openAwkward(shell);
  const words = await wordsOf(`--out 日本語 --level d remote${"\x02".repeat(" remote".length)}\t`);
  expect(words).toEqual(["--out", "日本語", "--level", "debug", "remote"]);
});

test.each([SHELLS[0], OLD_BASH])("$title: ~ stays the home folder, and menu-complete keeps a word", async (shell) => {
  const { wordsOf, session, cwd } = await openAwkward(shell);
  expect(await wordsOf("--into ~/work/nes\t")).toEqual(["--into", `${cwd}/nest/`]);
  session.type("bind TAB:menu-complete\r");
  expect(await wordsOf("--pair 12\t")).toEqual(["--pair", "12"]);
});
