// How each exported function is called, and how its effect is seen. A new function is one row.
import { styledText } from "../../../support/text.js";
import type { Version } from "../../releases.js";
import { type Draw, type Setting, someSettings } from "../settings.js";
import { call, code } from "../source.js";

type Parameter = (draw: Draw) => unknown;

export interface Signature {
  /** The exports that are called in this way, parted by spaces. */
  names: string;
  since?: Version;
  /** Each makes a sound argument. */
  parameters: Parameter[];
  /** Source that shows the effect, in which `$` stands for the call. By default the call's result is enough. */
  seen?: string;
}

const oneOf =
  (...values: unknown[]): Parameter =>
  (draw) =>
    draw.pick(values);

/** An object of options, from the values of each. Those under `later` came with the release that is their key. */
function options(first: Record<string, unknown[]>, later: { [since in Version]?: Record<string, unknown[]> } = {}) {
  const table = Object.entries({ "0.1": first, ...later }).flatMap(([since, members]) =>
    Object.entries(members).map(([name, values]) => ({ name, values, since, chance: 0.4 }) as Setting),
  );
  return (draw: Draw) => someSettings(draw, table);
}

const PHRASES = [
  "one two three",
  " padded\t",
  "a,b,,c",
  "Größe İß",
  "two\nlines\r\n",
  "src/args/index.ts",
  "",
  "a\x1b[2Jb",
];
const phrase = oneOf(...PHRASES);
const text: Parameter = (draw) => (draw.chance(0.6) ? phrase(draw) : styledText(draw, [" "], 12));
const columns = oneOf(1, 4, 8, 20);
const piece = oneOf(",", " ", "", "e", "ab");
const byte = oneOf(0, 9, 128, 208, 255);
const stream = oneOf("stdout", "stderr");
const level = oneOf(0, 1, 2, 3);
const rows: Parameter = (draw) => draw.list(1, 3, () => draw.list(1, 2, () => draw.pick([...PHRASES, 20, "日本"])));
const format = oneOf("%s", "%5d|%s", "%-6s|", "%.2f", "%#x %c", "%2$s %1$s", "%*d", "100%%", "%e");
const formatArgument = oneOf(5, 65, -1.5, "a", 7n);
const bytes = oneOf(Uint8Array.of(97, 10, 98), Uint8Array.of(0xc3, 0xa9), Uint8Array.of(97, 255));
const source: Parameter = (draw) => draw.pick([bytes(draw), "notes.txt"]);
const decoding = { encoding: ["utf-8", "latin1"], invalid: ["throw", "replace"] };
const reading = options({ ...decoding, keepLoneCR: [true], maxLineBytes: [2, 99] }, { "0.2": { separator: [","] } });
const signal = [code("new AbortController().signal")];
const program = oneOf(call("sampleProgram"));
const words = oneOf([], ["serve", "--port", "5"], ["b", "www"], ["--help"], ["--size", "2.5", "-lp", "a", "1"]);
const sources = { env: [{ A: "1" }], config: [{ port: 7 }] };
const limits = options({ min: [1], max: [4], oneOf: [[2, 3, 5]], validate: [code('(it) => it > 0 || "too low"')] });
const type = oneOf(call("t.string"), call("t.integer"), code("Number"));
const named = { short: ["i"], aliases: [["also"]], env: ["IT"], description: ["What it does"], hidden: [true] };
const question = oneOf("Which?");
const choices = oneOf(["a", "y"], [{ label: "One", value: 1, description: "First" }, "b"]);
const validate = [code('(it) => it !== "1" || "not that"')];
const bar = options({ total: [3], label: ["Copying"] }, { "0.2": { initial: [1], unit: ["bytes"] } });

const COLOURS = ["Black", "Red", "Green", "Yellow", "Blue", "Magenta", "Cyan", "White"];
const STYLES = [
  ...COLOURS.flatMap((it) => [it.toLowerCase(), `${it.toLowerCase()}Bright`, `light${it}`]),
  ...COLOURS.flatMap((it) => [`bg${it}`, `bg${it}Bright`, `bgLight${it}`]),
  "gray grey bgGray bgGrey bold dim italic underline blink inverse hidden strikethrough reset",
].join(" ");
const NUMBER_SETTINGS = ["int8", "int16", "int32", "uint8", "uint16", "uint32", "float32", "float64"];

