import { add, divide, literal, multiply, subtract } from '../../expression/tree.ts';
import { isCheckable } from '../check-step.ts';
import type { Problem } from '../problem.ts';
import { periodCount, type Slip } from '../slip.ts';

const BALANCES = ['fv', 'taxed', 'real', 'deferred'];
const MOST_STEPS = 20;

export const interestOnly: Slip = {
  id: 'interest-only',
  applies: ({ asks, solution }) => asks === solution.asked.name && (BALANCES.includes(asks) || asks === 'pv'),
  work({ asks, wrong, given, input, result, answer, exact }) {
    if (asks === 'pv') return [wrong(result('discount'))];
    return [
      wrong(result('interest')),
      given('pv').gt(0) && exact.gt(given('pv')) && wrong(subtract(answer, input('pv'))),
    ];
  },
  explain: ({ asks }) =>
    asks === 'pv'
      ? 'That is the interest. Give the amount that is needed today.'
      : 'That is only the interest or gain. Give the whole balance at the end.',
};

export const startAddedAgain: Slip = {
  id: 'start-added-again',
  rarity: 'usual',
  applies: ({ asks, given }) => BALANCES.includes(asks) && given('pv').gt(0),
  work: ({ wrong, answer, input }) => [wrong(add(answer, input('pv')))],
  explain: () =>
    'You added the starting amount at the end. The formula already includes it, so leave that step out.',
};

export const paymentForAnotherTime: Slip = {
  id: 'wrong-unit',
  rarity: 'usual',
  applies: ({ asks }) => asks === 'pmt',
  work(problem) {
    const { wrong, answer, perYear } = problem;
    const other = perYear.gt(1) ? multiply(answer, literal(perYear)) : divide(answer, 12);
    return [wrong(other), wrong(multiply(answer, periodCount(problem)))];
  },
  explain: ({ period }) =>
    `That is the right payment, counted over a different length of time. Give the payment for one ${period}.`,
};

/** Each side result is the right answer to another question. A quiet one is not on the card, so it is less often mixed up. */
export function otherResults({ solution: { model, results }, asks, unit }: Problem): Slip[] {
  return Object.entries(model.results)
    .filter(([name, result]) => name !== asks && result.unit === unit && !results[name]?.isZero())
    .map(([name, { label, quiet }]) => ({
      id: 'other-result',
      rarity: quiet ? 'usual' : undefined,
      work: ({ wrong, result }) => [wrong(result(name))],
      explain: () =>
        `That is the right figure for “${label}”, but the question asks for “${model.results[asks]?.label}”.`,
    }));
}

export function earlierSteps(problem: Problem): Slip[] {
  return [...problem.steps.entries()]
    .slice(-MOST_STEPS, -1)
    .filter(([, step]) => isCheckable(step))
    .map(([index, step]) => ({
      id: 'stopped-early',
      rarity: 'usual',
      work: (on) => [on === problem && { value: step.value, working: step, step: index + 1 }],
      explain: () =>
        `That is the result of step ${index + 1}, “${step.label}”. It is right so far: go on with the next step.`,
    }));
}
