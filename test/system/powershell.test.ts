// What PowerShell does unlike the other shells. completion.test.ts and completers.test.ts have the rest.
import { mkdirSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { choice, command, completionScript, loadAll, option, string } from "ttykit";
import { describe, expect, test } from "vitest";
import { shellLine } from "../../src/args/missing/shell-words.js";
import { completers } from "../args/completion/completers.js";
import { runProgram } from "../support/child.js";
import { scratchFolder } from "../support/files.js";
import { seeded } from "../support/random.js";
import { openShell, POWERSHELL, powershell, QUIET_POWERSHELL } from "../support/shells.js";

const ANSWERER = new URL("../args/completion/completers.js", import.meta.url).href;
const ODD = ["a,b", "b@c", "-c.d", "-d:e", "e‘f’", "f#g", "0x10", "@h", "{i}", "--%x", "j k", "2026-01-02T03:04:05"];

const app = command({
  name: "my-app",
  options: {
    odd: option(choice(ODD)),
    paint: option(choice(["red", "green", "sky blue"]), { repeat: true, delimiter: "," }),
    out: option(string()),
    into: option(string(), { complete: "directory" }),
    pin: option(choice(["1234"]), { secret: true }),
  },
  commands: { build: command({}) },
});
const script = completionScript(app, "powershell");

/** Puts my-app behind a script that passes its words on, as npm does on Windows. */
function installShim(folder: string) {
  renameSync(join(folder, "my-app"), join(folder, "real-my-app"));
  writeFileSync(join(folder, "my-app.ps1"), '& "$PSScriptRoot/real-my-app" $args\nexit $LASTEXITCODE\n');
}

describe.each([
  ["a native program", () => {}],
  ["a program behind npm's shim", installShim],
])("%s", (_, install) => {
  async function open(text: string) {
    const shell = await openShell(POWERSHELL, text, ANSWERER);
    install(join(shell.cwd, ".."));
    return shell;
  }

  test("gets each candidate as it is", async () => {
    const { wordsOf } = await open(script);
    for (const word of ODD)
      expect(await wordsOf(`--odd '${word.slice(0, word.startsWith("-") ? 3 : 1)}\t`)).toEqual(["--odd", word]);
    expect(await wordsOf("--odd=-c\t--odd=j\t")).toEqual(["--odd=-c.d", "--odd=j k"]);
    expect(await wordsOf("--paint 'red,s\t")).toEqual(["--paint", "red,sky blue"]);
  });

  test("gets a path as it is, though it looks like a wildcard", async () => {
    const { wordsOf, cwd } = await open(script);
    mkdirSync(join(cwd, "[id]"));
    for (const name of [".env", "[id]/page [1].tsx", "[id]/$it's`.txt"]) writeFileSync(join(cwd, name), "");
    expect(await wordsOf("--out [i\t")).toEqual(["--out", "[id]/"]);
    expect(await wordsOf("--out [id]/p\t")).toEqual(["--out", "[id]/page [1].tsx"]);
    expect(await wordsOf("'--out=[id]/$\t")).toEqual(["--out=[id]/$it's`.txt"]);
    expect(await wordsOf("--out NEW\t")).toEqual(["--out", "news.txt"]);
    for (const start of ["--out ~", "--out=~", "--out=$HOME", '--out "$HOME'])
      expect((await wordsOf(`${start}/work/new\t`)).join("=")).toBe(`--out=${join(cwd, "news.txt")}`);
    expect(await wordsOf("--out=.e\t")).toEqual(["--out=.env"]);
    expect(await wordsOf("--into ne\t --into new\t")).toEqual(["--into", "nest/", "--into", "new"]);
  });

  test("is asked for candidates with each word whole, and by the path that was typed", async () => {
    const { wordsOf, cwd, session } = await open(completionScript(await loadAll(completers), "powershell"));
    expect((await wordsOf("--needed '' --remote fork --branch m\t")).at(-1)).toBe("my-idea");
    expect((await wordsOf(`--tags a,b --needed 'é "' --tags 'c,é\t`)).at(-1)).toBe("c,é-after-2");
    expect((await wordsOf("show -- it\t")).at(-1)).toBe("item-7");
    session.type(`$env:PATH = $env:PATH.Replace("$($HOME):", '')\r`);
    const name = readdirSync(join(cwd, "..")).find((each) => each.startsWith("my-app"));
    expect(await wordsOf("--branch me\t", `../${name}`)).toEqual(["--branch", "mend-docs"]);
  });
});

test("after a bare comma, only the last item is replaced, and none that needs quotes", async () => {
  const { wordsOf } = await openShell(POWERSHELL, script);
  expect(await wordsOf("--paint red,g\t--paint=green,r\t")).toEqual(["--paint", "red,green", "--paint=green,red"]);
  expect(await wordsOf("--paint red,s\t")).toEqual(["--paint", "red,s"]);
  expect(await wordsOf("--paint red,green bu\t")).toEqual(["--paint", "red,green", "build"]);
});

test("an empty word is a word, and a substitution is no operand", async () => {
  const { wordsOf } = await openShell(POWERSHELL, script);
  expect(await wordsOf("--out '' bu\t")).toEqual(["--out", "", "build"]);
  expect(await wordsOf("'' bu\t")).toEqual(["", "bu"]);
  expect(await wordsOf("$() bu\t> $null")).toEqual(["build"]);
  expect(await wordsOf("--out (echo a) bu\t")).toEqual(["--out", "a", "build"]);
});

test("with the keys of Windows, Tab goes round the candidates and leaves the line alone where there is none", async () => {
  const { wordsOf, session, cwd } = await openShell(powershell("Set-PSReadLineOption -EditMode Windows"), script);
  mkdirSync(join(cwd, "my folder"));
  writeFileSync(join(cwd, "my folder/inner.txt"), "");
  expect(await wordsOf("--paint \t\t")).toEqual(["--paint", "green"]);
  expect(await wordsOf("--pin n\t")).toEqual(["--pin", "n"]);
  expect(await wordsOf("--out 'my f\ti\t")).toEqual(["--out", "my folder/inner.txt"]);
  expect(session.screen.text()).not.toMatch(/exception|error/i);
});

test("the line that askMissing shows on Windows gives its words, also through npm's shim", () => {
  const random = seeded(22);
  // Wildcards are left out, since PowerShell expands them behind a shim on Linux, and never on Windows.
  const atoms = [..."ab1.:,-=+/\\ '@#(){};&|<>^~é", "--", "0x", "kb", "–"];
  const lists = Array.from({ length: 300 }, () =>
    random.list(1, 4, () => random.list(1, 3, () => random.pick(atoms)).join("")),
  );
  const shown = [["--", "a"], ...lists]
    .map((words) => ({ words, line: shellLine([], ["my-app", ...words], true) }))
    .filter(({ line }) => line);
  expect(shown.length).toBeGreaterThan(250);
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "my-app"), "#!/bin/sh\nprintf '%s\\0' \"$@\"; echo", { mode: 0o755 });
  writeFileSync(join(cwd, "lines.ps1"), shown.map(({ line }) => line).join("\n"));
  for (const install of [() => {}, installShim]) {
    install(cwd);
    const env = { PATH: `${cwd}:${process.env.PATH}`, HOME: cwd, ...QUIET_POWERSHELL };
    const { stdout } = runProgram("pwsh", ["-NoProfile", "-File", "lines.ps1"], { cwd, env });
    const got = stdout.split("\n").map((line) => line.split("\0").slice(0, -1));
    expect(got.slice(0, -1)).toEqual(shown.map(({ words }) => words));
  }
});

test.each([
  ["--paint r", ",green", "red,green"],
  ["--paint red,g", ",red", "red,green,red"],
  ["--paint s", ",red", "s,red"],
])("Tab inside a list, between %j and %j, gives %j", (before, after, expected) => {
  const cwd = scratchFolder();
  writeFileSync(
    join(cwd, "tab.ps1"),
    `${script}
    $line = 'my-app ${before}${after}'
    $found = try { TabExpansion2 $line ${`my-app ${before}`.length} } catch { }
    if (-not $found.CompletionMatches) { return $line }
    $line.Remove($found.ReplacementIndex, $found.ReplacementLength).Insert($found.ReplacementIndex, $found.CompletionMatches[0].CompletionText)`,
  );
  const { stdout } = runProgram("pwsh", ["-NoProfile", "-File", "tab.ps1"], {
    cwd,
    env: { HOME: cwd, ...QUIET_POWERSHELL },
  });
  expect(stdout).toBe(`my-app --paint ${expected}\n`);
});
