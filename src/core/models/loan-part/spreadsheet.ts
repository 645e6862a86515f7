import {
  call,
  type CellFormula,
  minus,
  negated,
  NOUGHT,
  plus,
  times,
  UNITY,
} from '../../export/cell-formula.ts';
import { frequencies, periodRate } from '../../export/periods.ts';
import type { Form } from '../../export/terms.ts';
import type { Decimal } from '../../numbers/decimal.ts';
import type { Solution, SolutionOf } from '../../working/solution.ts';
import type { model } from './model.ts';
import { unroundedInterest } from './unrounded.ts';

const inputsOf = ({ inputs }: Solution): SolutionOf<typeof model>['inputs'] =>
  inputs as SolutionOf<typeof model>['inputs'];

export const table = 'repayments';

export const form: Form = (terms) => {
  const { of, live, result, working, solution } = terms;
  const [pv, from, to, often] = [of('pv'), of('from'), of('to'), frequencies(terms)];
  const i = periodRate(terms, of('rate'), often);
  const count = working('Number of payments', times(often.m, of('years')), 'count');
  // CUMIPMT refuses a rate or a loan of zero or less, which a workbook's cells could become.
  if (!live && inputsOf(solution).rate.value.gt(0) && inputsOf(solution).pv.value.gt(0))
    return void result('interest', negated(call('CUMIPMT', i, count, pv, from, to, NOUGHT)));

  const pmt = working('Each payment, unrounded', negated(call('PMT', i, count, pv)), 'money');
  const owed = (payments: CellFormula): CellFormula => call('FV', i, payments, pmt, negated(pv));
  const repaid = minus(owed(minus(from, UNITY)), owed(to));
  result('pmt', pmt);
  result('interest', minus(times(plus(minus(to, from), UNITY), pmt), repaid));
  result('principal', repaid);
  result('balance', owed(to));
};

export const unrounded = (solution: Solution): Decimal => unroundedInterest(inputsOf(solution)).value;
