import { variable } from "../../host/process/environment.js";
import { ofSession, session } from "../../host/process/session.js";
import { isTerminal } from "../../host/terminal/inspect.js";
import { adoptBarsOf01 } from "./bars-of-0.1.js";
import { LiveRegion } from "./live-region.js";

/** Whether stderr is a terminal whose cursor can be moved. */
export function canDraw(): boolean {
  return isTerminal("stderr") && variable("TERM") !== "dumb" && !session().stderrSink;
}

/** The one region of the terminal, or undefined where nothing can be drawn. A copy of 0.2 may have made it. */
export function sharedRegion(): LiveRegion | undefined {
  if (!canDraw()) return undefined;
  return ofSession("live-region.1", () => {
    const region = new LiveRegion();
    if (!session().simulation) adoptBarsOf01(region);
    return region;
  });
}
