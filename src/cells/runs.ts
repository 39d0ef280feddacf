/**
 * Writes a generated table into `bytes`, and passes over its zeros. The table is a JSON list of runs, each a byte and a length.
 * A denser spelling needs a loop over its digits, for which V8 starts its optimiser, and the program's exit waits 5 ms for that.
 */
export function fillRuns(bytes: Uint8Array, runs: string): Uint8Array {
  const numbers: number[] = JSON.parse(runs);
  for (let index = 0, start = 0; index < numbers.length; index += 2) {
    const byte = numbers[index] as number;
    const end = start + (numbers[index + 1] as number);
    if (byte !== 0) bytes.fill(byte, start, end);
    start = end;
  }
  return bytes;
}
