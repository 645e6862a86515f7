import { SYMBOLS } from '../../expression/symbols.ts';
import { literal, named, type Step } from '../../expression/tree.ts';
import { ZERO } from '../../numbers/decimal.ts';
import { formatValue } from '../../numbers/format.ts';
import type { Board } from '../../working/step.ts';
import { schedule } from '../../finance/payments.ts';
import type { PlanTerms, Shortfall } from './plan.ts';
import { FOR_EVER, growPartYear, growWholeYears } from './plan-years.ts';
import { grow } from '../../finance/savings.ts';
import { taxYears } from '../../finance/tax.ts';

const BALANCE = { unit: 'money', symbol: SYMBOLS.fv } as const;

export interface WorkedPlan {
  fv: Step;
  formula: Step[];
  where: Step[];
  words: string;
}

/** Whether it is an ordinary future value, and can be worked as one. */
const isPlain = ({ pmt, flow, raise, tax }: PlanTerms): boolean =>
  tax.value.isZero() && (pmt.value.isZero() || (flow === 'deposit' && raise.value.isZero()));

function plainWords({ pv, pmt }: PlanTerms): string {
  if (pmt.value.isZero()) return 'Grow the starting amount to the end of the time.';
  return `Grow ${pv.value.isZero() ? '' : 'the starting amount and '}each deposit to the end of the time, and add them up.`;
}

function inWords({ pmt, flow }: PlanTerms, where: Step[]): string {
  if (pmt.value.isZero())
    return 'Find one year’s growth after the fee and tax. Multiply by it once for every year.';
  return where.some(({ symbol }) => symbol === FOR_EVER)
    ? 'A balance of Q would pay the withdrawals forever. The difference between your balance and Q is multiplied by K every year.'
    : `Each year multiplies the balance by K and ${flow === 'deposit' ? 'adds' : 'subtracts'} that year’s ${flow}s. The formula adds up all the years as a geometric series.`;
}

/** Writes a plan's working, as far as the money lasts. */
export function workPlan(board: Board, terms: PlanTerms, shortfall: Shortfall | undefined): WorkedPlan {
  const { step, found, remark, style } = board;
  if (isPlain(terms)) {
    const { label, expression, where } = grow(
      step,
      terms,
      terms.pmt.value.isZero() ? undefined : schedule(board, terms),
    );
    const fv = step(label, expression, BALANCE);
    return { fv, formula: [fv], where, words: plainWords(terms) };
  }

  // Without tax, the remarks about when it is taken would only puzzle.
  const inTerm = taxYears(terms.tax.value.isZero() ? { ...board, remark() {} } : board, terms).whole;
  const whole = shortfall ? named(SYMBOLS.years, literal(shortfall.year)) : inTerm;
  const { label, expression, where } = growWholeYears(board, terms, whole);
  const words = inWords(terms, where);
  if (whole === terms.years) {
    const fv = step(label, expression, BALANCE);
    return { fv, formula: [fv], where, words };
  }

  const opening = step(`Balance after ${formatValue(whole.value, 'years', style)}`, expression, BALANCE);
  if (!shortfall) {
    const fv = step('Balance at the end', growPartYear(board, terms, opening, whole), BALANCE);
    return { fv, formula: [opening], where, words };
  }
  const when = `withdrawal ${shortfall.payment} of year ${shortfall.year + 1}`;
  remark(
    `The money runs out after ${formatValue(shortfall.time, 'years', style)}: ${when} cannot be paid in full.`,
  );
  found(
    'Years until it runs out',
    shortfall.time,
    `Counted one withdrawal at a time: ${when} takes all that is left.`,
    { unit: 'years' },
  );
  const fv = found('Balance at the end', ZERO, 'The withdrawals stop when the account is empty.', BALANCE);
  return { fv, formula: [opening], where, words };
}
