import { ratePerPayment } from '../../finance/growth.ts';
import type { Named } from '../../expression/tree.ts';
import type { Frequency } from '../../inputs/frequencies.ts';
import { type Decimal, ONE } from '../../numbers/decimal.ts';
import { inline } from '../../working/step.ts';
import type { Problem } from '../problem.ts';
import type { Slip } from '../slip.ts';

/** A sum today that payments pay off. */
export const isDebt = ({ solution, pays, asks }: Problem): boolean =>
  pays && solution.model.timeValue?.side === 'borrowing' && ['pmt', 'count', 'rate'].includes(asks);

function paymentRate({ solution }: Problem): Decimal {
  const { rate, n, m } = solution.inputs as { rate: Named; n: Frequency; m: Named };
  return ratePerPayment(inline, rate, n, m).value;
}

export const wrongTiming: Slip = {
  id: 'wrong-timing',
  applies: (problem) =>
    problem.pays && (problem.takes('timing') || (isDebt(problem) && problem.asks === 'pmt')),
  work(problem) {
    const { takes, redo, wrong, exact, solution } = problem;
    if (!takes('timing')) return [wrong(exact.div(paymentRate(problem).plus(1)))];
    return [redo({ timing: solution.texts.timing === 'begin' ? 'end' : 'begin' })];
  },
  explain: ({ solution, period }) =>
    solution.texts.timing === 'begin'
      ? `You put each payment at the end of its ${period}. These come at the start, a whole ${period} sooner; on a calculator, that is BEGIN mode.`
      : `You put each payment at the start of its ${period}, and these come at the end. On a calculator, check that BEGIN mode is off.`,
};

export const depositsOnly: Slip = {
  id: 'deposits-only',
  applies: ({ pays, takes }) => pays && takes('rate'),
  work: ({ wrong, solveWith, solution }) => [
    wrong(solveWith({ rate: '0' })?.answer, 'rate'),
    wrong(solution.results.deposits, 'rate'),
  ],
  explain: (problem) =>
    isDebt(problem)
      ? 'That pays back only what was borrowed. Part of every payment goes on interest.'
      : problem.asks === 'pv'
        ? 'That counts every payment at its face value. Interest makes a payment worth more or less according to when it comes.'
        : 'That counts only the money paid in, as if there were no interest. Each payment counts for more the earlier it is made.',
};

export const interestOnlyPayment: Slip = {
  id: 'interest-only',
  applies: (problem) => isDebt(problem) && problem.asks === 'pmt',
  work: (problem) => [problem.wrong(problem.given('pv').times(paymentRate(problem)))],
  explain: ({ period }) =>
    `That is only the first ${period}’s interest, so the debt would never fall. The payment must repay some of the loan as well.`,
};

export const flatRate: Slip = {
  id: 'simple-interest',
  applies: (problem) => isDebt(problem) && problem.asks === 'rate',
  work({ wrong, given, perYear }) {
    const paid = given('pmt').times(perYear).times(given('years')).plus(given('fv'));
    return [wrong(paid.div(given('pv')).minus(1).div(given('years')).times(100), 'pmt')];
  },
  explain: () =>
    'That is the flat rate: the interest spread over the whole loan for the whole time. The debt shrinks as you pay, so the true rate is higher.',
};

export const partPayment: Slip = {
  id: 'part-payment',
  applies: (problem) => isDebt(problem) && problem.asks === 'count',
  work(problem) {
    const i = paymentRate(problem);
    const left = ONE.minus(problem.given('pv').times(i).div(problem.given('pmt')));
    const smooth = left.ln().neg().div(i.plus(1).ln());
    return [problem.wrong(smooth)];
  },
  subtle: true,
  explain: () =>
    'That is the formula’s figure before rounding. Payments come whole, so the part at the end is one more, smaller, payment.',
};

export const leftOutStart: Slip = {
  id: 'left-out-start',
  applies: (problem) => problem.pays && problem.given('pv').gt(0) && !isDebt(problem),
  work: ({ wrong, solveWith }) => [wrong(solveWith({ pv: '0' })?.answer, 'pv')],
  explain: ({ shown }) =>
    `You left out the ${shown('pv')} that is there at the start. It grows alongside the payments.`,
};

export const leftOutDeposits: Slip = {
  id: 'left-out-deposits',
  applies: (problem) =>
    problem.given('pmt').gt(0) &&
    (problem.given('pv').gt(0) || problem.asks === 'pv') &&
    problem.solution.model.inputs.pmt?.fallback === '0',
  work: ({ wrong, solveWith }) => [wrong(solveWith({ pmt: '0' })?.answer, 'pmt')],
  explain: ({ shown }) => `You left out the regular payments of ${shown('pmt')}.`,
};