export const SIGNATURES: Signature[] = [
  {
    names: "TtykitError",
    parameters: [oneOf("UNSUPPORTED"), phrase],
    seen: "[new $].map((it) => [it.code, it.message])",
  },

  { names: STYLES, parameters: [text] },
  { names: "colors.red stderrColors.red red.bold", parameters: [text] },
  { names: "hex bgHex", parameters: [oneOf("#f80", "ff8800", "#FF8800", "#ff8800cc", "red")], seen: '$("a")' },
  { names: "rgb bgRgb", parameters: [byte, byte, byte], seen: '$("a")' },
  { names: "ansi256 bgAnsi256", parameters: [byte], seen: '$("a")' },
  { names: "link", parameters: [text, oneOf("https://example.com", "a\x07b")] },
  { names: "header", parameters: [oneOf("red", "bold"), oneOf("bgBlue")] },
  { names: "tail enableVirtualTerminal", parameters: [] },
  { names: "createColors", parameters: [options({ level: [0, 1, 2, 3] })], seen: '$.hex("#f80")("a")' },
  { names: "colorLevel terminalSize", parameters: [stream] },
  { names: "setColorLevel", parameters: [level, stream], seen: '[$, t.colorLevel("stdout"), t.colorLevel("stderr")]' },

  { names: "printf sprintf format formatLine", parameters: [format, formatArgument, formatArgument] },
  { names: "vprintf", parameters: [format, (draw) => draw.list(2, 2, () => formatArgument(draw))] },
  { names: "replace", parameters: [phrase, piece, piece] },
  { names: "split strip lstrip rstrip trim ltrim rtrim", parameters: [phrase, piece] },
  { names: "lazySplit", parameters: [phrase, piece], seen: "firstOf($)" },
  { names: "join", parameters: [oneOf(["a", "b"], [1, 2n, null], []), piece] },
  { names: "lower upper encodeUtf8", parameters: [phrase] },
  { names: "decodeUtf8", parameters: [bytes, options({ invalid: decoding.invalid })] },

  { names: "width stripAnsi sanitize", parameters: [text] },
  {
    names: "wrap",
    parameters: [
      text,
      columns,
      options({ indent: [2], hangingIndent: [1], tabSize: [4] }, { "0.2": { indent: ["# "] } }),
    ],
  },
  {
    names: "truncate",
    parameters: [text, columns, options({ position: ["end", "middle", "start"], ellipsis: ["..."] })],
  },
  { names: "slice", parameters: [text, oneOf(0, 1, 3), columns] },
  { names: "pad", parameters: [text, columns, oneOf("left", "right", "center")] },
  {
    names: "table",
    parameters: [
      rows,
      options(
        {
          header: [["A", "B"]],
          align: ["right", ["left", "right"]],
          maxWidth: [12, 80],
          border: [true, "ascii"],
          indent: [2],
        },
        { "0.2": { border: ["rule"], columns: [[{ maxWidth: 5, overflow: "truncate" }]] } },
      ),
    ],
  },
  {
    names: "box",
    since: "0.2",
    parameters: [text, options({ title: ["Note"], maxWidth: [12], border: [true, "ascii"] })],
  },
  {
    names: "configureWidth",
    since: "0.2",
    parameters: [options({ ambiguous: [1, 2], method: ["codePoints"] })],
    seen: '[$, t.width("±नमस्ते")]',
  },

  { names: "write writeLine", parameters: [text] },
  { names: "ewrite ewriteLine", parameters: [text], seen: "stderrOf(() => $)" },
  { names: "eformat eformatLine", parameters: [format, formatArgument, formatArgument], seen: "stderrOf(() => $)" },
  { names: "writeLines", parameters: [oneOf(["a", "b"], [])] },
  { names: "configureOutput", parameters: [options({ closedPipe: ["throw", "exit"] })] },
  { names: "redirectOutput", parameters: [stream, oneOf(code("() => {}"))], seen: '[$, t.write("a"), t.ewrite("b")]' },
  { names: "readLine readLineAsync", parameters: [options({ signal })] },
  { names: "lines", parameters: [options({ signal })], seen: "[...$]" },
  { names: "configureInput", parameters: [reading], seen: "[$, t.readLine()]" },
  { names: "createLineReader", parameters: [source, reading], seen: "[...$.lines()]" },
  { names: "readText readTextAsync", since: "0.2", parameters: [source, options({ ...decoding, maxBytes: [2, 99] })] },

  { names: "string", parameters: [options({ pattern: [code("/^a/")], validate })], seen: "typeGives($)" },
  { names: "integer float bigint", parameters: [limits], seen: "typeGives($)" },
  { names: "boolean", parameters: [], seen: "typeGives($)" },
  { names: "choice", parameters: [oneOf(["a", "on"], ["5"])], seen: "typeGives($)" },
  { names: "keyValue", parameters: [type], seen: "typeGives($)" },
  { names: "duration byteSize", since: "0.2", parameters: [limits], seen: "typeGives($)" },
  {
    names: "filePath",
    since: "0.2",
    parameters: [options({ mustExist: [true, "file", "directory"] })],
    seen: "typeGives($)",
  },
  { names: "url", since: "0.2", parameters: [options({ protocols: [["https"], ["ftp"]] })], seen: "typeGives($)" },
  {
    names: "option",
    parameters: [type, options({ ...named, default: [1], repeat: [true] })],
    seen: 'fieldGives("options", $)',
  },
  {
    names: "flag",
    parameters: [options({ ...named, default: [true], toggle: [true] })],
    seen: 'fieldGives("options", $)',
  },
  { names: "count", parameters: [options(named)], seen: 'fieldGives("options", $)' },
  {
    names: "positional",
    parameters: [type, options({ required: [true], variadic: [true] })],
    seen: 'fieldGives("positionals", $)',
  },
  {
    names: "variable",
    parameters: [type, options({ required: [true], env: ["IT"] })],
    seen: 'fieldGives("variables", $)',
  },
  { names: "presence", parameters: [options({ env: ["IT"] })], seen: 'fieldGives("variables", $)' },
  {
    names: "command",
    parameters: [
      options({
        name: ["app"],
        version: ["1.0"],
        description: ["Does it"],
        examples: [["app -a"]],
        options: [{ all: call("t.flag") }],
        commands: [{ serve: call("t.command", {}) }],
        collectRest: [true],
      }),
    ],
    seen: 'parses($, [], ["--all"], ["serve"], ["--help"], ["--version"])',
  },
  {
    names: "lazy",
    parameters: [oneOf(code("async () => t.command({})")), options({ description: ["Does it"], aliases: [["s"]] })],
    seen: 'gist(await t.parseAsync(t.command({ commands: { serve: $ } }), ["s"]))',
  },
  {
    names: "parse parseAsync",
    parameters: [program, words, options({ ...sources, columns: [40], colorLevel: [1] })],
    seen: "gist(await $)",
  },
  { names: "run", parameters: [program, options({ ...sources, argv: [["serve"], ["none"]] })] },
  {
    names: "runForTest",
    parameters: [program, options({ ...sources, argv: [["serve"], ["none"]], stdin: ["a"], columns: [40] })],
    seen: "(await $).status",
  },
  {
    names: "parseLoose",
    parameters: [words, options({ abbreviations: [{ lp: "path" }] })],
    seen: "[$].map((it) => [it.operands, ...it.keys().map((key) => [key, it.typeOf(key), it.getList(key)])])",
  },
  {
    names: "help",
    parameters: [
      program,
      options({ columns: [40], colorLevel: [0], path: [["serve"], ["b"]] }, { "0.2": { short: [true] } }),
    ],
    seen: "namesIn($)",
  },
  { names: "help", parameters: [program, oneOf({ path: ["serve"] }, { path: ["b"] })], seen: "namesIn($)" },
  { names: "manPage", parameters: [program, options({ date: [code("new Date(0)")] })], seen: "namesIn($)" },
  { names: "markdownHelp", parameters: [program], seen: "namesIn($)" },
  { names: "completionScript", parameters: [program, oneOf("bash", "zsh", "fish", "powershell")], seen: "namesIn($)" },
  { names: "completionCommand", parameters: [], seen: 'parses($, ["bash"], ["none"], [])' },
  { names: "describeCommand", parameters: [program], seen: "membersOf($)" },
  { names: "loadAll", parameters: [program], seen: "typeof (await $)" },
  { names: "isMain", since: "0.2", parameters: [oneOf({ url: "file:///none.js" })] },
  { names: "splitCommandLine", since: "0.2", parameters: [oneOf(...PHRASES, "a \"b c\" d\\ e 'f'", '"open')] },

  {
    names: "ask",
    parameters: [
      question,
      options({ type: [call("t.integer")], default: [5], signal }, { "0.2": { initial: ["a"], validate } }),
    ],
  },
  { names: "password", parameters: [question, options({ signal }, { "0.2": { mask: ["*"], validate } })] },
  { names: "confirm", parameters: [question, options({ default: [true, false], signal })] },
  { names: "select", parameters: [question, choices, options({ default: ["a", 1], signal })] },
  {
    names: "multiselect",
    since: "0.2",
    parameters: [question, choices, options({ default: [["a"]], min: [1], max: [1] })],
  },
  {
    names: "search",
    since: "0.2",
    parameters: [question, oneOf(code("(text) => [text]")), options({ default: ["a"] })],
  },
  { names: "editor", since: "0.2", parameters: [question, options({ initial: ["a"], extension: [".md"], validate })] },
  {
    names: "configurePrompts",
    since: "0.2",
    parameters: [options({ input: ["stdin"], onCancel: ["exit", "throw"] })],
    seen: '[$, await t.ask("Which?")]',
  },
  {
    names: "progress",
    parameters: [bar],
    seen: '[$].map((it) => [it.advance(), it.update({ label: "Moving" }), it.log("a"), it.done()])',
  },
  { names: "track", since: "0.2", parameters: [oneOf(["a", "b"]), bar], seen: "[...$]" },
  {
    names: "tasks",
    since: "0.2",
    parameters: [
      oneOf(
        [
          { title: "A", run: code("() => 1") },
          { title: "B", skip: "no need", run: code("() => 2") },
        ],
        [{ title: "A", tasks: [{ title: "B", run: code('() => refuse("no")') }] }],
      ),
      options({ concurrency: [2], keepGoing: [true], signal }),
    ],
  },

  {
    names: "openStore",
    parameters: [
      (draw) => ({
        settings: { it: call("t.setting.int8", { default: 1 }) },
        ...options({ path: ["none.bin"], version: [2], strategy: ["acceptAll"], migrations: [{}] })(draw),
      }),
    ],
    seen: "[$].map((it) => [it.report.status, it.values(), it.exportJson()])",
  },
  {
    names: NUMBER_SETTINGS.map((it) => `setting.${it}`).join(" "),
    parameters: [(draw) => ({ default: 2, ...limits(draw) })],
    seen: "settingGives($, 3)",
  },
  {
    names: "setting.int64 setting.uint64",
    parameters: [oneOf({ default: 2n }, { default: 2n, max: 2n })],
    seen: "settingGives($, 3n)",
  },
  { names: "setting.boolean", parameters: [oneOf({ default: false })], seen: "settingGives($, true)" },
  {
    names: "setting.string",
    parameters: [oneOf({ default: "a" }, { default: "a", pattern: code("/a/") })],
    seen: 'settingGives($, "b")',
  },
  {
    names: "setting.bytes",
    parameters: [(draw) => ({ default: bytes(draw) })],
    seen: "settingGives($, Uint8Array.of(1))",
  },
  { names: "setting.choice", parameters: [oneOf(["a", "b"]), oneOf({ default: "a" })], seen: 'settingGives($, "b")' },
  {
    names: "setting.custom",
    parameters: [oneOf({ default: "a", serialize: code("t.encodeUtf8"), deserialize: code("t.decodeUtf8") })],
    seen: 'settingGives($, "b")',
  },

  {
    names: "installCrashHandler",
    parameters: [options({ app: ["notes"], version: ["1.0"], directory: ["reports"], onCrash: [code("() => {}")] })],
    seen: "[$, t.uninstallCrashHandler()]",
  },
  { names: "uninstallCrashHandler", parameters: [] },
];
