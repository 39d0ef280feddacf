/** The character that stands for 0. The next ones stand for 1, 2 and so on, so most of a table is printable ASCII. */
const ZERO = 0x23;

/**
 * Writes a generated table into `bytes`. The table has three numbers for each run of equal bytes, one character each:
 * how many bytes to pass over, how many to fill, and their value.
 *
 * Keep the loop this short. One that does more makes V8 start its optimiser, and the program's exit waits 5 ms for
 * that.
 */
export function fillRuns(bytes: Uint8Array, runs: string): Uint8Array {
  for (let index = 0, end = 0; index < runs.length; index += 3) {
    const start = end + runs.charCodeAt(index) - ZERO;
    end = start + runs.charCodeAt(index + 1) - ZERO;
    bytes.fill(runs.charCodeAt(index + 2) - ZERO, start, end);
  }
  return bytes;
}
