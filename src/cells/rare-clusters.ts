import loadStringWidth from "lazy:string-width";
import { widthSettings } from "./width-settings.js";

const CACHE_ENTRIES = 8192;
const LONGEST_CACHED = 32;

const measured = /* @__PURE__ */ new Map<string, number>();
let stringWidth: ReturnType<typeof loadStringWidth> | undefined;

function measure(cluster: string): number {
  stringWidth ??= loadStringWidth();
  const options = { ambiguousIsNarrow: widthSettings.ambiguous === 1 };
  let columns = 0;
  // Thai and Lao AM join a cluster but take a column of their own, which string-width leaves out.
  for (const part of cluster.split(/(?=[\u0e33\u0eb3])/)) columns += stringWidth(part, options);
  return columns;
}

/** Asks string-width, which takes tens of milliseconds to load and microseconds for each answer. */
export function rareClusterWidth(cluster: string): number {
  if (cluster.length > LONGEST_CACHED) return measure(cluster);
  const key = widthSettings.ambiguous + cluster;
  let columns = measured.get(key);
  if (columns === undefined) {
    if (measured.size >= CACHE_ENTRIES) measured.clear();
    columns = measure(cluster);
    measured.set(key, columns);
  }
  return columns;
}
