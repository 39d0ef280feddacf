import type { Random } from "../../support/random.js";
import { knownTo, type Stage } from "../releases.js";

/** What a generator draws from: its random numbers, and the release whose features it may use. */
export type Draw = Random & { version: Stage };

/** One setting of a table that `someSettings` draws from. */
export interface Setting<Context = undefined> {
  name: string;
  since?: Stage;
  /** How often it is set where it fits. */
  chance?: number;
  /** Whether it can stand beside the settings of earlier rows. */
  fits?(earlier: Record<string, unknown>, context: Context): unknown;
  /** The values to pick from, or a function that makes one. */
  values: unknown[] | ((draw: Draw, context: Context) => unknown);
}

/** A random combination of the settings that the release had. */
export function someSettings<Context>(draw: Draw, table: Setting<Context>[], context?: Context) {
  const chosen: Record<string, unknown> = {};
  for (const { name, chance = 0.12, fits = () => true, values } of knownTo(draw.version, table)) {
    if (!fits(chosen, context) || !draw.chance(chance)) continue;
    chosen[name] = Array.isArray(values) ? draw.pick(values) : values(draw, context);
  }
  return chosen;
}

/** Between `min` and `max` different items, in any order. */
export function someOf<Item>(draw: Random, items: readonly Item[], min: number, max: number) {
  const left = [...items];
  return draw.list(Math.min(min, left.length), Math.min(max, left.length), () => {
    return left.splice(draw.int(0, left.length - 1), 1)[0];
  });
}
