import { evaluate } from "../evaluate.js";
import type { Input, Part } from "../part.js";
import { call, toSource } from "../source.js";
import { CORRECTIONS } from "./corrections.js";
import { type Definition, definitionSource, someDefinition } from "./definitions.js";
import { someConfig, somePath, someVariables, someWords } from "./invocations.js";

export interface CommandLine extends Input {
  app: Definition;
  argv: string[];
  env: Record<string, string>;
  config: Record<string, unknown>;
}

export const commandLines: Part<CommandLine> = {
  name: "command lines",
  count: 12_000,
  generate(draw) {
    const app = someDefinition(draw);
    const path = somePath(draw, app);
    const argv = someWords(draw, path);
    const env = someVariables(draw, path);
    const { config = {}, given } = draw.chance(0.3) ? someConfig(draw, path) : {};
    const sources = { ...(Object.keys(env).length > 0 && { env }), ...(given && { config: given }) };
    const extras = draw.version === "0.1" ? [] : [{ countWarnings: true }];
    return {
      app,
      argv,
      env,
      config,
      source: toSource(call("tryLine", definitionSource(app), argv, sources, ...extras)),
    };
  },
  observe: evaluate,
  corrections: CORRECTIONS,
};
