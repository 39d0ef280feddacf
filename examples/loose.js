#!/usr/bin/env node
// Keys that no definition names, beside one that it does. Try: node examples/loose.js --quiet --size 2.5 -lp a b --mixed 1 2.5 x
import { command, flag, isMain, parseLoose, run, sanitize, table, writeLine } from "ttykit";

function attempt(read) {
  try {
    return sanitize(JSON.stringify(read()));
  } catch (error) {
    if (error.code !== "WRONG_TYPE") throw error;
    return "-";
  }
}

export const loose = command({
  name: "loose",
  description: "Show how any keys and their words can be read.",
  usage: "loose [--border] [--<key> [word]...]...",
  collectRest: true,
  options: { border: flag({ description: "Draw lines around the cells" }) },
  run({ border }, { rest }) {
    const args = parseLoose(rest, { abbreviations: { lp: "library-path" } });
    const getters = [args.getInt, args.getFloat, args.getString, args.getList];
    const rows = args
      .keys()
      .map((key) => [sanitize(key), args.typeOf(key), ...getters.map((get) => attempt(() => get(key)))]);
    writeLine(table(rows, { header: ["key", "type", "as int", "as float", "as string", "as list"], border }));
  },
});

if (isMain(import.meta)) await run(loose);
