import { expect, test } from "vitest";
import { createColors, supportsLinks } from "../../src/index.js";
import { runShell, shellArguments } from "../support/child.js";
import { thrownBy } from "../support/errors.js";
import { startInPty } from "../support/pty.js";
import { link as linked } from "../support/text.js";

const plain = createColors({ level: 0 });
const colored = createColors({ level: 1 });
const ADDRESS = "https://example.com";
const fallback = { fallback: true };

test.each([
  ["manual", ADDRESS, `manual (${ADDRESS})`],
  [colored.red("manual"), new URL(ADDRESS), `${colored.red("manual")} (${ADDRESS}/)`],
  [ADDRESS, ADDRESS, ADDRESS],
  [colored.red(ADDRESS), ADDRESS, ADDRESS],
  ["", ADDRESS, ADDRESS],
  ["manual", "", "manual"],
  ["a", "ü\x1b[2J\n", "a (ü\\x1b[2J\\n)"],
  ["ü\x1b[2J", "ü\x1b[2J", "ü\\x1b[2J"],
])("where links do not work, %j with the address %j falls back to %j", (text, url, expected) => {
  expect(plain.link(text, url, fallback)).toBe(expected);
});

test("a fixed level above 0 makes a link, which shows the address if it has no text", () => {
  expect(colored.link("manual", ADDRESS, fallback)).toBe(linked("manual"));
  expect(colored.link("", ADDRESS, fallback)).toBe(linked(ADDRESS));
});

test.each([undefined, null, true, 2, "fallback", [[]], {}, { fallback: false }, { fallback: null }].map((it) => [it]))(
  "a third argument of %j changes nothing",
  (options) => {
    expect(plain.link("manual", ADDRESS, options)).toBe("manual");
    expect(colored.link("manual", ADDRESS, options)).toBe(linked("manual"));
    expect(colored.link("", ADDRESS, options)).toBe("");
  },
);

test("a bad argument is named in the error", () => {
  expect(thrownBy(() => plain.link("a", ADDRESS, { fallback: "yes" })).message).toContain('"fallback"');
  expect(thrownBy(() => supportsLinks("stdin")).message).toContain("supportsLinks");
});

/** Prints what `supportsLinks` says of stdout and stderr, once it has seen every kind of `link` agree. */
const report = (setUp = "") => `import * as t from "ttykit"; ${setUp}
  const links = ({ link }) => link("a", "b", { fallback: true }) !== "a (b)";
  const [out, err] = [t.supportsLinks(), t.supportsLinks("stderr")];
  const agree = links(t) === out && links(t.colors) === out && links(t.stderrColors) === err;
  t.writeLine(agree ? out + " " + err : "they disagree");`;

async function onTerminal(line: string, source: string, env: object) {
  const terminal = startInPty("sh", shellArguments(line, source), { env: { TERM: "xterm-256color", ...env } });
  await terminal.exited;
  return terminal.screen.text();
}

const KITTY = { TERM: "xterm-kitty" };

test.each([
  [{}, false, false],
  [KITTY, false, true],
  [{ TERM_PROGRAM: "iTerm.app", TERM_PROGRAM_VERSION: "3.1.0" }, false, true],
  [{ TERM_PROGRAM: "iTerm.app", TERM_PROGRAM_VERSION: "3.0.0" }, false, false],
  [{ WT_SESSION: "1" }, false, true],
  [{ ...KITTY, NO_COLOR: "1" }, false, false],
  [{ ...KITTY, FORCE_COLOR: "1" }, false, true],
  [{ ...KITTY, FORCE_COLOR: "1", CI: "1" }, false, false],
  [{ ...KITTY, FORCE_HYPERLINK: "0" }, false, false],
  [{ FORCE_HYPERLINK: "1" }, false, true],
  [{ FORCE_HYPERLINK: "1", NO_COLOR: "1" }, false, false],
  [{ FORCE_HYPERLINK: "1", FORCE_COLOR: "1" }, true, true],
])("%j gives links on a pipe: %s, and on a terminal: %s, whatever argv says", async (env, piped, terminal) => {
  expect(runShell("app --hyperlink=always", report(), { env }).stdout).toBe(`${piped} ${piped}\n`);
  expect(await onTerminal("app --no-hyperlinks --no-color", report(), env)).toBe(`${terminal} ${terminal}`);
});

test("each stream is asked for itself, and follows setColorLevel", async () => {
  expect(await onTerminal("app | cat", report(), { ...KITTY, FORCE_COLOR: "1" })).toBe("false true");
  const setUp = 't.supportsLinks("stderr"); t.setColorLevel(0, "stderr");';
  expect(await onTerminal("app", report(setUp), KITTY)).toBe("true false");
});

test("a command under test has the variables of that test", () => {
  const source = `import * as t from "ttykit"; import { runForTest } from "ttykit/testing";
    const app = t.command({ name: "app", run: () => t.write(String(t.supportsLinks())) });
    const under = async (env) => (await runForTest(app, { env: { FORCE_COLOR: "1", ...env } })).stdout;
    t.write([t.supportsLinks(), await under({}), await under({ FORCE_HYPERLINK: "1" })].join());`;
  expect(runShell("app", source, { env: { FORCE_COLOR: "1", FORCE_HYPERLINK: "1" } }).stdout).toBe("true,false,true");
});
