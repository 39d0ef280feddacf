import { shared } from "../../host/shared.js";
import type { LiveRegion, Part } from "./live-region.js";

type Line = (columns: number) => string;

/** Where ttykit 0.1 puts its bars. */
interface LiveArea {
  readonly lines?: Set<Line>;
  add(line: Line): void;
  finish(line: Line, isKept: boolean): void;
  draw(): void;
}

/** Makes the bars of a released copy in the same program stand in this region, where they cannot erase it. */
export function adoptReleasedBars(region: LiveRegion): LiveRegion {
  const parts = new Map<Line, Part>();
  const adapter: LiveArea = {
    add(line) {
      const part: Part = {
        view: ({ columns }) => ({ lines: [line(columns)] }),
        abandon: () => adapter.finish(line, true),
      };
      parts.set(line, part);
      region.add(part);
    },
    finish(line, isKept) {
      const part = parts.get(line);
      parts.delete(line);
      if (part) region.remove(part, isKept ? ({ columns }) => line(columns) : undefined);
    },
    draw: () => region.changed(),
  };
  const area = shared("live-area.1", () => adapter);
  const running = [...(area.lines ?? [])];
  for (const line of running) area.finish(line, false);
  Object.assign(area, adapter);
  running.forEach(adapter.add);
  return region;
}
