import type { Frequency } from '../inputs/frequencies.ts';

/** Compoundings a year as a coordinate. */
export const timesAYear = (n: Frequency): number => (n === 'continuous' ? Infinity : n.value.toNumber());

/** What 1 gains, as a coordinate only: a figure needs dozens of these a move, and decimal powers are dear. */
export function roughGain(rate: number, n: number, years: number): number {
  return Math.expm1(years * (n === Infinity ? rate : n * Math.log1p(rate / n)));
}
