const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/**
 * Measures each contestant in turn, round after round, after one round to warm up. The first one's figure is its median.
 * A machine's speed drifts, so the others are scaled from it by their median ratio within a round.
 */
export function alternate(contestants, rounds, measure) {
  const entries = Object.entries(contestants).map(([name, contestant]) => ({ name, contestant, samples: [] }));
  for (const { contestant } of entries) measure(contestant);
  for (let round = 0; round < rounds; round++) {
    for (const { contestant, samples } of round % 2 ? entries : entries.toReversed()) samples.push(measure(contestant));
  }
  const base = entries[0].samples;
  const figureOf = (samples) => median(base) * median(samples.map((sample, round) => sample / base[round]));
  return Object.fromEntries(entries.map(({ name, samples }) => [name, figureOf(samples)]));
}
