import {
  atom,
  type CellFormula,
  isNought,
  minus,
  negated,
  NOUGHT,
  over,
  plus,
  times,
  timeValueCall,
  UNITY,
} from '../../export/cell-formula.ts';
import { balanceAfter, span, wholePart } from '../../export/periods.ts';
import type { Form, Terms } from '../../export/terms.ts';
import { timeValueForm } from '../../export/time-value.ts';
import { endsInsidePeriod } from '../../finance/part-period.ts';
import type { SolutionOf } from '../../working/solution.ts';
import type { model } from './model.ts';

/** The balance where the starting amount earns simple interest for a last part of a period, if that can be so. */
function withSimplePart(terms: Terms): CellFormula | undefined {
  const { of, live, working, solution } = terms;
  const { part, years, n } = solution.inputs as SolutionOf<typeof model>['inputs'];
  if (part !== 'simple' || n === 'continuous' || !(live || endsInsidePeriod(years.value, n)))
    return undefined;
  const [i, periods] = [over(of('rate'), of('n')), times(of('n'), of('years'))];
  const whole = live
    ? working('Whole periods', wholePart('DOWN', periods))
    : atom(years.value.times(n.value).floor().toFixed());
  const compounded = timeValueCall('FV', i, whole, NOUGHT, negated(of('pv')));
  const deposits = isNought(of('pmt'))
    ? NOUGHT
    : balanceAfter(terms, span(terms), negated(of('pmt')), NOUGHT);
  return plus(times(compounded, plus(UNITY, times(i, minus(periods, whole)))), deposits);
}

export const form: Form = (terms) =>
  void timeValueForm(terms, { unknown: 'fv', side: 'saving' }, withSimplePart(terms));
