import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root, scratchFolder } from "../support/files.js";
import { packedProject } from "../support/install.js";
import { driver, RUNTIMES } from "./runtimes.js";

const folder = packedProject(["examples", "examples"]);

/** For each entry point: a use of it as `m`, and what that gives. */
const USES = {
  ".": [`m.printf("%-4s|", m.upper("ß"))`, "SS  |"],
  "./termcolor": [`m.createColors({ level: 2 }).hex("#ff8700")("x")`, "\x1b[38;5;208mx\x1b[39m"],
  "./strings": [`m.printf("%.0f %a %'d", 2.5, 0.1, 1234n)`, "2 0x1.999999999999ap-4 1,234"],
  "./csconsole": [`[...m.createLineReader(Uint8Array.of(255, 254, 228, 0, 13, 0)).lines()]`, ["ä"]],
  "./layout": [`[m.width("👨‍👩‍👧น้ำ🇯🇵"), m.wrap("日本語。です", 6)]`, [6, "日本\n語。で\nす"]],
  "./args": [`m.parse(m.command({ options: { n: m.count({ short: "n" }) } }), ["-nn"]).values`, { n: 2 }],
  "./prompts": [`await m.confirm("Q", { default: true })`, true],
  "./binstore": [`m.openStore({ settings: { a: m.setting.int64({ default: 1n }) } }).exportYycc().length`, 33],
  "./crash": [`[m.installCrashHandler({ app: "a" }), m.uninstallCrashHandler()]`, [true, null]],
  "./testing": [
    `await m.runForTest(t.command({ async run() { await sleep(1); t.write(t.readLine()); process.exit(3); } }), { stdin: "a" })`,
    { stdout: "a", stderr: "", status: 3 },
  ],
};

test("every entry point has a use", () => {
  const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  expect([...Object.keys(USES), "./package.json"].sort()).toEqual(Object.keys(exports).sort());
});

describe.each(RUNTIMES)("$name", ({ command }) => {
  const { file, shell, shellInTerminal } = driver(folder, command);

  test.each(["await import", "createRequire(import.meta.url)"])("every entry point works through %s", (load) => {
    const uses = Object.entries(USES).map(
      ([path, [use]]) => `await (async (m) => ${use})(${load}("ttykit${path.slice(1)}"))`,
    );
    const { stdout } = shell("app", `import { createRequire } from "node:module"; t.write(JSON.stringify([${uses}]));`);
    expect(JSON.parse(stdout)).toEqual(Object.values(USES).map(([, expected]) => expected));
  });

  test("both module formats in one program share stdin, the colour level, errors and commands", () => {
    const { stdout } = shell(
      "printf 'a\\nb\\nc\\n' | app",
      `import { createRequire } from "node:module";
      const other = createRequire(import.meta.url)("ttykit");
      t.setColorLevel(1);
      const sub = other.command({ options: { n: t.option(other.integer()) }, run: ({ n }) => other.write("" + n) });
      await t.run(t.command({ commands: { sub } }), { argv: ["sub", "--n", "3"] });
      try { other.wrap("", -1); } catch (error) { t.write(" " + (error instanceof t.TtykitError)); }
      t.write(" " + (other.red !== t.red) + " " + other.red(t.readLine() + other.readLine() + t.readLine()));`,
    );
    expect(stdout).toBe("3 true true \x1b[31mabc\x1b[39m");
  });

  test.each([
    ["highlight.js", /3 Größe geprüft/],
    ["lists.js +i 0xFF", /"integers":\[255\]/],
    ["loose.js -lp 1", /library-path +int/],
    ["transforms.js -c -213 123", /"center":\{"x":-213,"y":123\}/],
    ["typed-options.js -t a@example.com", /^Invited a@example.com/],
    ["vcs/main.js log -n 2", /^Would show 2 commits/],
    ["settings.js", /^Run 1: 127.0.0.1/],
    ["tally.js count package.json", /package.json +\d+ +\d+/],
  ])("examples/%s", (line, expected) => {
    const [name, ...args] = line.split(" ");
    expect(file(`examples/${name}`, args, { env: { HOME: scratchFolder() } })).toMatchObject({
      stdout: expect.stringMatching(expected),
      status: 0,
    });
  });

  test("the main example filters a file, a pipe and a terminal", async () => {
    const filter = `${command.join(" ")} examples/highlight.js b`;
    expect(shell(`echo äb >in; ${filter} <in >out; cat out; cat in | ${filter} | cat`, "").stdout).toBe(
      "     1 äb\n".repeat(2),
    );
    const session = shellInTerminal(filter, "");
    session.type("äb\r");
    await session.waitFor("     1 äb");
    expect(session.screen.styleAt(1, 8)).toBe("fg1 bold");
    session.type("\x04");
    expect((await session.exited).status).toBe(0);
  });
});
