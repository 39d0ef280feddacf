import { writeFileSync } from "node:fs";
import { codeOf, leavesOf, plain } from "./plain.js";

export function callProbes(t) {
  writeFileSync("notes.txt", "größe\r\ntwo\n");

  /** What `work` gives and prints, with streams of its own. The wording on stderr is not compared. */
  async function tryCall(work, { stdin = "1\ny\n", colorLevel = 3 } = {}) {
    let outcome;
    async function run() {
      try {
        outcome = { value: plain(await work()) };
      } catch (error) {
        outcome = { error: [codeOf(error)] };
      }
    }
    const { stdout, stderr } = await t.runForTest(t.command({ run }), { stdin, colorLevel });
    // Unlike the streams, the way of measuring belongs to the whole process.
    t.configureWidth?.({ ambiguous: 1, method: "clusters" });
    if (outcome.error) return outcome;
    const { value } = outcome;
    if (value?.mentions) return { result: { stdout }, mentions: value.mentions };
    return { result: { value, stdout, hasStderr: stderr !== "" } };
  }

  /** For a document, which may be reworded: the names from the sample program that it holds. */
  const namesIn = (text) => ({ mentions: text.match(/serve|build|port|quiet|folder/g) ?? [] });

  /** For data that may gain members. */
  const membersOf = (value) => ({ mentions: leavesOf(plain(value)) });

  /** The first items of an iterator, which may have no end. */
  const firstOf = (iterator) =>
    Array.from({ length: 20 }, () => iterator.next().value).filter((it) => it !== undefined);

  /** What `work` writes to stderr. */
  function stderrOf(work) {
    let text = "";
    t.redirectOutput("stderr", (more) => {
      text += more;
    });
    work();
    return text;
  }

  const sampleProgram = () =>
    t.command({
      name: "app",
      options: { quiet: t.flag({ global: true }) },
      commands: {
        serve: t.command({ options: { port: t.option(t.integer(), { default: 80 }) }, run() {} }),
        build: t.command({ aliases: ["b"], positionals: { folder: t.positional(t.string()) }, run() {} }),
      },
    });

  /** The values or the errors' codes in a result of `parse`. */
  const gist = ({ kind, values, errors }) => values ?? errors?.map(({ code }) => code) ?? kind;

  /** What a command makes of some lines. */
  const parses = (app, ...lines) => lines.map((line) => gist(t.parse(app, line)));

  /** What a field under the key `it` makes of no words, of its name, of a value and of a variable. */
  function fieldGives(group, field) {
    const app = t.command({ [group]: { it: field } });
    return [...parses(app, [], ["--it"], ["--it", "5"], ["5"]), gist(t.parse(app, [], { env: { IT: "5" } }))];
  }

  function typeGives(type) {
    const words = ["5", "-1.5", "a", "a=1", "on", "2s", "1kB", "notes.txt", "https://example.com"];
    return parses(t.command({ options: { it: t.option(type) } }), ...words.map((word) => [`--it=${word}`]));
  }

  /** What a store makes of a setting and of a value for it. */
  function settingGives(setting, value) {
    const store = t.openStore({ settings: { it: setting } });
    const before = store.get("it");
    store.set("it", value);
    return [before, store.get("it"), store.exportJson(), store.exportBytes()];
  }

  return {
    tryCall,
    namesIn,
    membersOf,
    firstOf,
    stderrOf,
    sampleProgram,
    gist,
    parses,
    fieldGives,
    typeGives,
    settingGives,
  };
}
