// Runs one race in this process, and prints each contestant's median nanoseconds a call as JSON.
import { RACES } from "./races.js";
import { alternate } from "./timing.js";

const ROUNDS = 31;
const ROUND_MS = 10;

const race = RACES[process.argv[2]];
const isFresh = process.argv[3] === "fresh";
// Text from a file or argv is flat, where text that was built by joining may be a tree.
const inputs = JSON.parse(JSON.stringify(race.inputs()));
const contestants = race.contestants();
const { essence = (result) => result, aside = [] } = race;

for (const input of inputs) {
  const expected = essence(contestants.ttykit(input));
  for (const [name, work] of Object.entries(contestants)) {
    if (aside.includes(name)) continue;
    const got = essence(work(input));
    if (got !== expected) throw new Error(`${name} disagrees: ${JSON.stringify({ input, expected, got })}`);
  }
}

// An input is a string, or arrays of them at any depth.
const halvesOf = (input) =>
  Array.isArray(input)
    ? input.map(halvesOf)
    : { head: input.slice(0, input.length >> 1), tail: input.slice(input.length >> 1) };
const joined = (parts) => (Array.isArray(parts) ? parts.map(joined) : parts.head + parts.tail);
const halves = isFresh ? JSON.parse(JSON.stringify(inputs.map(halvesOf))) : [];

let consumed = 0;
function time(work) {
  const start = performance.now();
  let calls = 0;
  for (; performance.now() - start < ROUND_MS; calls += inputs.length) {
    for (let index = 0; index < inputs.length; index++) {
      const result = work(isFresh ? joined(halves[index]) : inputs[index]);
      // Reading a character makes the engine build the whole string.
      consumed ^= typeof result === "string" ? result.charCodeAt(result.length >> 1) : result;
    }
  }
  return ((performance.now() - start) * 1e6) / calls;
}

console.log(JSON.stringify({ times: alternate(contestants, ROUNDS, time), consumed }));
