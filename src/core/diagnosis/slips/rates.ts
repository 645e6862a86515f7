import { add, divide, inPercent, literal, subtract } from '../../expression/tree.ts';
import { formatValue } from '../../numbers/format.ts';
import { scaled, type Slip } from '../slip.ts';

export const percentAsNumber: Slip = {
  id: 'percent-as-number',
  applies: ({ takes }) => takes('rate') || takes('apy'),
  work(problem) {
    const undivided = (names: string[]): ReturnType<typeof problem.redo> =>
      problem.redo(scaled(problem, names, (percent) => percent.times(100)));
    const others = problem.takes('inflation') || problem.takes('fee');
    return [undivided(['rate', 'apy']), others && undivided(['rate', 'inflation', 'fee'])];
  },
  explain({ takes, given, shown, solution: { style } }) {
    const name = takes('rate') ? 'rate' : 'apy';
    const [whole, decimal] = [given(name).times(100), given(name)].map((value) =>
      formatValue(value, 'number', style, value.dp()),
    );
    return `You put ${whole} into the formula for ${shown(name)}. Percent means hundredths, so use ${decimal}.`;
  },
};

export const leftAsDecimal: Slip = {
  id: 'percent-as-number',
  applies: ({ unit }) => unit === 'percent',
  work: ({ wrong, answer }) => [wrong(divide(answer, 100))],
  explain: () => 'That is the rate as a decimal. Multiply by 100 to give it as a percentage.',
};

export const ratePerPeriod: Slip = {
  id: 'rate-per-period',
  applies: ({ asks, perYear }) => asks === 'rate' && perYear.gt(1),
  work: ({ wrong, answer, perYear }) => [wrong(divide(answer, literal(perYear)))],
  explain: ({ period, perYear }) =>
    `That is the rate for one ${period}. Multiply by ${perYear.toFixed()} for the yearly rate.`,
};

export const keptTheOne: Slip = {
  id: 'kept-the-one',
  applies: ({ asks, perYear }) => asks === 'apy' || (asks === 'rate' && perYear.eq(1)),
  work: ({ wrong, answer }) => [wrong(add(answer, 100))],
  explain: () => 'That is the growth factor for one year. Subtract 1, which is 100%, to get the rate.',
};

export const totalGrowth: Slip = {
  id: 'total-growth',
  applies: ({ asks, takes, pays }) => asks === 'rate' && takes('fv') && takes('years') && !pays,
  work: ({ wrong, input }) => [wrong(inPercent(subtract(divide(input('fv'), input('pv')), 1)), 'years')],
  explain: ({ shown }) => `That is the growth over the whole ${shown('years')}. Find the rate for one year.`,
};

export const CONVERTED_BACKWARDS =
  'You converted the wrong way. The APY includes interest on interest, so it is the larger of the two rates.';
