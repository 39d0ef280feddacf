#!/usr/bin/env node
// Lists, aliases and custom prefixes. Try: node examples/lists.js +i 0xFF 15 ++floats 5.4 .5 -7
import { command, float, integer, isMain, option, run, string, writeLine } from "ttykit";

export const lists = command({
  name: "lists",
  prefixes: { long: "++", short: "+" },
  options: {
    integers: option(integer(), { arity: "many", short: "i", aliases: ["ints"], description: "Decimal, 0x, 0o or 0b" }),
    floats: option(float(), { arity: "many", short: "f", description: "Any finite numbers" }),
    words: option(string(), { arity: "many", short: ["w", "s"], separator: true, description: "Kept as typed" }),
  },
  run: (values) => writeLine(JSON.stringify(values)),
});

if (isMain(import.meta)) await run(lists);
