import { add, literal, multiply, power, subtract } from '../../expression/tree.ts';
import { howOften } from '../../inputs/frequencies.ts';
import { round } from '../../numbers/decimal.ts';
import type { Problem } from '../problem.ts';
import { rework } from '../rework.ts';
import { asText, type Slip } from '../slip.ts';
import { isDebt } from './payments.ts';
import { compounded, isContinuous, withCompounding } from './periods.ts';

export const effectiveRate: Slip = {
  id: 'ignored-frequency',
  applies: ({ pays, takes, perYear, solution }) =>
    pays && takes('n') && takes('m') && perYear.gt(1) && solution.texts.n !== '1',
  work: (problem) => [withCompounding(problem, '1')],
  convention: true,
  switches: true,
  explain: ({ shown }) =>
    `That treats ${shown('rate') || 'the rate'} as the growth in a whole year (an effective rate), as lenders in the UK and the EU do. Here it is compounded ${shown('n')}.`,
};

export const mismatchedPeriods: Slip = {
  id: 'mismatched-periods',
  applies: ({ pays, takes, given, perYear }) => pays && takes('n') && takes('m') && !given('n').eq(perYear),
  work: ({ redo, perYear }) => [redo({ n: asText(perYear) })],
  convention: true,
  switches: true,
  explain: ({ shown, period }) =>
    `That compounds once for each payment, as many books and US lenders do. Here interest is compounded ${shown('n')}, so first find the rate for one ${period} that gives the same growth.`,
};

const isCanadian = (problem: Problem, n: string): boolean =>
  n === '2' && isDebt(problem) && problem.perYear.gt(2);

export const otherFrequencies: Slip[] = ['2', '4', '12', '52', '365', '360', 'continuous'].map((n) => ({
  id: 'wrong-frequency',
  subtle: true,
  switches: true,
  convention: (problem) => n === '360' || isCanadian(problem, n),
  applies: (problem) =>
    problem.takes('n') &&
    (isContinuous(problem) ? n !== 'continuous' : problem.solution.texts.n !== n) &&
    !(problem.pays && asText(problem.perYear) === n),
  work: (problem) => [withCompounding(problem, n)],
  explain: (problem) =>
    `That is the answer when interest is compounded ${howOften(n, problem.solution.style)}${isCanadian(problem, n) ? ', as on a Canadian mortgage' : ''}. Here it is compounded ${compounded(problem)}.`,
}));

export const bankersYear: Slip = {
  id: 'day-count',
  applies: ({ solution }) => solution.texts.years?.endsWith('d') ?? false,
  work: ({ wrong, answer }) => [
    wrong(
      rework(answer, (node) => node.kind === 'literal' && !node.unit && node.value.eq(365) && literal(360)),
      'years',
    ),
  ],
  convention: true,
  explain: () => 'That counts 360 days in a year, as some banks and books do. Here a year has 365 days.',
};

export const simplePartPeriod: Slip = {
  id: 'part-period',
  applies: ({ pays, given, perYear }) => !pays && !round(given('years').times(perYear), 20).isInt(),
  work({ takes, redo, wrong, answer, solution }) {
    if (takes('part')) return [redo({ part: solution.texts.part === 'simple' ? 'power' : 'simple' })];
    const split = rework(answer, (node) => {
      if (
        node.kind !== 'binary' ||
        node.operator !== '^' ||
        node.right.value.isInt() ||
        node.right.value.lt(1)
      )
        return undefined;
      const whole = node.right.value.floor();
      const part = multiply(subtract(node.left, 1), literal(node.right.value.minus(whole)));
      return multiply(power(node.left, literal(whole)), add(1, part));
    });
    return [wrong(split, 'years')];
  },
  convention: true,
  switches: true,
  explain: ({ period, solution }) =>
    solution.texts.part === 'simple'
      ? `That compounds the last part of a ${period} too, as many books do. Here that part earns simple interest.`
      : `That pays simple interest for the last part of a ${period}, as many banks and schoolbooks do. Here that part is compounded too.`,
};

const MOST_PERIODS = 40_000;

/** A bank credits whole cents, so its statement drifts a little from the formula. */
export const roundedEachPeriod: Slip = {
  id: 'rounded-each-period',
  subtle: true,
  convention: true,
  applies: (problem) =>
    problem.asks === 'fv' &&
    problem.solution.model.timeValue !== undefined &&
    !isContinuous(problem) &&
    problem.given('n').eq(problem.perYear),
  work({ solution, given, perYear, wrong }) {
    const periods = round(given('years').times(perYear), 20);
    if (!periods.isInt() || periods.gt(MOST_PERIODS)) return [];
    const pmt = solution.model.timeValue?.side === 'borrowing' ? given('pmt').neg() : given('pmt');
    let balance = given('pv');
    for (let left = periods.toNumber(); left > 0; left--) {
      const earning = solution.texts.timing === 'begin' ? balance.plus(pmt) : balance;
      balance = balance
        .plus(pmt)
        .plus(round(earning.times(given('rate')).div(perYear), solution.style.cents));
    }
    return [wrong(balance, 'rate')];
  },
  explain: ({ period }) =>
    `That rounds each ${period}’s interest before it is added, as a bank statement does. The formula rounds only once, at the end.`,
};
