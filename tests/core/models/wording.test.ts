import { expect, test } from 'vitest';
import { solve } from '../../../src/core/index.ts';
import { MODELS } from '../../../src/core/models/index.ts';
import { sampleTexts } from '../../../src/core/working/read-inputs.ts';
import { worked } from './worked.ts';

const remarks = (id, inputs) => solve(id, inputs).remarks.join(' ');

test.each(MODELS)('$id never uses a bare 1 for money', (model) => {
  const { steps, words } = worked(model.id, sampleTexts(model));
  expect([words, ...steps.map(({ label }) => label)].join('. ')).not.toMatch(
    /\b(of|each|the|grow) 1\b(?![.,]?\d)/i,
  );
});

test('the annuity factor is named, with one unit of the reader’s currency', () => {
  const { steps } = solve('annuity', { pmt: 200, rate: 8, years: 30, n: 12 }, { currency: 'GBP' });
  expect(steps.map(({ label }) => label)).toContain('Annuity factor: what £1 a month becomes');
});

test('simple interest is said to be ahead when it is', () => {
  expect(remarks('simple-vs-compound', { pv: 10000, rate: 21, years: 0.5 })).toContain(
    'Simple is ahead by $50.00',
  );
});

test.each([
  ['frequency', { pv: 100 }],
  ['present-value', { fv: 100 }],
  ['inflation', { pv: 100, inflation: 2 }],
])('%s says when the time ends inside a period, and only then', (id, inputs) => {
  expect(remarks(id, { ...inputs, rate: 8, years: 0.5, n: 1 })).toContain('part of the way through one year');
  expect(remarks(id, { ...inputs, rate: 8, years: 0.5, n: 2 })).toBe('');
});

test('a deposit that rounds down comes with the one that reaches the goal', () => {
  expect(remarks('savings-goal', { fv: 100000, rate: 7, years: 15, n: 12 })).toContain('$315.50');
});

test('a time of 24.29 years comes with the year in which the goal is reached', () => {
  expect(remarks('time-to-goal', { pv: 65000, fv: 300000, rate: 6.5 })).toContain('end of year 25');
});
