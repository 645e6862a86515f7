import type { Problem } from '../problem.ts';
import type { Slip } from '../slip.ts';

const BALANCES = ['fv', 'taxed', 'real', 'deferred'];

export const wrongSign: Slip = {
  id: 'wrong-sign',
  work: ({ wrong, exact }) => [wrong(exact.neg())],
  explain: ({ unit, exact }) =>
    unit === 'money' && exact.gt(0)
      ? 'The size is right, but not the sign. Spreadsheets and calculators put a minus on money going the other way; here amounts are positive.'
      : `The size is right, but not the sign: this answer is ${exact.gt(0) ? 'above' : 'below'} zero.`,
};

export const interestOnly: Slip = {
  id: 'interest-only',
  applies: ({ asks }) => BALANCES.includes(asks) || asks === 'pv',
  work({ asks, wrong, given, solution: { results, answer } }) {
    if (asks === 'pv') return [wrong(results.discount)];
    return [wrong(results.interest), given('pv').gt(0) && wrong(answer.minus(given('pv')))];
  },
  explain: ({ asks }) =>
    asks === 'pv'
      ? 'That is the part that interest supplies. The question asks for the rest: what is needed today.'
      : 'That is only what was added along the way. The question asks for the whole balance at the end.',
};

/** Each side result is the right answer to another question. A quiet one is not on the card to be mixed up. */
export function otherResults({ solution: { model, results }, asks, unit }: Problem): Slip[] {
  return Object.entries(model.results)
    .filter(([name, result]) => name !== asks && !result.quiet && result.unit === unit)
    .map(([name, { label }]) => ({
      id: 'other-result',
      work: ({ wrong }) => [wrong(results[name])],
      explain: () =>
        `That is the right figure for “${label}”, but the question asks for “${model.results[asks]?.label}”.`,
    }));
}
