import { add, divide, type Expression, literal, multiply, subtract } from '../../expression/tree.ts';
import { Decimal } from '../../numbers/decimal.ts';
import type { CalculatorFix } from '../diagnosis.ts';
import type { Problem } from '../problem.ts';
import { asText, scaled, type Slip } from '../slip.ts';
import { factorsOf, hasFactors } from './formulas.ts';

const isInAdvance = ({ solution }: Problem): boolean => solution.texts.timing === 'begin';

export const wrongTiming: Slip = {
  id: 'wrong-timing',
  applies: ({ pays, takes }) => pays && takes('timing'),
  work: (problem) => [problem.redo({ timing: isInAdvance(problem) ? 'end' : 'begin' })],
  switches: true,
  explain: (problem) =>
    isInAdvance(problem)
      ? `You put each payment at the end of its ${problem.period}. These come at the start, so use BGN mode on a calculator.`
      : `You put each payment at the start of its ${problem.period}. These come at the end, so use END mode on a calculator.`,
  keys: (problem) => [
    {
      calculator: 'BA II Plus',
      keys: `2ND BGN, then 2ND SET until it shows ${isInAdvance(problem) ? 'BGN' : 'END'}, then 2ND QUIT`,
    },
    {
      calculator: 'TI-84',
      keys: `in TVM Solver, choose ${isInAdvance(problem) ? 'BEGIN' : 'END'} on the last line`,
    },
  ],
};

const setPerYear = (count: string): CalculatorFix[] => [
  { calculator: 'BA II Plus', keys: `2ND P/Y, ${count}, ENTER, 2ND QUIT` },
  { calculator: 'TI-84', keys: `in TVM Solver, set P/Y and C/Y to ${count}` },
];

const hasTimeValueKeys = ({ solution: { model, texts } }: Problem): boolean =>
  model.timeValue !== undefined &&
  'n' in model.inputs &&
  (model.timeValue.fixed?.n ?? texts.n) !== 'continuous';

/** The problem as a calculator with P/Y = 12 takes it, when N and the rate were keyed for one period. */
function atTwelve(problem: Problem): ReturnType<Problem['redo']>[] {
  const { redo, wrong, takes, given, perYear, unit } = problem;
  const redone = redo({
    ...scaled(problem, ['rate'], (rate) => rate.div(perYear)),
    ...(takes('years') && { years: `${asText(given('years').times(perYear))}m` }),
    n: '12',
    m: '12',
  });
  // It gives N, which is then read as the periods of the question.
  return [
    unit === 'years' && redone?.working
      ? wrong(multiply(redone.working, literal(new Decimal(12).div(perYear))), 'rate')
      : redone,
  ];
}

export const twelveAYear: Slip = {
  id: 'payments-per-year',
  applies: (problem) => hasTimeValueKeys(problem) && problem.perYear.eq(1),
  work: atTwelve,
  explain: () =>
    'Your calculator is set to 12 payments a year, so it treats each year as a month. Set P/Y to 1 and work it again.',
  keys: () => setPerYear('1'),
};

export const dividedTwice: Slip = {
  ...twelveAYear,
  rarity: 'usual',
  applies: (problem) => hasTimeValueKeys(problem) && problem.perYear.gt(1) && problem.takes('rate'),
  explain: ({ period }) =>
    `You divided the rate twice: the rate for one ${period} was divided by 12 again, as a calculator does when P/Y is 12. Set P/Y to 1 and work it again.`,
};

export const twelveForOtherPeriods: Slip = {
  ...twelveAYear,
  rarity: 'usual',
  applies: (problem) =>
    hasTimeValueKeys(problem) && problem.takes('years') && problem.perYear.gt(1) && !problem.perYear.eq(12),
  work: ({ redo, given, perYear }) =>
    [given('years').times(perYear), given('years')].map((count) =>
      redo({ years: `${asText(count)}m`, n: '12', m: '12' }),
    ),
  explain: ({ perYear, period }) =>
    `Your calculator is set to 12 payments a year, so it uses the rate for one month. Set P/Y to ${perYear.toFixed()}, and give N in ${period}s.`,
  keys: ({ perYear }) => setPerYear(perYear.toFixed()),
};

const REGISTERS = ['pv', 'pmt', 'fv'] as const;
type Register = (typeof REGISTERS)[number];
const USUAL_LEFT_OVERS = [1, 100, 1000];
const RARE_LEFT_OVERS = [10, 50, 200, 500, 2000, 5000, 10_000, 20_000, 50_000, 100_000, 1_000_000];

/** What an amount in one register is worth in another. */
function moved(problem: Problem, amount: Expression, from: Register, to: Register): Expression[] {
  const { growth, present, future, rate } = factorsOf(problem);
  if (from !== 'pmt' && to !== 'pmt') return [(to === 'fv' ? multiply : divide)(amount, growth)];
  const factor = from === 'fv' || to === 'fv' ? future : present;
  const early = multiply(factor, add(1, rate));
  const factors = isInAdvance(problem) ? [early] : problem.pays ? [factor] : [factor, early];
  return factors.map((each) => (from === 'pmt' ? multiply : divide)(amount, each));
}

/** A value in a register that the question does not use: a round one from before, or one of its own amounts. */
export function leftOverValues(problem: Problem): Slip[] {
  const { asks, given, money } = problem;
  const unknown = REGISTERS.find((name) => name === asks);
  if (!unknown || !hasTimeValueKeys(problem) || !hasFactors(problem)) return [];
  const own = REGISTERS.map(given).filter((amount) => !amount.isZero());
  const amounts = [...own, ...[...USUAL_LEFT_OVERS, ...RARE_LEFT_OVERS].map((value) => new Decimal(value))];
  return REGISTERS.filter((name) => name !== unknown && given(name).isZero()).flatMap((register) =>
    amounts.map((amount, index) => ({
      id: 'left-over-value',
      rarity: index < own.length + USUAL_LEFT_OVERS.length ? 'usual' : 'rare',
      subtle: amount.eq(1),
      work: (on) =>
        moved(on, literal(amount, 'money'), register, unknown).flatMap((worth) =>
          [add, subtract].map((join) => on.wrong(join(on.answer, worth))),
        ),
      explain: () =>
        `Your calculator also has ${money(amount)} in ${register.toUpperCase()}, ${index < own.length ? 'so that amount is counted twice' : 'perhaps from an earlier problem'}. Set ${register.toUpperCase()} to 0 and work it again.`,
      keys: () => [
        { calculator: 'BA II Plus', keys: '2ND CLR TVM, before each new problem' },
        { calculator: 'TI-84', keys: `in TVM Solver, set ${register.toUpperCase()} to 0` },
      ],
    })),
  );
}
