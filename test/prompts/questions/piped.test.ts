import { expect, test } from "vitest";
import { z } from "zod";
import { command, integer, readLine, red } from "../../../src/index.js";
import {
  ask,
  configurePrompts,
  confirm,
  editor,
  multiselect,
  password,
  search,
  select,
} from "../../../src/prompts/index.js";
import { runForTest } from "../../../src/testing/index.js";
import { deferred } from "./deferred.js";

async function answering(stdin: string, work: () => Promise<unknown>, options = {}) {
  let value: unknown;
  const run = async () => {
    value = await work().catch((error) => `${error.code}: ${error.message}`);
  };
  return { ...(await runForTest(command({ run }), { stdin, ...options })), value };
}

const LEVELS = ["debug", { label: "Warnings", value: 2, description: "and errors" }];

test("each question takes one line, in turn, and stdout stays clean", async () => {
  const { value, stdout, stderr } = await answering("Ada\r\ny\nhunter2\n2\nrest", async () => [
    ...(await Promise.all([ask("Name?"), confirm("Sure?"), password("Token:"), select("Level?", LEVELS)])),
    readLine(),
  ]);
  expect([value, stdout]).toEqual([["Ada", true, "hunter2", 2, "rest"], ""]);
  expect(stderr).toBe("Name? Ada\nSure? (y/n) y\nToken: \n  1) debug\n  2) Warnings  and errors\nLevel? 2\n");
});

test.each([
  [" a \n", () => ask("Q"), " a "],
  ["\n", () => ask("Q"), ""],
  [" 0x10 \n", () => ask("Q", { type: integer() }), 16],
  ["\n", () => ask("Q", { type: integer(), default: 0 }), 0],
  ["", () => ask("Q", { default: "x" }), "x"],
  ["7\n", () => ask("Q", { type: z.coerce.number() }), 7],
  [" NO \n", () => confirm("Q", { default: true }), false],
  ["\n", () => confirm("Q", { default: false }), false],
  ["warnings\n", () => select("Q", LEVELS), 2],
  ["1\n", () => select("Q", ["2", "1"]), "1"],
  ["1\n", () => select("Q", ["2", "4"]), 'INVALID_ANSWER: The answer to "Q" needs one of 2, 4, but got "1"'],
  ["", () => select("Q", LEVELS, { default: 2 }), 2],
  ["x\n", () => ask("Q", { type: integer() }), 'INVALID_ANSWER: The answer to "Q" needs a whole number, but got "x"'],
  ["\n", () => confirm("Q"), 'INVALID_ANSWER: The answer to "Q" needs yes or no, but got ""'],
  [
    "0\n",
    () => select("Q", LEVELS),
    'INVALID_ANSWER: The answer to "Q" needs one of debug, Warnings, or a number from 1 to 2, but got "0"',
  ],
  ["", () => password("Q"), 'END_OF_INPUT: The input ended with no answer to "Q"'],
  ["", () => select("Q", []), "INVALID_ARGUMENT: select needs a list of one or more choices, but got an array"],
  ["", () => select("Q", ["a"], { default: "b" }), expect.stringContaining('one of the choices, but got "b"')],
  ["a\n", () => ask("Q", { signal: AbortSignal.abort({ code: "GONE", message: "stop" }) }), "GONE: stop"],
])("%j: %#", async (stdin, work, expected) => expect((await answering(stdin, work)).value).toEqual(expected));

