import { Decimal } from '../numbers/decimal.ts';
import { findRoot } from '../numbers/root.ts';

export type Curve = (rate: Decimal) => Decimal;

/** Rates from just above −100% to the largest that a cell holds. A root is sought between two neighbours. */
export const LADDER = [
  ...['1e-30', '1e-12', '1e-4', '0.1', '0.5', '0.9', '0.99'].map((left) => new Decimal(left).minus(1)),
  ...[0, 0.001, 0.01, 0.1, 1, 10, 1e3, 1e8, 1e20, 1e50, 1e100, 1e150, 1e200, 1e250, 1e308].map(
    (rate) => new Decimal(rate),
  ),
];

/** Up to `most` rates at which the curve is zero. */
export function crossings(curve: Curve, rates: Decimal[], most: number): Decimal[] {
  const signs = rates.map((rate) => curve(rate).cmp(0));
  const found = rates.filter((_, at) => signs[at] === 0);
  for (let at = 1; at < rates.length && found.length < most; at++) {
    if (Number(signs[at - 1]) * Number(signs[at]) !== -1) continue;
    const root = findRoot(curve, rates[at - 1] as Decimal, rates[at] as Decimal);
    if (root) found.push(root);
  }
  return found;
}

export function nearest(roots: Decimal[], guess: Decimal): Decimal | undefined {
  const distance = (rate: Decimal): Decimal => rate.minus(guess).abs();
  return [...roots].sort((a, b) => distance(a).cmp(distance(b)))[0]?.toDP(32);
}
