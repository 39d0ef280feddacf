import { byteStreams } from "./bytes/part.js";
import { calls } from "./calls/part.js";
import { commandLines } from "./command-lines/part.js";
import { keysAndSignals } from "./keys/part.js";
import type { Part } from "./part.js";

export const PARTS: Part[] = [commandLines, calls, byteStreams, keysAndSignals];
