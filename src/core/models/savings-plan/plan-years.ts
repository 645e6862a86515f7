import { type MathSymbol, SYMBOLS } from '../../expression/symbols.ts';
import {
  add,
  divide,
  type Expression,
  literal,
  multiply,
  named,
  power,
  type Step,
  subtract,
  UNCHANGED,
} from '../../expression/tree.ts';
import { type Board, inline, type WriteStep } from '../../working/step.ts';
import { futureFactor } from '../../finance/annuity-factor.ts';
import { afterPayment } from '../../finance/flow.ts';
import { growthFactor, isYearly, yearlyGrowth } from '../../finance/growth.ts';
import { paymentFactors, paymentsBy } from '../../finance/payments.ts';
import type { PlanTerms } from './plan.ts';
import type { Grown } from '../../finance/savings.ts';
import { afterTax } from '../../finance/tax.ts';
import { oneEachPeriod } from '../../finance/wording.ts';

const YEARLY_GROWTH: MathSymbol = { tex: 'K', text: 'K', quantity: 'rate' };
const YEARS_PAYMENTS: MathSymbol = { tex: 'Y', text: 'Y', quantity: 'pmt' };
const OF_ONE: MathSymbol = { tex: 's', text: 's', quantity: 'pmt' };
export const FOR_EVER: MathSymbol = { tex: 'Q', text: 'Q', quantity: 'pmt' };
const money = { unit: 'money' } as const;

const isTaxed = ({ rate, tax }: PlanTerms): boolean => rate.value.gt(0) && tax.value.gt(0);

/** What is left of `grown` once the part above `paidIn` has been taxed. */
const taxedTotal = (terms: PlanTerms, grown: Expression, paidIn: Expression): Expression =>
  isTaxed(terms) ? add(paidIn, afterTax(subtract(grown, paidIn), terms.tax)) : grown;

/** What the first year's payments are worth after `span`, which is a year at most. */
function paymentsOver(
  board: Board,
  terms: PlanTerms,
  span: Expression,
  spanName: string,
): { worth: Expression; where: Step[] } {
  const { rate, pmt, flow, m, timing } = terms;
  if (isYearly(m) && timing === 'end') return { worth: span === UNCHANGED ? pmt : literal(0), where: [] };
  const count =
    span === UNCHANGED ? m : named(SYMBOLS.count, literal(paymentsBy(span.value, m.value, timing)));
  if (count.value.isZero() || rate.value.isZero()) return { worth: multiply(pmt, count), where: [] };
  const periods = multiply(m, span);
  const plan = { ...terms, count, periods: periods.value.eq(count.value) ? count : periods, noun: flow };
  const rateOnly: WriteStep = (name, value, options) =>
    options?.symbol ? board.step(name, value, options) : value;
  const { atEnd, where } = paymentFactors(rateOnly, rate, plan);
  const factor = board.step(`What ${oneEachPeriod(board.style, m)} becomes in ${spanName}`, atEnd(), {
    symbol: OF_ONE,
  });
  return { worth: multiply(pmt, taxedTotal(terms, factor, count)), where: [factor, ...where] };
}

/** Works a plan through a whole number of years, up to the last line. */
export function growWholeYears(board: Board, terms: PlanTerms, years: Expression): Grown {
  const { pv, rate, n, pmt, flow, raise, tax } = terms;
  const { step } = board;
  const gain = isYearly(n) ? rate : subtract(yearlyGrowth(inline, rate, n), 1);
  const yearly = isTaxed(terms)
    ? step('Growth in one year, after tax', add(1, afterTax(gain, tax)), { symbol: YEARLY_GROWTH })
    : step('Growth in one year', yearlyGrowth(inline, rate, n), { symbol: YEARLY_GROWTH });
  const growth = power(yearly, years);
  if (pmt.value.isZero())
    return { label: 'Multiply by the starting amount', expression: multiply(pv, growth), where: [yearly] };

  const { worth, where: parts } = paymentsOver(board, terms, UNCHANGED, 'one year');
  const first = step(`Value of the first year’s ${flow}s`, worth, { ...money, symbol: YEARS_PAYMENTS });
  const rise = raise.value.isZero() ? literal(1) : add(1, raise);
  const raised = raise.value.isZero() ? UNCHANGED : power(rise, years);
  const gap = subtract(yearly, rise);
  if (flow === 'withdrawal' && gap.value.gt(0)) {
    const forEver = step('Balance that would pay them forever', divide(first, gap), {
      ...money,
      symbol: FOR_EVER,
    });
    return {
      label: 'Balance at the end',
      expression: add(multiply(subtract(pv, forEver), growth), multiply(forEver, raised)),
      where: [yearly, forEver, first, ...parts],
    };
  }
  const series = gap.value.isZero()
    ? multiply(years, yearly.value.eq(1) ? UNCHANGED : power(yearly, subtract(years, 1)))
    : futureFactor(growth, gap, raised);
  const where = [yearly, first, ...parts];
  if (pv.value.isZero() && flow === 'deposit')
    return { label: 'Add up all the years', expression: multiply(first, series), where };
  const start = step('The starting amount becomes', multiply(pv, growth), money);
  const payments = step(`Future value of the ${flow}s`, multiply(first, series), money);
  return {
    label: flow === 'deposit' ? 'Add the two amounts' : 'Subtract the withdrawals',
    expression: afterPayment(start, flow, payments),
    where,
  };
}

/** Carries the balance at the last whole year through the part of a year that is left. */
export function growPartYear(
  board: Board,
  terms: PlanTerms,
  opening: Expression,
  whole: Expression,
): Expression {
  const { rate, n, years, pmt, flow, raise } = terms;
  const span = board.step('Part of a year that is left', subtract(years, whole));
  const growth = taxedTotal(terms, growthFactor(inline, rate, n, span), literal(1));
  const carried = multiply(
    opening,
    rate.value.isZero() ? UNCHANGED : board.step('Growth in that part', growth),
  );
  if (pmt.value.isZero()) return carried;
  const { worth } = paymentsOver(board, terms, span, 'that part');
  if (worth.value.isZero()) return carried;
  const raised = raise.value.isZero() ? UNCHANGED : power(add(1, raise), whole);
  return afterPayment(
    carried,
    flow,
    board.step(`Value of the ${flow}s in that part`, multiply(worth, raised), money),
  );
}
