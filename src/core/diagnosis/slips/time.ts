import type { Problem } from '../problem.ts';
import { asText, type Slip } from '../slip.ts';

const term = ({ solution }: Problem): string => solution.texts.years ?? '';

export const monthsAsYears: Slip = {
  id: 'time-not-in-years',
  applies: (problem) => /[mwd]$/.test(term(problem)) && parseFloat(term(problem)) <= 1000,
  work: (problem) => [problem.redo({ years: term(problem).slice(0, -1) })],
  explain: ({ shown }) =>
    `You put ${shown('years')} into the formula as that many years. The rate is for a year, so turn the time into years first.`,
};

export const bankersYear: Slip = {
  id: 'day-count',
  applies: (problem) => term(problem).endsWith('d'),
  work: ({ redo, given }) => [redo({ years: asText(given('years').times(365).div(360)) })],
  explain: () => 'That counts 360 days to the year, as some banks and books do. Here a year has 365.',
};