test("labels keep their styles, and other escapes become text", async () => {
  const { stderr } = await answering("\x1b[A\n", () => select("Q", [red("ok"), "evil\x1b[2J\n"]), { colorLevel: 1 });
  expect(stderr).toMatch(/^ {2}1\) \x1b\[31mok\x1b\[39m\n {2}2\) evil\\x1b\[2J\\n\n.* \\x1b\[A\n$/);
});

test.each([
  ["", 'The input ended with no answer to "Q"'],
  ["x\n", 'The answer to "Q" needs yes or no, but got "x"'],
])("run prints the answer %j as an error", async (stdin, message) => {
  const { status, stderr } = await runForTest(command({ run: () => confirm("Q") }), { stdin });
  expect([status, stderr.split("\n")[1]]).toEqual([1, `error: ${message}`]);
});

const TOOLS = ["lint", "Paris, Texas", "Paris", { label: "ci", value: 4, disabled: "no host" }];
const find = async (text: string) => ["zod", "zod-x", "valibot"].filter((name) => name.includes(text));
const isFree = async (name: string) => name !== "taken" || "it is taken";
const refused = (words: string) => `INVALID_ANSWER: The answer to "Q" ${words}`;
const invalid = (words: string) => expect.stringMatching(new RegExp(`^INVALID_ARGUMENT: .*${words}`));

test.each([
  ["free\n", () => ask("Q", { validate: isFree }), "free"],
  ["taken\n", () => ask("Q", { validate: isFree }), refused('cannot be "taken": it is taken')],
  ["x\n", () => ask("Q", { validate: () => new Error("no") }), refused('cannot be "x": no')],
  ["x\n", () => ask("Q", { validate: () => "\x1b[1mno\x1b[22m" }), refused('cannot be "x": no')],
  ["x\n", () => ask("Q", { validate: () => "" }), refused('needs a valid value, but got "x"')],
  ["x\n", () => ask("Q", { type: () => Promise.reject(new Error("no")) }), refused('cannot be "x": no')],
  ["\n", () => ask("Q", { validate: isFree, default: "taken" }), refused("is refused: it is taken")],
  [
    "",
    () => ask("Q", { validate: isFree, default: "taken" }),
    'INVALID_ANSWER: The default of "Q" is refused: it is taken',
  ],
  ["\n", () => ask("Q", { type: integer(), initial: "7", default: 1 }), 7],
  ["", () => ask("Q", { initial: "a" }), expect.stringMatching(/^END_OF_INPUT/)],
  ["taken\n", () => password("Q", { mask: "*", validate: isFree }), refused("is refused: it is …")],
  ["ci\n", () => select("Q", TOOLS), refused('cannot be "ci": ci is not available (no host)')],
  ["3, LINT,lint,\n", () => multiselect("Q", TOOLS), ["lint", "Paris"]],
  ["Paris, Texas,1\n", () => multiselect("Q", TOOLS), ["lint", "Paris, Texas"]],
  ["\n", () => multiselect("Q", TOOLS), []],
  ["\n", () => multiselect("Q", TOOLS, { default: ["lint"] }), ["lint"]],
  [" \n", () => multiselect("Q", TOOLS, { default: ["lint"] }), ["lint"]],
  [",\n", () => multiselect("Q", TOOLS, { default: ["lint"] }), []],
  ["1\n", () => multiselect("Q", TOOLS, { default: [4] }), ["lint", 4]],
  ["1,4\n", () => multiselect("Q", TOOLS), refused('cannot be "1,4": ci is not available (no host)')],
  ["a,9\n", () => multiselect("Q", ["a"]), refused('cannot be "a,9": "9" is not one of a, or a number from 1 to 1')],
  ["1,3\n", () => multiselect("Q", TOOLS, { max: 1 }), refused('needs at most 1 choice, but got "1,3"')],
  ["1,1\n", () => multiselect("Q", TOOLS, { min: 2, max: 2 }), refused('needs exactly 2 choices, but got "1,1"')],
  ["zod\n", () => search("Q", find), "zod"],
  [" vali \n", () => search("Q", find), "valibot"],
  ["zo\n", () => search("Q", find), refused('cannot be "zo": it matches zod, zod-x')],
  ["q\n", () => search("Q", find), refused('cannot be "q": nothing matches')],
  ["q\n", () => search("Q", () => Promise.reject(new Error("offline"))), refused('cannot be "q": offline')],
  ["\n", () => search("Q", find, { default: "zod" }), "zod"],
  ["some text\nmore\n", () => editor("Q", { initial: "a" }), "some text"],
  ["\n", () => editor("Q", { initial: "a\r\nb\r\n" }), "a\nb"],
  ["", () => editor("Q", { default: "d" }), "d"],
  ["", () => ask("Q", { initial: 1 }), invalid('"initial" needs text')],
  ["", () => ask("Q", { validate: /a/ }), invalid('"validate" needs a function')],
  ["", () => ask("Q", { input: "tty" }), invalid('"input" needs one of')],
  ["", async () => configurePrompts({ onCancel: "ignore" }), invalid('"onCancel" needs one of')],
  ["", () => password("Q", { mask: true }), invalid('"mask"')],
  ["", () => select("Q", [{ name: "a" }]), invalid("have a label")],
  ["", () => select("Q", TOOLS.slice(3)), invalid("not disabled")],
  ["", () => select("Q", TOOLS, { default: 4 }), invalid("not disabled")],
  ["", () => multiselect("Q", TOOLS, { default: "lint" }), invalid("a list of values")],
  ["", () => multiselect("Q", TOOLS, { default: ["x"] }), invalid("values of the choices")],
  ["", () => multiselect("Q", TOOLS, { min: 4 }), invalid("from 0 to 3")],
  ["", () => multiselect("Q", TOOLS, { min: 2, max: 1 }), invalid("at least 2")],
  ["b\n", () => select("Q", [{ value: "a" }, { value: "b" }]), "b"],
  ["", () => select("Q", [null]), invalid("have a label")],
  ["", () => select("Q", [{ value: {} }]), invalid("have a label")],
  ["", () => confirm("Q", { signal: new AbortController() }), invalid("an AbortSignal")],
  ["", () => editor("Q", "text"), invalid("options in an object")],
  ["", () => multiselect("Q", ["a"], 1), invalid("options in an object")],
  ["", () => search("Q", find, "zod"), invalid("options in an object")],
  ["", async () => configurePrompts("terminal"), invalid("options in an object")],
  ["", () => search("Q", ["a"]), invalid("a function")],
  ["", () => editor("Q", { extension: "/../x" }), invalid('"extension"')],
])("checks, lists and editors take one line: %j, %#", async (stdin, work, expected) =>
  expect((await answering(stdin, work)).value).toEqual(expected),
);

test('with input: "terminal" and none there, the data stays unread, and the setting stays in its test', async () => {
  const { value } = await answering("one\ntwo\n", async () => {
    configurePrompts({ input: "terminal" });
    configurePrompts({ onCancel: "throw" });
    const failure = await ask("B").catch((error) => `${error.code}: ${error.message}`);
    return [await ask("A", { default: "x" }), failure, await ask("C", { input: "stdin" }), readLine()];
  });
  expect(value).toEqual(["x", 'END_OF_INPUT: There is no terminal on which to ask "B"', "one", "two"]);
  expect((await answering("a\n", () => ask("Q"))).value).toBe("a");
});

test("a signal ends a question during its check or before its turn, and the others keep their order", async () => {
  const [checking, waiting] = [new AbortController(), new AbortController()];
  const { value } = await answering("a\nb\n", async () => {
    const validate = () => new Promise<boolean>(() => waiting.abort("waiting"));
    const first = ask("A", { signal: checking.signal, validate }).catch(String);
    const second = ask("B", { signal: waiting.signal }).catch(String);
    const third = ask("C");
    await second;
    checking.abort("checking");
    return Promise.all([first, second, third]);
  });
  expect(value).toEqual(["checking", "waiting", "b"]);
});

test("a question inside a check or a search is refused, and one that is asked beside it takes its turn", async () => {
  const nested = () => Promise.resolve().then(() => confirm("Inner"));
  const { value } = await answering("a\nb\nc\nd\ne\n", async () => {
    const reasons = await Promise.all(
      [ask("Q", { validate: nested }), ask("Q", { type: nested }), search("Q", nested)].map((it) => it.catch(String)),
    );
    const [checking, check] = [deferred(), deferred()];
    const validate = () => {
      checking.resolve();
      return check.promise;
    };
    const first = ask("Q", { validate });
    await checking.promise;
    const second = ask("Q");
    check.resolve(true);
    return [...reasons, await first, await second];
  });
  expect(value).toEqual([...Array(3).fill(expect.stringContaining("Cannot ask inside another")), "d", "e"]);
});
