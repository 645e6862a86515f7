import { word } from '../expression/symbols.ts';
import { type Expression, literal, type Named, named } from '../expression/tree.ts';
import { growthFactor, ratePerPayment } from '../finance/growth.ts';
import { rateFromPaymentRate } from '../finance/nominal-rate.ts';
import { paymentsBy } from '../finance/payments.ts';
import type { Frequency } from '../inputs/frequencies.ts';
import { ONE, settle } from '../numbers/decimal.ts';
import { numberStyle } from '../numbers/style.ts';
import type { Solution } from '../working/solution.ts';
import { inline, newBoard } from '../working/step.ts';
import {
  atom,
  call,
  type CellFormula,
  compared,
  isNought,
  isUnity,
  minus,
  negated,
  NOUGHT,
  plus,
  raised,
  roundedTo,
  times,
  timeValueCall,
  UNITY,
} from './cell-formula.ts';
import { cellContent, fromExpression } from './from-expression.ts';
import { CONTINUOUS, type Terms } from './terms.ts';

/** Compoundings and payments a year. */
export interface Frequencies {
  n: CellFormula;
  m: CellFormula;
}

export function frequencies({ of, live, solution }: Terms): Frequencies {
  const n = isNought(of('n')) ? UNITY : of('n');
  // With nothing paid, the period is the compounding's own.
  const hasPayments = !isNought(of('m')) && (live || !isNought(of('pmt')) || !('pmt' in solution.inputs));
  return { n, m: hasPayments ? of('m') : n === CONTINUOUS ? UNITY : n };
}

/** One of the core's own formulas over cells. Their stand-ins are 1, or equal, only where the cells' formulas are. */
function overCells(
  value: CellFormula,
  often: Frequencies,
  work: (value: Named, n: Frequency, m: Named) => Expression,
): CellFormula {
  const formulas = new Map<Expression, CellFormula>();
  const standIn = (formula: CellFormula, number: number): Named => {
    const node = named(word(''), literal(number));
    formulas.set(node, formula);
    return node;
  };
  const n = standIn(often.n, isUnity(often.n) ? 1 : 7);
  const m = standIn(often.m, isUnity(often.m) ? 1 : often.m.text === often.n.text ? 7 : 5);
  const line = work(standIn(value, 0.05), often.n === CONTINUOUS ? 'continuous' : n, m);
  return fromExpression(cellContent(line), (node) => formulas.get(node), 0);
}

/** The rate for one payment period. */
export function periodRate({ working }: Terms, rate: CellFormula, often: Frequencies): CellFormula {
  const formula = overCells(rate, often, (yearly, n, m) => ratePerPayment(inline, yearly, n, m));
  return formula === rate ? rate : working('Rate for one period', formula, 'percent');
}

/** Undoes `periodRate`. */
export const yearlyRate = (rate: CellFormula, often: Frequencies): CellFormula =>
  overCells(rate, often, (i, n, m) => rateFromPaymentRate(newBoard(numberStyle()), i, n, m));

/** What a starting sum is multiplied by over `years`. */
export const growthOver = (rate: CellFormula, n: CellFormula, years: CellFormula): CellFormula =>
  overCells(rate, { n, m: years }, (yearly, often, time) => growthFactor(inline, yearly, often, time));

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
  rate: CellFormula;
  /** The payments that fall in the term. */
  count: CellFormula;
  /** The growth between the last whole period and the end of the term. */
  rest: CellFormula;
  type: CellFormula;
}

/** In binary, 12 × (7/12) may fall just short of 7. */
export const wholePart = (way: 'UP' | 'DOWN', periods: CellFormula): CellFormula =>
  call(`ROUND${way}`, roundedTo(periods, 9), NOUGHT);

export function countIn({ of, live, solution, working }: Terms, periods: CellFormula): CellFormula {
  if (!live) {
    const made = paymentsInPartTerm(solution);
    return made ? atom(made) : periods;
  }
  if (isNought(of('pmt')) && isNought(of('m'))) return periods;
  const [type, down, up] = [of('timing'), wholePart('DOWN', periods), wholePart('UP', periods)];
  return working(
    'Payments made',
    isNought(type) ? down : call('IF', compared(type, '=', NOUGHT), down, up),
    'count',
  );
}

export function span(terms: Terms, yearly = terms.of('rate')): Span {
  const [often, years] = [frequencies(terms), terms.of('years')];
  const rate = periodRate(terms, yearly, often);
  const periods = isUnity(often.m) ? years : terms.working('Periods', times(often.m, years));
  const count = countIn(terms, periods);
  const rest = count === periods ? UNITY : raised(plus(UNITY, rate), minus(periods, count));
  return { rate, count, rest, type: terms.of('timing') };
}

/** The balance at the end of a span. FV alone would pay a fraction of a deposit for a part period. */
export function balanceAfter(
  { of }: Terms,
  { rate, count, rest, type }: Span,
  pmt = negated(of('pmt')),
  pv = negated(of('pv')),
): CellFormula {
  return times(timeValueCall('FV', rate, count, pmt, pv, type), rest);
}
