#!/usr/bin/env node
// Toggles and transforms. Try: node examples/transforms.js -g -l -n ada grace -c -213 123
import { command, flag, float, isMain, option, run, string, upper, writeLine } from "ttykit";

export const plot = command({
  name: "plot",
  options: {
    grid: flag({ short: "g", default: true, toggle: true, description: "Switch the grid" }),
    log: flag({
      short: "l",
      transform: (on) => (on ? "logarithmic" : "linear"),
      description: "Use a logarithmic scale",
    }),
    names: option(string(), { short: "n", arity: "many", transform: upper, description: "Names of the series" }),
    center: option(float(), {
      short: "c",
      arity: 2,
      default: [0, 0],
      transformAll: ([x, y]) => ({ x, y }),
      description: "The middle",
    }),
  },
  run: (values) => writeLine(JSON.stringify(values)),
});

if (isMain(import.meta)) await run(plot);
