import {
  type CellFormula,
  minus,
  negated,
  plus,
  times,
  timeValueCall,
  UNITY,
} from '../../export/cell-formula.ts';
import { balanceAfter, growthOver, span } from '../../export/periods.ts';
import { taxOnGain, wholeYears } from '../../export/tax.ts';
import type { Form, Terms } from '../../export/terms.ts';

/** The balance when tax leaves at each year's end, and again after any part-year. */
function taxedBalance(terms: Terms): CellFormula {
  const { of } = terms;
  const [kept, whole] = [minus(UNITY, taxOnGain(terms)), wholeYears(terms)];
  const balance = timeValueCall('FV', times(of('rate'), kept), whole, negated(of('pmt')), negated(of('pv')));
  const lastGain = minus(growthOver(of('rate'), UNITY, minus(of('years'), whole)), UNITY);
  return times(balance, plus(UNITY, times(lastGain, kept)));
}

export const form: Form = (terms) => {
  const { of, result, working } = terms;
  const untaxed = working('If there were no tax', balanceAfter(terms, span(terms)), 'money');
  result('deferred', times(untaxed, minus(UNITY, of('taxLater'))));
  result('roth', times(untaxed, minus(UNITY, of('tax'))));
  result('taxable', times(taxedBalance(terms), minus(UNITY, of('tax'))));
};
