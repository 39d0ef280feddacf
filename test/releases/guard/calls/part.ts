import { knownTo, VERSIONS } from "../../releases.js";
import { evaluate } from "../evaluate.js";
import type { Input, Part } from "../part.js";
import { call, toSource } from "../source.js";
import { CORRECTIONS } from "./corrections.js";
import { loosened } from "./loose.js";
import { SIGNATURES } from "./signatures.js";

export interface Call extends Input {
  name: string;
  args: unknown[];
  /** The arguments before one was loosened or left out. */
  soundArgs: unknown[];
}

// The crash handler does nothing under runForTest, which gives the other calls their streams.
const NEEDS_REAL_PROCESS = /CrashHandler$/;
// To these, 2 means the real stderr, where a read would wait for ever.
const TAKES_DESCRIPTOR = /^(createLineReader|readText)/;

/** Each release's functions in the order of their turns. Those of a long row share one code, so they get fewer. */
const TURNS = new Map(
  VERSIONS.map((version) => {
    const rows = knownTo(version, SIGNATURES).map((row) => row.names.split(" ").map((name) => ({ ...row, name })));
    const often = rows.filter(({ length }) => length < 8).flat();
    return [version, [...rows.flat(), ...often, ...often, ...often]];
  }),
);

export const calls: Part<Call> = {
  name: "calls",
  count: 36_000,
  generate(draw, index) {
    const turns = TURNS.get(draw.version);
    const { name, parameters, seen = "$" } = turns[index % turns.length];
    const soundArgs = parameters.map((parameter) => parameter(draw));
    const args = [...soundArgs];
    // One past the last parameter is an argument too many, as `map` gives.
    const at = draw.int(0, args.length - (draw.chance(0.1) ? 0 : 1));
    if (at >= 0 && draw.chance(0.8)) args[at] = loosened(draw, args[at]);
    else if (draw.chance(0.2)) args.pop();
    if (TAKES_DESCRIPTOR.test(name) && args[0] === 2) args[0] = 0;
    const work = seen.replace("$", () => toSource(call(`t.${name}`, ...args)));
    const streams = draw.chance(0.2)
      ? `, ${toSource({ stdin: draw.pick(["", "\n"]), colorLevel: draw.int(0, 2) })}`
      : "";
    const source = NEEDS_REAL_PROCESS.test(name) ? `{ result: ${work} }` : `tryCall(async () => ${work}${streams})`;
    return { name, args, soundArgs, source };
  },
  observe: evaluate,
  corrections: CORRECTIONS,
};
