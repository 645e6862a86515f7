import { formatValue } from '../../numbers/format.ts';
import { howOften } from '../../inputs/frequencies.ts';
import type { Problem } from '../problem.ts';
import { asText, scaled, type Slip } from '../slip.ts';

const RATES = ['rate', 'fee'];

const inPeriods = ({ perYear }: Problem): boolean => perYear.gt(1);

/** In a model that sets continuous growth beside growth in steps, `n` belongs to the comparison alone. */
export const isContinuous = ({ solution }: Problem): boolean => 'periodic' in solution.results;

const compounded = (problem: Problem): string =>
  isContinuous(problem) ? 'continuously' : problem.shown('n');

export const ignoredFrequency: Slip = {
  id: 'ignored-frequency',
  applies: (problem) => problem.takes('n') && (problem.solution.texts.n !== '1' || isContinuous(problem)),
  work(problem) {
    const { redo, wrong, solveWith, given, pays, perYear, asks } = problem;
    if (isContinuous(problem)) return [wrong(solveWith({ n: '1' })?.results.periodic, 'rate')];
    if (!pays) return [redo({ n: '1' })];
    const yearly = redo({ n: '1', m: '1' });
    const lumped =
      asks === 'pmt'
        ? yearly && { ...yearly, value: yearly.value.div(perYear) }
        : redo({ n: '1', m: '1', pmt: asText(given('pmt').times(perYear)) });
    return [redo({ n: '1', m: asText(perYear) }), ...(asks === 'count' ? [] : [yearly, lumped])];
  },
  explain: (problem) =>
    `You worked as if interest were added once a year. Here it is compounded ${compounded(problem)}, and each addition starts earning at once.`,
};

export const rateNotDivided: Slip = {
  id: 'rate-not-divided',
  applies: (problem) => problem.takes('rate') && inPeriods(problem) && !isContinuous(problem),
  work(problem) {
    const { redo, given, perYear } = problem;
    const ownSchedule = given('n').gt(1) && !given('n').eq(perYear);
    return [
      redo({ ...scaled(problem, RATES, (rate) => rate.times(perYear)), n: asText(perYear) }),
      ownSchedule && redo(scaled(problem, RATES, (rate) => rate.times(given('n')))),
    ];
  },
  explain: ({ shown, period, perYear }) =>
    `You used ${shown('rate')} for every ${period}; one ${period} earns ${shown('rate')} ÷ ${perYear.toFixed()}.`,
};

export const yearsAsPeriods: Slip = {
  id: 'years-as-periods',
  applies: (problem) => problem.takes('years') && inPeriods(problem) && !isContinuous(problem),
  work(problem) {
    const { solveWith, wrong, given, perYear, takes } = problem;
    const shortened = solveWith({ years: asText(given('years').div(perYear)) });
    // Prices and taxes go by the year, so they may keep the full term while the interest does not.
    const interestAlone =
      (takes('inflation') || takes('tax')) &&
      solveWith({ ...scaled(problem, RATES, (rate) => rate.div(perYear)), n: '1', m: '1' });
    return [wrong(shortened?.answer, 'years'), interestAlone && wrong(interestAlone.answer, 'years')];
  },
  explain({ given, period, perYear, solution: { style } }) {
    const [years, periods] = [given('years'), given('years').times(perYear)].map((value) =>
      formatValue(value, 'number', style),
    );
    return `You counted ${years} ${period}s, but that is the number of years. There are ${perYear.toFixed()} × ${years} = ${periods} ${period}s.`;
  },
};

export const yearsAsPayments: Slip = {
  id: 'years-as-periods',
  applies: (problem) => problem.unit === 'count' && inPeriods(problem),
  work: ({ wrong, exact, perYear }) => [wrong(exact.div(perYear))],
  explain: ({ perYear }) =>
    `That is the time in years. There are ${perYear.toFixed()} payments in each of them.`,
};

export const periodsAsYears: Slip = {
  id: 'periods-as-years',
  applies: (problem) => problem.unit === 'years' && inPeriods(problem),
  work: ({ wrong, exact, perYear }) => [wrong(exact.times(perYear))],
  explain: ({ period, perYear }) =>
    `That is the number of ${period}s. Divide by ${perYear.toFixed()} to turn it into years.`,
};

export const mismatchedPeriods: Slip = {
  id: 'mismatched-periods',
  applies: ({ pays, takes, given, perYear }) => pays && takes('m') && !given('n').eq(perYear),
  work: ({ redo, perYear }) => [redo({ n: asText(perYear) })],
  explain: ({ shown, period }) =>
    `You compounded once for each payment, but interest is compounded ${shown('n')}. First find the rate for one ${period} that gives the same growth.`,
};

export const wrongFrequencies: Slip[] = ['2', '4', '12', '52', '360', '365', 'continuous'].map((n) => ({
  id: 'wrong-frequency',
  subtle: true,
  applies: ({ takes, solution: { texts }, pays, perYear }) =>
    takes('n') && texts.n !== n && (n !== '360' || texts.n === '365') && !(pays && asText(perYear) === n),
  work: ({ redo, perYear }) => [redo({ n, m: asText(perYear) })],
  explain: ({ shown, solution: { style } }) =>
    `That is the answer when interest is compounded ${howOften(n, style)}. Here it is compounded ${shown('n')}.`,
}));
