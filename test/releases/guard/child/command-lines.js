import { plain } from "./plain.js";

export function commandLineProbes(t) {
  let calls = [];
  let advice = new Set();

  /** A handler or a hook that records its call. */
  const handler = (name) => (values, context) => void calls.push(plain([name, values, context.path, context.rest]));

  /** Marks a reason as the program's own, whose words should reach the person. */
  function advise(reason) {
    for (const word of reason.split(" ")) if (word.length > 3) advice.add(word);
    return reason;
  }

  function refuse(reason) {
    throw new Error(advise(reason));
  }

  /** What parsing and running make of one command line. */
  async function tryLine(app, argv, sources, { countWarnings } = {}) {
    calls = [];
    advice = new Set();
    const parsed = await t.parseAsync(app, argv, sources);
    const { status } = await t.runForTest(app, { argv, ...sources });
    const { kind, values, path, command, rest } = parsed;
    if (kind === "error") {
      const messages = parsed.errors.map(({ message }) => message).join("\n");
      return {
        error: [...new Set(parsed.errors.map(({ code }) => code))].sort(),
        delivered: [status, ...calls],
        mentions: [...advice].filter((word) => messages.includes(word)),
      };
    }
    if (kind === "version") return { result: { kind, status, text: parsed.text } };
    if (kind === "help") {
      const names = parsed.text.match(/(?<=^ +(?:[-+]\w+, )*)[-+]{1,2}[\w[][\w[\]-]*\w/gm) ?? [];
      return { result: { kind, status }, mentions: names.map((name) => name.replace("[no-]", "")) };
    }
    const warnings = countWarnings && parsed.warnings.length;
    return { result: plain({ kind, status, values, sources: parsed.sources, path, command, rest, calls, warnings }) };
  }

  return { handler, advise, refuse, tryLine };
}
