import { projectUsing } from "../../project.js";
import type { Input, Outcome, Part } from "../part.js";
import { CORRECTIONS } from "./corrections.js";
import { play } from "./play.js";
import { type Script, someScript } from "./scripts.js";

export type Keys = Script & Input;

const AT_ONCE = 2;

export const keysAndSignals: Part<Keys> = {
  name: "keys and signals",
  count: 90,
  generate(draw, index) {
    const script = someScript(draw, index);
    return { ...script, source: JSON.stringify(script) };
  },
  async observe(checkout, scripts) {
    const project = projectUsing(checkout);
    const outcomes: Outcome[] = [];
    const waiting = scripts.entries();
    async function playOn() {
      for (const [index, { source, ...script }] of waiting) outcomes[index] = await play(project, script);
    }
    await Promise.all(Array.from({ length: AT_ONCE }, playOn));
    return outcomes;
  },
  corrections: CORRECTIONS,
};
