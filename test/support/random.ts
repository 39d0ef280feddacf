/** A small seeded generator, so that a failing property test fails again. */
export function seeded(seed: number) {
  let state = seed >>> 0 || 1;
  const uint32 = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.imul(state, 0x2545f491) >>> 0;
  };
  const fraction = () => uint32() / 2 ** 32;
  /** From `min` to `max`, both included. */
  const int = (min: number, max: number) => min + Math.floor(fraction() * (max - min + 1));
  const pick = <Item>(items: readonly Item[]) => items[int(0, items.length - 1)] as Item;
  const list = <Item>(min: number, max: number, make: () => Item) => Array.from({ length: int(min, max) }, make);
  return { uint32, fraction, int, pick, list, chance: (probability: number) => fraction() < probability };
}

export type Random = ReturnType<typeof seeded>;
