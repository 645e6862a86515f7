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
    return `You put ${whole} into the formula for ${shown(name)}. Per cent means hundredths, so use ${decimal}.`;
  },
};

export const leftAsDecimal: Slip = {
  id: 'percent-as-number',
  applies: ({ unit }) => unit === 'percent',
  work: ({ wrong, exact }) => [wrong(exact.div(100))],
  explain: () => 'That is the rate as a decimal. Multiply by 100 to give it as a percentage.',
};

export const ratePerPeriod: Slip = {
  id: 'rate-per-period',
  applies: ({ asks, perYear }) => asks === 'rate' && perYear.gt(1),
  work: ({ wrong, exact, perYear }) => [wrong(exact.div(perYear))],
  explain: ({ period, perYear }) =>
    `That is the rate for one ${period}. Multiply by ${perYear.toFixed()} for the yearly rate.`,
};

export const keptTheOne: Slip = {
  id: 'kept-the-one',
  applies: ({ asks, perYear }) => asks === 'apy' || (asks === 'rate' && perYear.eq(1)),
  work: ({ wrong, exact }) => [wrong(exact.plus(100))],
  explain: () =>
    'That is the whole of a year’s growth factor. Take away the 1 you started with to leave the rate.',
};

export const totalGrowth: Slip = {
  id: 'total-growth',
  applies: ({ asks, takes, pays }) => asks === 'rate' && takes('fv') && takes('years') && !pays,
  work: ({ wrong, given }) => [wrong(given('fv').div(given('pv')).minus(1).times(100), 'years')],
  explain: ({ shown }) =>
    `That is the growth over the whole ${shown('years')}. The question asks for one year’s.`,
};

export const CONVERTED_BACKWARDS =
  'You converted the wrong way. The APY includes interest on interest, so it is the larger of the two rates.';
