import { add, type Expression, literal, multiply, named, subtract, UNCHANGED } from '../expression/tree.ts';
import type { Frequency } from '../inputs/frequencies.ts';
import { type Decimal, ONE } from '../numbers/decimal.ts';
import { type Board, inline } from '../working/step.ts';
import type { Curve } from './account.ts';
import { growthFactor } from './growth.ts';

export const WHOLE_YEARS = { tex: '\\lfloor t\\rfloor', text: 'whole years', quantity: 'years' } as const;

export interface TaxedTerms {
  rate: Expression;
  n: Frequency;
  tax: Expression;
  years: Expression;
}

/** Tax falls on a gain; a loss earns no refund. */
export function afterTax(gain: Expression, tax: Expression): Expression {
  return gain.value.gt(0) ? multiply(gain, subtract(1, tax)) : gain;
}

/** Splits the term into whole taxed years, and the growth after tax of any part-year at the end. */
export function taxYears(
  board: Board,
  { rate, n, tax, years }: TaxedTerms,
): { whole: Expression; partYear: () => Expression } {
  if (rate.value.lt(0)) board.remark('A loss is not taxed, and no tax is paid back for it.');
  if (years.value.isInt()) return { whole: years, partYear: () => UNCHANGED };
  board.remark('Tax is taken at the end of each whole year, and again on the last part of a year.');
  const whole = named(WHOLE_YEARS, literal(years.value.floor()));
  return {
    whole,
    partYear() {
      if (rate.value.isZero()) return UNCHANGED;
      const gain = subtract(growthFactor(inline, rate, n, subtract(years, whole)), 1);
      const kept = afterTax(board.step('Gain in the last part of a year', gain), tax);
      return board.step('Growth in that part, after tax', add(1, kept));
    },
  };
}

/** Extends a balance that is known at whole years to any time, as if the tax were settled then. */
export function taxedCurve(atWholeYears: Curve, growth: Curve, tax: Decimal): Curve {
  return (time) => {
    if (time.isInt()) return atWholeYears(time);
    const gain = growth(time.mod(1)).minus(1);
    return atWholeYears(time.floor()).times(ONE.plus(gain.gt(0) ? gain.times(ONE.minus(tax)) : gain));
  };
}
