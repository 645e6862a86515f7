import { divide, literal, multiply } from '../../expression/tree.ts';
import { howOften } from '../../inputs/frequencies.ts';
import { formatValue } from '../../numbers/format.ts';
import type { Problem, Wrong } from '../problem.ts';
import { workingOf } from '../result-working.ts';
import { asText, scaled, type Slip } from '../slip.ts';

const RATES = ['rate', 'fee'];

const inPeriods = ({ perYear }: Problem): boolean => perYear.gt(1);

/** In a model that sets continuous growth beside growth in steps, `n` belongs to the comparison alone. */
export const isContinuous = ({ solution, asks }: Problem): boolean =>
  solution.model.timeValue?.fixed?.n === 'continuous' && asks === solution.asked.name;

export const compounded = (problem: Problem): string =>
  isContinuous(problem) ? 'continuously' : problem.shown('n');

/** The problem at another compounding, with its payments as they were. */
export function withCompounding(problem: Problem, n: string): Wrong | undefined {
  const { redo, wrong, solveWith, pays, perYear } = problem;
  if (!isContinuous(problem)) return redo({ n, ...(pays && { m: asText(perYear) }) });
  const redone = solveWith({ n });
  return wrong(redone && workingOf(redone, 'periodic'), 'rate');
}

export const ignoredFrequency: Slip = {
  id: 'ignored-frequency',
  applies: (problem) => problem.takes('n') && (problem.solution.texts.n !== '1' || isContinuous(problem)),
  work(problem) {
    const { redo, wrong, given, pays, perYear, asks, takes } = problem;
    if (!pays || !takes('m') || perYear.eq(1)) return [withCompounding(problem, '1')];
    if (asks === 'count') return [];
    const yearly = redo({ n: '1', m: '1' });
    const lumped =
      asks === 'pmt'
        ? wrong(yearly?.working && divide(yearly.working, literal(perYear)), 'rate')
        : redo({ n: '1', m: '1', pmt: asText(given('pmt').times(perYear)) });
    return [yearly, lumped];
  },
  explain: (problem) =>
    `You added the interest once a year. Here it is compounded ${compounded(problem)}, so ${
      compounded(problem) === 'continuously'
        ? 'use the formula with e'
        : `use the rate for one ${problem.period} and the number of ${problem.period}s`
    }.`,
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
    return [wrong(shortened, 'years'), wrong(interestAlone, 'years')];
  },
  explain({ given, period, perYear, solution: { style } }) {
    const [years, periods] = [given('years'), given('years').times(perYear)].map((value) =>
      formatValue(value, 'number', style),
    );
    return `You counted ${years} ${period}s, but that is the number of years. Use ${perYear.toFixed()} × ${years} = ${periods} ${period}s.`;
  },
};

export const yearsAsPayments: Slip = {
  id: 'years-as-periods',
  applies: (problem) => problem.unit === 'count' && inPeriods(problem),
  work: ({ wrong, answer, perYear }) => [wrong(divide(answer, literal(perYear)))],
  explain: ({ perYear }) =>
    `That is the time in years. Multiply by ${perYear.toFixed()} for the number of payments.`,
};

export const periodsAsYears: Slip = {
  id: 'periods-as-years',
  applies: (problem) => problem.unit === 'years' && inPeriods(problem),
  work: ({ wrong, answer, perYear, steps }) => [
    wrong(
      steps.find(({ value }) => value.div(perYear).eq(answer.value)) ?? multiply(answer, literal(perYear)),
    ),
  ],
  explain: ({ period, perYear }) =>
    `That is the number of ${period}s. Divide by ${perYear.toFixed()} to turn it into years.`,
};

/** Yearly compounding leaves no n in the working for a rule to change. */
export const yearsAsFrequency: Slip = {
  id: 'wrong-input',
  rarity: 'usual',
  subtle: true,
  applies: ({ given }) => given('n').eq(1) && given('years').gt(1) && given('years').isInt(),
  work: (problem) => [withCompounding(problem, asText(problem.given('years')))],
  explain: () => 'You used the number of years as n, the number of compoundings in a year. Here n is 1.',
};

export const otherPaymentFrequencies: Slip[] = ['1', '4', '12', '26', '52'].map((m) => ({
  id: 'payment-frequency',
  rarity: 'usual',
  switches: true,
  applies: ({ pays, takes, perYear }) => pays && takes('m') && !perYear.eq(m),
  work: ({ redo }) => [redo({ m })],
  explain: ({ perYear, solution: { style } }) =>
    `That is the answer when payments are made ${howOften(m, style)}. Here they are made ${howOften(asText(perYear), style)}, so count them again.`,
}));
