import { call, negated, NOUGHT, over, plus, times, UNITY } from '../../export/cell-formula.ts';
import type { Form } from '../../export/terms.ts';
import { guessFor } from '../../export/time-value.ts';

export const table = 'none';

export const form: Form = (terms) => {
  const { of, result, working, solution } = terms;
  const [pv, rate, years, m] = [of('pv'), of('rate'), of('years'), of('m')];
  const count = working('Number of payments', times(m, years), 'count');
  const growth = working('Total to repay, divided by the loan', plus(UNITY, times(rate, years)));
  result('interest', times(times(pv, rate), years));
  result('total', times(pv, growth));
  result('pmt', over(times(pv, growth), count));
  // The rate does not depend on the size of the loan, and RATE fails on a loan of zero.
  const guess = guessFor(terms, solution.results.trueRate);
  result(
    'trueRate',
    times(m, call('RATE', count, negated(over(growth, count)), UNITY, NOUGHT, NOUGHT, guess)),
  );
};
