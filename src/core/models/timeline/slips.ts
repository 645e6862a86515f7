import type { Problem } from '../../diagnosis/problem.ts';
import type { Slip } from '../../diagnosis/slip.ts';
import type { Texts } from '../../inputs/input.ts';
import type { Decimal } from '../../numbers/decimal.ts';
import { timeText } from './clock.ts';
import { type List, rowsOf } from './edits.ts';
import { inputs } from './inputs.ts';
import type { Timeline } from './model.ts';
import type { Plan } from './plan.ts';

const planOf = ({ solution }: Problem): Plan => (solution as unknown as Timeline).detail.posed;
const hasSeries = (problem: Problem): boolean => planOf(problem).flows.some(({ count }) => count > 1);
const rowsIn = ({ solution }: Problem, list: List): Texts[] => rowsOf(solution.texts, list);

/** One list, with some cells of each row changed. */
const changed = (
  problem: Problem,
  list: List,
  change: (cells: Texts, row: number) => Texts | false,
): Texts => ({
  [list]: inputs[list].join(rowsIn(problem, list).map((cells, row) => ({ ...cells, ...change(cells, row) }))),
});

const timeIn = ({ start }: Plan, time: Decimal): string => timeText(time, start);

function seriesMoved(problem: Problem, periods: number): Texts {
  const plan = planOf(problem);
  return changed(problem, 'flows', (_, row) => {
    const { count = 1, unknown, at, every } = plan.flows[row] ?? {};
    return (
      count > 1 &&
      unknown !== 'time' &&
      !!at &&
      !!every && { at: timeIn(plan, at.plus(every.times(periods))) }
    );
  });
}

const notMoved: Slip = {
  id: 'not-moved',
  applies: ({ unit }) => unit === 'money',
  work: (problem) => [problem.redo({ rates: '0' })],
  explain: () =>
    'You added amounts that belong to different dates. Move each one to the same date first, and then add.',
};

const seriesTiming: Slip = {
  id: 'wrong-timing',
  applies: hasSeries,
  work: (problem) => [1, -1].map((periods) => problem.redo(seriesMoved(problem, periods))),
  explain: () =>
    'Your regular payments are one period out of place. The present value formula gives an amount one period before the first payment, and the future value formula gives one on the day of the last.',
};

const todayDiscounted: Slip = {
  id: 'discounted-today',
  applies: (problem) =>
    problem.asks === 'value' && planOf(problem).flows.some(({ at }) => at.eq(planOf(problem).at)),
  work(problem) {
    const plan = planOf(problem);
    const later = plan.flows.find(({ at }) => at.gt(plan.at))?.at;
    return [later && problem.redo({ at: timeIn(plan, plan.at.times(2).minus(later)) })];
  },
  explain: () =>
    'You moved every amount back one period too many, as a spreadsheet’s NPV does. An amount that is already on the chosen date does not move.',
};

const otherDate: Slip = {
  id: 'wrong-date',
  applies: ({ asks }) => asks === 'value',
  work(problem) {
    const { plan, dates } = (problem.solution as unknown as Timeline).detail;
    const last = dates.at(-1)?.at;
    return [
      !plan.at.isZero() && problem.redo({ at: '0' }),
      last && !last.eq(plan.at) && problem.redo({ at: timeIn(plan, last) }),
    ];
  },
  explain: ({ shown }) =>
    `That is the value on another date. Move it to the date that is asked for: ${shown('at')}.`,
};

const oneRate: Slip = {
  id: 'ignored-rate-change',
  applies: (problem) => planOf(problem).rates.length > 1,
  work: (problem) =>
    [0, -1].map((place) =>
      problem.redo({ rates: inputs.rates.join([{ ...rowsIn(problem, 'rates').at(place), from: '0' }]) }),
    ),
  explain: () =>
    'You used one rate for the whole time. Stop where the rate changes, and continue at the new rate.',
};

const yearly: Slip = {
  id: 'ignored-frequency',
  applies: (problem) => rowsIn(problem, 'rates').some(({ n }) => n !== '1' && n !== 'simple'),
  work: (problem) => [problem.redo(changed(problem, 'rates', () => ({ n: '1' })))],
  explain: () =>
    'You compounded once a year. Use the rate for one compounding period, and count those periods.',
};

const simple: Slip = {
  id: 'simple-interest',
  applies: (problem) => !planOf(problem).simple && !hasSeries(problem),
  work: (problem) => [problem.redo(changed(problem, 'rates', () => ({ n: 'simple' })))],
  explain: () =>
    'You used simple interest. Here interest compounds, so raise one period’s growth to a power.',
};

const level: Slip = {
  id: 'ignored-growth',
  applies: (problem) => rowsIn(problem, 'flows').some(({ grow, step }) => grow !== '0' || step !== '0'),
  work: (problem) => [problem.redo(changed(problem, 'flows', () => ({ grow: '0', step: '0' })))],
  explain: () => 'You kept every payment the same as the first. Here each one differs from the one before.',
};

export const slips: Slip[] = [
  notMoved,
  seriesTiming,
  todayDiscounted,
  otherDate,
  oneRate,
  yearly,
  simple,
  level,
];
