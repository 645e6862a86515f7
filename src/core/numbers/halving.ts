/** The first whole number above `low` that passes, given that `high` does and that all after the first do. */
export function firstToPass(low: number, high: number, passes: (index: number) => boolean): number {
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle;
  }
  return high;
}
