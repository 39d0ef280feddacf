import { shared } from "../../host/shared.js";
import type { LiveRegion, Part } from "./live-region.js";

type Line = (columns: number) => string;

/** The object through which a copy of release 0.1 draws its bars. */
interface LiveArea {
  /** The bars that are running, if 0.1 made this object. */
  readonly lines?: Set<Line>;
  add(line: Line): void;
  finish(line: Line, isKept: boolean): void;
  draw(): void;
}

/**
 * A copy of 0.1 in the same program would draw its bars over the region, so they are made parts of it, now and later.
 */
export function adoptBarsOf01(region: LiveRegion): void {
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
}
