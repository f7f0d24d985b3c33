export interface Random {
  /** A whole number from `low` to `high`, both included. */
  between(low: number, high: number): number;
  pick<Item>(items: readonly Item[]): Item;
}

/** The item at `index`, going round the list as often as it takes. */
export const cycle = <Item>(items: readonly Item[], index: number): Item =>
  items[index % items.length] as Item;

/** The same seed gives the same numbers, so every run sees the same data. */
export function seededRandom(seed: number): Random {
  let state = seed;
  const between: Random['between'] = (low, high) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return low + Math.floor((state / 2 ** 32) * (high - low + 1));
  };
  return { between, pick: (items) => cycle(items, between(0, items.length - 1)) };
}
