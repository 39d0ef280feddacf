import { describe, expect, test } from "vitest";
import { rootScope } from "../../../src/args/define/scope/scope.js";
import { scanWords } from "../../../src/args/parse/words/scanner.js";
import { renderErrors } from "../../../src/args/render/error-report.js";
import {
  choice,
  command,
  count,
  createColors,
  flag,
  float,
  help,
  integer,
  option,
  parse,
  positional,
  presence,
  string,
  stripAnsi,
  variable,
  width,
} from "../../../src/index.js";

const serve = command({
  name: "serve",
  version: "1.2.0",
  author: "The ttykit developers",
  description: "Serve a folder over HTTP, and reload the browser whenever a file in it changes. 🚀",
  colorOption: true,
  options: {
    port: option(integer({ min: 1, max: 65535 }), {
      short: "p",
      default: 8080,
      env: "PORT",
      description: "Port to listen on",
    }),
    host: option(string(), {
      required: true,
      valueName: "名前",
      description: "待ち受けるホスト名を指定します。省略すると、起動できません。",
    }),
    cache: flag({ default: true, separator: true, description: "Keep files in memory 👨‍👩‍👧 ⚠️" }),
    secret: flag({ hidden: true }),
    level: option(choice(["debug", "info"]), {
      heading: "Logging",
      conflicts: ["verbose"],
      description: "What to log",
    }),
    verbose: count({ short: "v", heading: "Logging", global: true, description: "Log more" }),
    origin: option(float(), { arity: 2, aliases: ["at"], example: "--origin -1.5 3" }),
  },
  positionals: { root: positional(string(), { default: ".", description: "The folder" }) },
  variables: {
    token: variable(string(), { description: "Sent with each request" }),
    debug: presence({ description: "Dump headers" }),
  },
  commands: { stop: command({ aliases: ["halt"], description: "Stop the server\nIt waits for open requests." }) },
  examples: [{ command: "serve --host localhost www", description: "Serve ./www" }],
});

const german = command({
  name: "kopie",
  options: { tiefe: option(integer({ min: 1 }), { default: 3, description: "Größte Tiefe" }) },
  positionals: { quelle: positional(string(), { required: true, description: "Was kopiert wird" }) },
  messages: {
    usage: "Aufruf",
    operands: "Argumente",
    options: "Optionen",
    error: "Fehler",
    helpDescription: "Diese Hilfe zeigen",
    wholeNumber: "eine ganze Zahl",
    placeholder: (kind) => ({ options: "Optionen", integer: "Zahl" })[kind] ?? kind,
    inRange: (kind, min) => `${kind} ab ${min}`,
    defaultNote: (value) => `Vorgabe: ${value}`,
    wrongValue: (subject, expected, value) => `${subject} braucht ${expected}, bekam aber ${value}`,
    missingRequired: (name) => `${name} fehlt`,
    moreHelp: (words) => `Mehr dazu mit ${words}`,
  },
});

async function errorText(root, argv: string[], columns: number, level) {
  const { scope } = scanWords(rootScope(root), argv);
  return renderErrors(parse(root, argv).errors, scope, { columns, colors: createColors({ level }) });
}

describe.each([40, 80, 120])("at %d columns", (columns) => {
  test.each([
    ["help", (colorLevel) => help(serve, { columns, colorLevel })],
    ["errors", (level) => errorText(serve, ["--prot", "1", "--level=debgu", "-v"], columns, level)],
    ["German help", (colorLevel) => help(german, { columns, colorLevel })],
    ["German errors", (level) => errorText(german, ["--tiefe", "0"], columns, level)],
  ])("%s", async (_, draw) => {
    const [plain, coloured] = [await draw(0), await draw(1)];
    expect(plain).toMatchSnapshot("plain");
    expect(coloured.replaceAll("\x1b", "\\e")).toMatchSnapshot("coloured");
    expect(stripAnsi(coloured)).toBe(plain);
  });
});

test("help fits every width, has one row for a negatable flag, and leaves hidden entries out", () => {
  for (let columns = 10; columns < 130; columns++) {
    const text = help(serve, { columns });
    // Examples stay whole.
    const lines = text.split("\n").filter((line) => !/^ *(\$ |\[example: )/.test(line));
    expect(Math.max(...lines.map(width)), text).toBeLessThanOrEqual(columns);
    expect(text).not.toMatch(/ $|secret/m);
  }
  expect(help(serve).match(/cache/g)).toHaveLength(1);
});

test("a subcommand's help has its whole description and the global options", () => {
  expect(help(serve, { path: ["halt"] })).toMatchSnapshot();
});
