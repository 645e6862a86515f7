import { call, minus, negated, NOUGHT, times, UNITY } from '../../export/cell-formula.ts';
import { growthOver } from '../../export/periods.ts';
import type { Form } from '../../export/terms.ts';

export const form: Form = ({ of, result }) => {
  const [pv, rate, years] = [of('pv'), of('rate'), of('years')];
  const fv = result('fv', times(pv, growthOver(negated(rate), of('n'), years)));
  result('lost', minus(pv, fv));
  result('straight', call('MAX', NOUGHT, times(pv, minus(UNITY, times(rate, years)))));
};
