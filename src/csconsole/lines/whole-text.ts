import { createDecode, type Decode } from "../encodings/decode.js";
import type { InputSettings } from "./input-options.js";
import { LineEnds } from "./line-ends.js";
import { readFailure, undecodable } from "./read-errors.js";

/** Decodes many lines at once. If that fails, the error is the one that the first bad line would give. */
export function decodeLines(
  name: string,
  linesBefore: number,
  bytes: Uint8Array,
  encoding: string,
  settings: InputSettings,
  previous: Decode,
): string {
  const decode = createDecode(encoding, settings.invalid === "throw", previous);
  try {
    return decode(bytes);
  } catch (failure) {
    const ends = new LineEnds(encoding, settings);
    for (let start = 0, number = linesBefore + 1; start < bytes.length; number++) {
      const end = ends.afterFirst(bytes, start);
      const line = end === 0 ? bytes.subarray(start) : ends.content(bytes.subarray(start, end));
      try {
        decode(line);
      } catch (cause) {
        throw undecodable(name, number, line, encoding, cause);
      }
      start = end || bytes.length;
    }
    throw readFailure(name, failure);
  }
}
