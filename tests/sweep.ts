/** True in `npm run test:all`, which tries everything. Other runs try a sample of each long list. */
export const ALL = process.env.TEST_ALL === '1';

/**
 * `count` items spread evenly over a list, or the whole list in `npm run test:all`. The same list always gives the
 * same sample. Checks that share a list pass different `turn`s, so that between them they see more of it.
 */
export function sample<Item>(items: readonly Item[], count: number, turn = 0): Item[] {
  if (items.length === 0) throw new Error('There is nothing to sample, so the check could not fail.');
  if (ALL || items.length <= count) return [...items];
  const place = (index: number) => (Math.floor((index * items.length) / count) + turn) % items.length;
  return Array.from({ length: count }, (_, index) => items[place(index)]);
}
