import { stripAnsi } from "ttykit";
import { configurePrompts } from "ttykit/prompts";
import { runForTest, startForTest } from "ttykit/testing";
import { expect, test } from "vitest";
import { release } from "../../examples/tasks.js";
import { create, ENGLISH, interview } from "../../examples/wizard.js";
import { messages } from "./german.js";

const PATIENT = { timeout: 30_000 };
const GERMAN = {
  title: "Neues Projekt",
  name: "Wie heißt es?",
  badName: "Erlaubt sind Kleinbuchstaben, Ziffern, Striche",
  takenName: "Das gibt es schon",
  folder: "Welcher Ordner?",
  template: "Vorlage?",
  programs: "Programme",
  cli: "Kommandozeile",
  cliAbout: "Argumente, Hilfe, Ergänzung",
  server: "Webdienst",
  serverAbout: "Routen",
  desktop: "Fensterprogramm",
  noDisplay: "braucht einen Bildschirm",
  packages: "Pakete",
  library: "Bibliothek",
  libraryAbout: "Modul mit Typen",
  tools: "Werkzeuge?",
  linter: "Stilprüfung",
  linterAbout: "samt Formatierung",
  tests: "Prüfungen",
  ciAbout: "bei jeder Änderung",
  licence: "Lizenz?",
  token: "Zugangsschlüssel?",
  noToken: "Ohne Schlüssel keine Veröffentlichung",
  install: "Jetzt installieren?",
  next: "So geht es weiter",
  ready: (name) => `${name} ist fertig`,
};

/** Goes through the wizard with a mistake wherever one can be made. Gives each word of every frame. */
async function wordsOf(main: () => unknown, env: object, yes: string) {
  const app = startForTest(main, { env, rows: 12 });
  const next = (count: number) => app.waitFor(new RegExp(`(^[✔+] .*\\n){${count}}[◆?] `, "m"), PATIENT);
  await app.press("!", "enter");
  await app.waitFor(/^[▲!] /m, PATIENT);
  await app.press("ctrl+u", "1", "home", "x", "enter");
  await next(1);
  await app.press("0", "tab", "enter", "ctrl+u", "enter");
  await app.press("0", "escape", "enter");
  await app.press("tab", "tab", "0", "escape", "enter");
  await app.press("0", "0", "escape", "enter");
  await app.press("enter");
  await app.press("0", "0", "enter", "ctrl+u", yes, "enter");
  const { stderr, status } = await app.result;
  expect(status).toBe(0);
  return new Set(
    stripAnsi(stderr)
      .toLowerCase()
      .match(/\p{L}{2,}/gu),
  );
}

test.each([{}, { LC_ALL: "C" }])("the wizard in German leaves no English on the screen: %j", async (env) => {
  const english = await wordsOf(() => interview(ENGLISH), env, "y");
  const german = await wordsOf(
    () => {
      configurePrompts({ messages });
      return interview(GERMAN);
    },
    env,
    "j",
  );
  expect([...english]).toEqual(expect.arrayContaining(["needs", "nothing", "chosen", "none", "yes", "complete"]));
  const names = "my app es typescript ci mit apache bsd clause gpl isc mpl unlicense cd npm start".split(" ");
  expect([...german].filter((word) => english.has(word) && !names.includes(word))).toEqual([]);
});

test("with --yes the wizard takes every default", async () => {
  const { stdout, status } = await runForTest(create, { argv: ["--yes", "--json"], stdin: "unread\n" });
  expect([JSON.parse(stdout), status]).toEqual([
    { name: "my-app", folder: ".", template: "cli", tools: ["lint"], licence: "MIT", hasToken: false, installs: true },
    0,
  ]);
});

test("a failed test stops only its own chain of the release, and --quiet leaves only the error", async () => {
  const [loud, quiet] = await Promise.all(
    [[], ["--quiet"]].map((it) => runForTest(release, { argv: ["--fail", ...it] })),
  );
  const error = "✖ Scripts cannot be released\n  cart.test.js: expected 3 items, but got 2\n";
  expect(quiet).toEqual({ stdout: "", stderr: error, status: 1 });
  for (const line of ["↓ Scripts > Build  skipped", "✔ Styles > Build", error]) expect(loud.stderr).toContain(line);
});
