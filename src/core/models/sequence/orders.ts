import type { Timing } from '../../inputs/usual.ts';
import { type Decimal, ZERO } from '../../numbers/decimal.ts';
import type { Board } from '../../working/step.ts';

/** The same seed gives the same order for good: links rely on it. */
export function shuffled<Item>(items: Item[], seed: number): Item[] {
  const [left, drawn] = [[...items], [] as Item[]];
  let state = seed;
  // Park and Miller's generator. Its first draws from a small seed are small, so they are dropped.
  const next = (): number => (state = (state * 48_271) % 2_147_483_647);
  for (let warm = 0; warm < 5; warm++) next();
  while (left.length > 0) drawn.push(...left.splice(next() % left.length, 1));
  return drawn;
}

/** A balance taken through some yearly returns. */
export interface Run {
  /** At the start, then at the end of each year. */
  balances: Decimal[];
  final: Decimal;
  /** The year whose withdrawal cannot be paid in full. */
  emptyIn?: number;
}

/** `payment` is negative for a withdrawal. An empty account stays empty. */
export function runThrough(
  { cents }: Board,
  returns: Decimal[],
  start: Decimal,
  payment: Decimal,
  timing: Timing,
): Run {
  const run: Run = { balances: [start], final: start };
  for (const [index, rate] of returns.entries()) {
    const paid = (timing === 'begin' ? run.final : run.final.times(rate.plus(1))).plus(payment);
    if (paid.isNeg() && !run.emptyIn && cents(paid).lt(0)) run.emptyIn = index + 1;
    if (paid.isNeg()) run.final = ZERO;
    else run.final = timing === 'begin' ? paid.times(rate.plus(1)) : paid;
    run.balances.push(run.final);
  }
  return run;
}
