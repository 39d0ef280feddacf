/**
 * Writes a generated table into `bytes`, and passes over its zeros. The table is a list of runs, each a byte and a length.
 * Numbers are in base 32, where a digit that is not the last is raised by 32. Base64 would need atob, which is slow on Node 20.
 */
export function fillRuns(bytes: Uint8Array, runs: string): Uint8Array {
  let start = 0;
  let byte = -1;
  let number = 0;
  for (let index = 0; index < runs.length; index++) {
    const digit = runs.charCodeAt(index) - 0x3f;
    number = number * 32 + (digit & 31);
    if (digit >= 32) continue;
    if (byte < 0) byte = number;
    else {
      if (byte !== 0) bytes.fill(byte, start, start + number);
      start += number;
      byte = -1;
    }
    number = 0;
  }
  return bytes;
}
