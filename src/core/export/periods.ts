import type { Expression } from '../expression/tree.ts';
import { paymentsBy } from '../finance/payments.ts';
import { ONE, settle } from '../numbers/decimal.ts';
import type { Solution } from '../working/solution.ts';
import { call, grouped, negated, onePlus, over, raised, type Terms, times } from './terms.ts';

/** Compoundings and payments a year. */
export interface Clock {
  n: string;
  m: string;
}

export function clock({ of, live, solution }: Terms): Clock {
  const n = of('n') === '0' ? '1' : of('n');
  // With nothing paid, the period is the compounding's own.
  const hasPayments = of('m') !== '0' && (live || of('pmt') !== '0' || !('pmt' in solution.inputs));
  return { n, m: hasPayments ? of('m') : n === 'continuous' ? '1' : n };
}

/** The rate for one payment period. */
export function periodRate(terms: Terms, rate: string, { n, m }: Clock): string {
  if (n === m) return n === '1' ? rate : terms.working('Rate for one period', over(rate, n), 'percent');
  const growth = n === 'continuous' ? `EXP(${over(rate, m)})` : raised(onePlus(over(rate, n)), over(n, m));
  return terms.working('Rate for one period', `${growth}-1`, 'percent');
}

/** Undoes `periodRate`. */
export function yearlyRate(rate: string, { n, m }: Clock): string {
  if (n === m) return times(rate, n);
  if (n === 'continuous') return times(`LN(${onePlus(rate)})`, m);
  return times(`${raised(onePlus(rate), over(m, n))}-1`, n);
}

/** The payments that really happen, where the term ends part-way through a payment period. */
export function paymentsInPartTerm({ inputs }: Solution): string | undefined {
  const { years, pmt, m, timing } = inputs as Record<string, Expression | undefined>;
  if (!years || pmt?.value.isZero() || !(pmt ?? m)) return undefined;
  const perYear = m?.value ?? ONE;
  return settle(years.value.times(perYear)).isInt()
    ? undefined
    : paymentsBy(years.value, perYear, String(timing) === 'begin' ? 'begin' : 'end').toFixed();
}

export interface Span {
  rate: string;
  /** Payment periods in the term, and the payments that fall in them. */
  periods: string;
  count: string;
  /** The growth between the last whole period and the end of the term. */
  rest: string;
  type: string;
}

export function countIn(terms: Terms, periods: string): string {
  const type = terms.of('timing');
  if (!terms.live) return paymentsInPartTerm(terms.solution) ?? periods;
  if (terms.of('pmt') === '0' && terms.of('m') === '0') return periods;
  // In binary, 12 × (7/12) may fall just short of 7.
  const [down, up] = ['DOWN', 'UP'].map((way) => `ROUND${way}(ROUND(${periods},9),0)`);
  return terms.working('Payments made', type === '0' ? `${down}` : `IF(${type}=0,${down},${up})`, 'count');
}

export function span(terms: Terms, yearly = terms.of('rate'), often = clock(terms)): Span {
  const rate = periodRate(terms, yearly, often);
  const years = terms.of('years');
  const periods = often.m === '1' ? years : terms.working('Periods', times(often.m, years));
  const count = countIn(terms, periods);
  const rest = count === periods ? '1' : raised(onePlus(rate), `${periods}-${grouped(count)}`);
  return { rate, periods, count, rest, type: terms.of('timing') };
}

/** The balance at the end of a span. FV alone would pay a fraction of a deposit for a part period. */
export function balanceAfter(
  { of }: Terms,
  { rate, count, rest, type }: Span,
  pmt = negated(of('pmt')),
  pv = negated(of('pv')),
): string {
  return times(call('FV', rate, count, pmt, pv, type), rest);
}

/** What the starting amount alone becomes. */
export function lumpSum(terms: Terms, rate: string, n: string): string {
  const { of } = terms;
  if (n === 'continuous') return times(of('pv'), `EXP(${times(rate, of('years'))})`);
  return call('FV', over(rate, n), times(n, of('years')), '0', negated(of('pv')));
}
