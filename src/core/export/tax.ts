import type { Named } from '../expression/tree.ts';
import { atom, call, type CellFormula, compared, NOUGHT } from './cell-formula.ts';
import { wholePart } from './periods.ts';
import type { Terms } from './terms.ts';

/** The share of a year's gain that goes in tax. A loss earns no refund. */
export function taxOnGain({ of, live, working, solution }: Terms): CellFormula {
  if (live)
    return working(
      'Tax on a gain',
      call('IF', compared(of('rate'), '>', NOUGHT), of('tax'), NOUGHT),
      'percent',
    );
  return Number(solution.texts.rate) > 0 ? of('tax') : NOUGHT;
}

export function wholeYears({ of, live, working, solution }: Terms): CellFormula {
  if (live) return working('Whole years', wholePart('DOWN', of('years')));
  return atom((solution.inputs.years as Named).value.floor().toFixed());
}
