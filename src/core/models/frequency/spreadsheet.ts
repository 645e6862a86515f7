import { minus, times, UNITY } from '../../export/cell-formula.ts';
import { growthOver } from '../../export/periods.ts';
import type { Form } from '../../export/terms.ts';
import { timeValueForm } from '../../export/time-value.ts';

export const form: Form = (terms) => {
  const { of, result } = terms;
  const fv = timeValueForm(terms, { unknown: 'fv', side: 'saving' });
  result('gain', minus(fv, result('yearly', times(of('pv'), growthOver(of('rate'), UNITY, of('years'))))));
};
