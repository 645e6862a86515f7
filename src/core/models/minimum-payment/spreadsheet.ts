import {
  atom,
  call,
  type CellFormula,
  compared,
  isNought,
  minus,
  negated,
  NOUGHT,
  over,
  plus,
  raised,
  times,
  UNITY,
} from '../../export/cell-formula.ts';
import { periodRate, wholePart } from '../../export/periods.ts';
import type { Form, Terms } from '../../export/terms.ts';
import type { SolutionOf } from '../../working/solution.ts';
import type { model } from './model.ts';

const MONTHS = atom('12');

/** The months so far in which the percentage was paid, and those in which the smallest payment was. */
function monthsOfEach(
  { of, live, working, solution }: Terms,
  i: CellFormula,
  kept: CellFormula,
): [CellFormula, CellFormula] {
  if (!live) {
    const { months, shrinking } = solution.detail as SolutionOf<typeof model>['detail'];
    return [atom(String(Math.min(months, shrinking))), atom(String(Math.max(0, months - shrinking)))];
  }
  const first = times(times(of('pv'), plus(UNITY, i)), of('minimum'));
  const byLogarithms = wholePart('UP', over(call('LN', over(of('floor'), first)), call('LN', kept)));
  const count = call('IF', compared(kept, '>', NOUGHT), byLogarithms, UNITY);
  const shrinking = working(
    'Months that you pay the percentage',
    call('IF', compared(first, '>', of('floor')), count, NOUGHT),
    'count',
  );
  const months = working('Months so far', wholePart('DOWN', times(MONTHS, of('years'))), 'count');
  return [call('MIN', months, shrinking), call('MAX', NOUGHT, minus(months, shrinking))];
}

export const form: Form = (terms) => {
  const { of, live, result, working } = terms;
  const i = periodRate(terms, of('rate'), { n: of('n'), m: MONTHS });
  const kept = working(
    'Fraction of the debt left after one month',
    times(plus(UNITY, i), minus(UNITY, of('minimum'))),
  );
  const [early, later] = monthsOfEach(terms, i, kept);
  // A spreadsheet has no value for 0^0.
  const left = raised(kept, early);
  const fraction = live
    ? call('IF', compared(early, '>', NOUGHT), left, UNITY)
    : isNought(early)
      ? UNITY
      : left;
  const owed = times(of('pv'), fraction);
  result(
    'fv',
    isNought(later) ? owed : call('MAX', NOUGHT, call('FV', i, later, of('floor'), negated(owed))),
  );
};
