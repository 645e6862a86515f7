import { Decimal, GUARD_DIGITS } from './decimal.ts';

/** Enough halvings to narrow any bracket within the limits, with a wasted secant step between each two. */
const MOST_TRIES = 800;

/** Halves a bracket in floats. It only ever gives `findRoot` its first guess, which saves most of the work. */
export function roughRoot(miss: (x: number) => number, low: number, high: number): Decimal {
  const lowSide = Math.sign(miss(low));
  let middle = (low + high) / 2;
  for (let tries = 0; tries < 200 && middle !== low && middle !== high; tries++) {
    if (Math.sign(miss(middle)) === lowSide) low = middle;
    else high = middle;
    middle = (low + high) / 2;
  }
  return new Decimal(middle);
}

/**
 * Where `miss` is zero between `low` and `high`, or nothing if it has the same sign at both. Secant
 * steps close in fast; one that leaves the bracket, or gains too little, gives way to halving it.
 */
export function findRoot(
  miss: (x: Decimal) => Decimal,
  low: Decimal,
  high: Decimal,
  guess?: Decimal,
): Decimal | undefined {
  const at = (x: Decimal): { x: Decimal; y: Decimal } => ({ x, y: miss(x) });
  let [before, latest] = [at(low), at(high)];
  if (before.y.isZero()) return low;
  if (latest.y.isZero()) return high;
  const startsBelow = before.y.isNeg();
  if (before.y.isNaN() || latest.y.isNaN() || startsBelow === latest.y.isNeg()) return undefined;

  const trusted = new Decimal(`1e${GUARD_DIGITS - Decimal.precision - 2}`);
  const isInside = (x: Decimal): boolean => x.gt(low) && x.lt(high);
  const seeds = guess && isInside(guess) ? [guess, guess.plus(guess.abs().plus('1e-6').times('1e-14'))] : [];
  let strides = [high.minus(low), high.minus(low)] as const;
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    let next = seeds.shift();
    if (!next) {
      const close = latest.x.abs().plus('1e-6').times(trusted);
      const gap = latest.x.minus(before.x);
      const stride = latest.y.times(gap).div(latest.y.minus(before.y));
      next = latest.x.minus(stride);
      // A far point on a steep curve also makes a short stride, so only a near one is believed.
      if (stride.abs().lte(close) && gap.times(gap).lte(close)) return next;
      if (high.minus(low).lte(close)) return latest.x;
      if (!isInside(next) || !stride.abs().times(2).lt(strides[0])) next = low.plus(high).div(2);
      strides = [strides[1], next.minus(latest.x).abs()];
    }
    [before, latest] = [latest, at(next)];
    if (latest.y.isZero()) return next;
    if (!isInside(next)) continue;
    if (latest.y.isNeg() === startsBelow) low = next;
    else high = next;
  }
  return latest.x;
}
