import type { Expression } from '../expression/tree.ts';
import { balanceAfter, lumpSum, span } from './periods.ts';
import { call, grouped, negated, onePlus, raised, type Terms, times } from './terms.ts';

/** The balance when tax leaves at each year's end, and again after any part-year. A loss earns no refund. */
function taxedBalance({ of, live, working, solution }: Terms, yearlyGain: string): string {
  const years = (solution.inputs.years as Expression).value;
  const losing = of('rate').startsWith('-');
  const kept = live ? `IF(${of('rate')}>0,1-${of('tax')},1)` : losing ? '1' : `1-${of('tax')}`;
  const share = working('Share of a gain that is kept', kept, 'percent');
  const gain = working('A year’s gain', yearlyGain, 'percent');
  const whole = live ? working('Whole years', `ROUNDDOWN(${of('years')},0)`) : years.floor().toFixed();
  const balance = call('FV', times(gain, share), whole, negated(of('pmt')), negated(of('pv')));
  if (!live && years.isInt()) return balance;
  const lastGain = `${raised(onePlus(gain), `${of('years')}-${grouped(whole)}`)}-1`;
  return times(balance, onePlus(times(lastGain, share)));
}

export function taxDrag(terms: Terms, yearlyGain: string): void {
  const { of, result } = terms;
  const taxed = result('taxed', taxedBalance(terms, yearlyGain));
  result('drag', `${result('untaxed', lumpSum(terms, of('rate'), of('n')))}-${taxed}`);
}

export function taxedAccounts(terms: Terms): void {
  const { of, result, working } = terms;
  const untaxed = working('If there were no tax', balanceAfter(terms, span(terms)), 'money');
  result('deferred', times(untaxed, `1-${of('taxLater')}`));
  result('roth', times(untaxed, `1-${of('tax')}`));
  result('taxable', times(taxedBalance(terms, of('rate')), `1-${of('tax')}`));
}
