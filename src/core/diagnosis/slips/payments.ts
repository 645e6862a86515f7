import { add, divide, inPercent, multiply, subtract } from '../../expression/tree.ts';
import { SYMBOLS } from '../../expression/symbols.ts';
import type { Problem } from '../problem.ts';
import { periodCount, periodRate, type Slip } from '../slip.ts';

/** A sum today that payments pay off. */
export const isDebt = ({ solution: { model, asked }, pays }: Problem): boolean =>
  pays && model.timeValue?.side === 'borrowing' && asked.name !== 'pv';

export const depositsOnly: Slip = {
  id: 'deposits-only',
  applies: ({ pays, takes }) => pays && takes('rate'),
  work: ({ wrong, solveWith, result }) => [
    wrong(solveWith({ rate: '0' }), 'rate'),
    wrong(result('deposits'), 'rate'),
  ],
  explain: (problem) =>
    isDebt(problem)
      ? 'That leaves out the interest. Part of every payment is interest, so use the formula with the rate in it.'
      : problem.asks === 'pv'
        ? 'That adds up the payments with no interest. A later payment is worth less today, so discount each one.'
        : 'That counts only the money paid in, with no interest. Each deposit also earns interest, so use the formula with the rate in it.',
};

export const interestOnlyPayment: Slip = {
  id: 'interest-only',
  applies: (problem) => isDebt(problem) && problem.asks === 'pmt',
  work: (problem) => [problem.wrong(multiply(problem.input('pv'), periodRate(problem)))],
  explain: ({ period }) =>
    `That is only the first ${period}’s interest, so the debt would never fall. A formula also gives this when its number of payments is far too large. Check that number, and use the whole loan formula.`,
};

export const flatRate: Slip = {
  id: 'simple-interest',
  applies: (problem) => isDebt(problem) && problem.asks === 'rate',
  work(problem) {
    const { wrong, input, given } = problem;
    const level = multiply(input('pmt'), periodCount(problem));
    const interest = subtract(given('fv').isZero() ? level : add(level, input('fv')), input('pv'));
    return [wrong(inPercent(divide(interest, multiply(input('pv'), input('years')))), 'pmt')];
  },
  explain: () =>
    'That is the flat rate, which counts interest on the whole loan for the whole time. The debt falls as you pay, so find the rate at which the payments are worth the loan.',
};

export const partPayment: Slip = {
  id: 'part-payment',
  applies: (problem) => isDebt(problem) && problem.asks === 'count',
  work: ({ wrong, steps }) => [wrong(steps.find(({ symbol }) => symbol === SYMBOLS.count))],
  explain: () =>
    'That is the formula’s figure before rounding. The part at the end is one more payment, so round up.',
};

export const leftOutStart: Slip = {
  id: 'left-out-start',
  applies: (problem) => problem.pays && problem.given('pv').gt(0) && !isDebt(problem),
  work: ({ wrong, solveWith }) => [wrong(solveWith({ pv: '0' }), 'pv')],
  explain: ({ shown }) =>
    `You left out the ${shown('pv')} that is there at the start. Include it: it also earns interest.`,
};

export const leftOutDeposits: Slip = {
  id: 'left-out-deposits',
  applies: ({ given, asks, solution }) =>
    given('pmt').gt(0) &&
    (given('pv').gt(0) || asks === 'pv') &&
    (solution.model.inputs.pmt?.fallback === '0' || asks === 'fv'),
  work: ({ wrong, solveWith }) => [wrong(solveWith({ pmt: '0' }), 'pmt')],
  explain: ({ shown }) =>
    `You left out the regular payments of ${shown('pmt')}. Include them and their interest.`,
};
