import type { Problem } from '../problem.ts';
import { asText, type Slip } from '../slip.ts';
import { inWholePeriods } from '../verdict.ts';

const term = ({ solution }: Problem): string => solution.texts.years ?? '';

export const monthsAsYears: Slip = {
  id: 'time-not-in-years',
  applies: (problem) => /[mwd]$/.test(term(problem)) && parseFloat(term(problem)) <= 1000,
  work: (problem) => [problem.redo({ years: term(problem).slice(0, -1) })],
  explain: ({ shown }) =>
    `You put ${shown('years')} into the formula as that many years. The rate is for a year, so turn the time into years first.`,
};

export const oneYearOnly: Slip = {
  id: 'one-year-of-interest',
  rarity: 'usual',
  applies: ({ takes, pays }) => takes('years') && !pays,
  work: ({ redo }) => [redo({ years: '1' })],
  explain: ({ shown }) =>
    `You used exactly one year. The time is ${shown('years')}, so put that in the formula.`,
};

export const wholePeriodsOnly: Slip = {
  id: 'whole-years',
  rarity: 'usual',
  applies: ({ given }) => given('years').gt(1) && !given('years').isInt(),
  work: ({ redo, given }) =>
    [given('years').floor(), given('years').ceil()].map((years) => redo({ years: asText(years) })),
  explain: ({ shown }) => `You rounded the time to whole years. Use all of ${shown('years')}.`,
};

export const roundedDown: Slip = {
  id: 'rounded-other-way',
  work(problem) {
    const { unit, exact, wrong } = problem;
    const short = unit === 'count' ? exact.minus(1) : inWholePeriods(problem, 'floor');
    const found = short?.gt(0) && wrong(short);
    return [found && unit === 'years' ? { ...found, working: problem.answer } : found];
  },
  explain: ({ unit, period }) =>
    unit === 'count'
      ? 'That leaves out the last payment. It may be smaller than the rest, but count it too.'
      : `That is the time rounded down, when the goal is not yet reached. Give the exact time, or round up to the next whole ${period}.`,
};
