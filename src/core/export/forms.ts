import type { Solution } from '../working/solution.ts';
import { balanceAfter, clock, lumpSum, span, yearlyRate } from './periods.ts';
import { taxedAccounts, taxDrag } from './taxed.ts';
import { grouped, onePlus, over, raised, type Terms, times } from './terms.ts';
import { answerFormula } from './time-value.ts';

/** Writes a model's answer, and any of its side results, as spreadsheet formulas. */
export type Form = (terms: Terms) => void;

const simple = ({ of }: Terms): string => times(of('pv'), onePlus(times(of('rate'), of('years'))));

/** EFFECT and NOMINAL refuse a rate of zero or less, and have no continuous form. */
const suitsEffect = ({ of, live }: Terms, rate: string): boolean =>
  !live && of('n') !== 'continuous' && parseFloat(of(rate)) > 0;

function yearlyGain({ of }: Terms): string {
  const [rate, n] = [of('rate'), of('n')];
  if (n === '1') return rate;
  return `${n === 'continuous' ? `EXP(${rate})` : raised(onePlus(over(rate, n)), n)}-1`;
}

/** The models that one time-value function does not answer. */
const OWN_FORMS: Record<string, Form> = {
  'simple-interest': (terms) =>
    terms.result('interest', `${terms.result('fv', simple(terms))}-${terms.of('pv')}`),
  'simple-principal': ({ of, result }) =>
    result('pv', over(of('fv'), onePlus(times(of('rate'), of('years'))))),
  'simple-rate': ({ of, result }) => result('rate', over(`${of('fv')}/${of('pv')}-1`, of('years'))),
  'simple-time': ({ of, result }) => result('years', over(`${of('fv')}/${of('pv')}-1`, of('rate'))),
  'simple-vs-compound'(terms) {
    const added = terms.result('simple', simple(terms));
    const multiplied = terms.result('compound', lumpSum(terms, terms.of('rate'), terms.of('n')));
    terms.result('advantage', `${multiplied}-${added}`);
  },
  apy: (terms) =>
    terms.result(
      'apy',
      suitsEffect(terms, 'rate') ? `EFFECT(${terms.of('rate')},${terms.of('n')})` : yearlyGain(terms),
    ),
  apr(terms) {
    const [apy, n] = [terms.of('apy'), terms.of('n')];
    terms.result('rate', suitsEffect(terms, 'apy') ? `NOMINAL(${apy},${n})` : yearlyRate(apy, { n, m: '1' }));
  },
  inflation(terms) {
    const { of, result, working } = terms;
    const balance = working('Balance, unrounded', lumpSum(terms, of('rate'), of('n')), 'money');
    result('fv', balance);
    result('real', over(balance, raised(onePlus(of('inflation')), of('years'))));
  },
  'tax-drag': (terms) => taxDrag(terms, yearlyGain(terms)),
  accounts: taxedAccounts,
  fees(terms) {
    const { of, result, working } = terms;
    const gross = result('gross', balanceAfter(terms, span(terms)));
    const slowed = working('Rate after the fee', `${of('rate')}-${grouped(of('fee'))}`, 'percent');
    result('cost', `${gross}-${result('net', balanceAfter(terms, span(terms, slowed)))}`);
  },
};

/** What a future value is made of, or is compared with. */
function sideResults(terms: Terms, fv: string): void {
  const { of, result, solution } = terms;
  const has = (name: string): boolean => name in solution.model.results;
  if (has('deposits')) {
    const deposits = result('deposits', times(of('pmt'), span(terms).count));
    result('interest', `${fv}-${deposits}${of('pv') === '0' ? '' : `-${of('pv')}`}`);
  }
  if (has('gain')) result('gain', `${fv}-${result('yearly', lumpSum(terms, of('rate'), '1'))}`);
  if (has('gap')) result('gap', `${fv}-${result('periodic', lumpSum(terms, of('rate'), clock(terms).n))}`);
}

export function formOf(solution: Solution): Form | undefined {
  const question = solution.model.timeValue;
  if (!question) return OWN_FORMS[solution.model.id];
  return (terms) => {
    const answer = terms.result(question.unknown, answerFormula(terms, question));
    if (question.unknown === 'fv') sideResults(terms, answer);
  };
}
