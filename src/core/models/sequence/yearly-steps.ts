import { SYMBOLS } from '../../expression/symbols.ts';
import {
  add,
  divide,
  type Expression,
  inPercent,
  literal,
  multiply,
  named,
  power,
  type Step,
  subtract,
} from '../../expression/tree.ts';
import type { Timing } from '../../inputs/usual.ts';
import { type Decimal, ONE, ZERO } from '../../numbers/decimal.ts';
import type { Board } from '../../working/step.ts';
import { afterPayment, type Flow } from '../../finance/flow.ts';
import type { Run } from './orders.ts';

const YEARS_IN_FULL = 4;
const AT_YEAR_END = { unit: 'money', symbol: { tex: 'B_k', text: 'B sub k', quantity: 'fv' } } as const;
const YEAR_BEFORE = { tex: 'B_{k-1}', text: 'B sub k minus 1', quantity: 'fv' } as const;
const ITS_RETURN = { tex: 'r_k', text: 'r sub k', quantity: 'rate' } as const;

export interface YearlyTerms {
  returns: Decimal[];
  pv: Expression;
  pmt: Expression;
  flow: Flow;
  timing: Timing;
}

const growthOf = (rate: Decimal): Expression => add(1, named(ITS_RETURN, literal(rate)));

/** The one rate that gives a lump sum the same growth: the geometric mean. */
export function steadyRate({ step, found }: Board, returns: Decimal[]): { rate: Decimal; percent: Step } {
  const label = 'Growth factor';
  const growth =
    returns.length <= YEARS_IN_FULL
      ? step(label, returns.map(growthOf).reduce(multiply), { aside: true })
      : found(
          label,
          returns.reduce((product, rate) => product.times(rate.plus(1)), ONE),
          `The ${returns.length} yearly factors, multiplied in any order.`,
          { aside: true },
        );
  const rate = subtract(power(growth, divide(1, named(SYMBOLS.years, literal(returns.length)))), 1);
  return {
    rate: rate.value,
    percent: step('Steady rate with the same growth (CAGR)', inPercent(rate), {
      unit: 'percent',
      aside: true,
    }),
  };
}

/** Writes the first years and the last in full. `rule` is a line that shows the formula. */
export function workYears({ step, found }: Board, terms: YearlyTerms, run: Run): { final: Step; rule: Step } {
  const { returns, pv, pmt, flow, timing } = terms;
  const workYear = (year: number, before: Expression): Expression => {
    const growth = growthOf(returns[year - 1] ?? ZERO);
    return timing === 'begin'
      ? multiply(afterPayment(before, flow, pmt), growth)
      : afterPayment(multiply(before, growth), flow, pmt);
  };
  const last = run.emptyIn ?? returns.length;
  const label = (year: number): string =>
    year === run.emptyIn ? `Year ${year}: the money runs out` : `Year ${year}`;
  // The first line names the start as the year before, so that its formula is every year's.
  const rule = step(
    label(1),
    workYear(1, named(YEAR_BEFORE, pv.kind === 'named' ? pv.inner : pv)),
    AT_YEAR_END,
  );
  let final = rule;
  for (let year = 2; year <= last; year++) {
    if (year === 3 && last > YEARS_IN_FULL) {
      year = last;
      final = found(
        `Years 3 to ${last - 1}`,
        run.balances[last - 1] ?? ZERO,
        'The same again for each year, as in the table.',
        AT_YEAR_END,
      );
    }
    final = step(label(year), workYear(year, final), AT_YEAR_END);
  }
  if (run.emptyIn)
    final = found('Balance at the end', ZERO, 'The withdrawals stop when the account is empty.', AT_YEAR_END);
  return { final, rule };
}
