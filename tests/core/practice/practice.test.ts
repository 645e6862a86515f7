import { createHash } from 'node:crypto';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { practice, solve } from '../../../src/core/index.ts';
import { MODELS } from '../../../src/core/models/index.ts';
import { STORIED } from '../storied.ts';
import frozen from './version-1.json' with { type: 'json' };

const SEEDS = Array.from({ length: 100 }, (_, index) => index + 1);

// The samples were taken from the first release. Links and printed worksheets rely on them: never change one.
test.each(Object.entries(frozen))('version 1 of %s keeps its numbers and answers', (model, sample) => {
  const rows = SEEDS.map((seed) => {
    const { inputs } = practice(model, seed);
    const [answer] = Object.values(solve(model, inputs).results);
    return [
      ...sample.names.split(' ').map((name) => inputs[name] ?? ''),
      Number(answer).toPrecision(10),
    ].join(' ');
  });
  expect(rows[6]).toBe(sample.seven);
  expect(createHash('sha256').update(rows.join('\n')).digest('hex').slice(0, 16)).toBe(sample.first100);
});

// A link with a seed and no topics counts through this list.
test('version 1 has stories for the topics that it was released with, and no others', () => {
  const released = Object.entries(frozen).filter(([, { storied }]) => storied);
  expect([...STORIED].sort()).toEqual(released.map(([id]) => id).sort());
});

test('a question about time says how finely to answer', () => {
  for (const id of ['doubling', 'time-to-goal'])
    for (const seed of SEEDS) expect(practice(id, seed).text).toMatch(/to two decimal places\.$/);
});

test.each([
  ['en-US', /are \S+%, \S+% and \S+%\./],
  ['de-DE', /%[,;] \S+\s% and \S+\s%\./],
])('a list of returns has “and” before the last, in %s', (locale, list) => {
  expect(practice('sequence', 7, { locale }).text).toMatch(list);
});

test.each(STORIED)('%s gives at least 80 different problems in 100', (model) => {
  expect(new Set(SEEDS.map((seed) => practice(model, seed).text)).size).toBeGreaterThanOrEqual(80);
});

test('every model, with or without stories, gives problems that have an answer', async () => {
  await fc.assert(
    fc.property(fc.constantFrom(...MODELS), fc.nat(), ({ id }, seed) => {
      const { text, inputs } = practice(id, seed);
      expect(text).not.toMatch(/undefined|NaN/);
      expect(solve(id, inputs).ok).toBe(true);
    }),
    { numRuns: 400 },
  );
});

test('a seed has the same numbers in every currency, written in the reader’s way', () => {
  for (const { id } of MODELS) {
    const options = { locale: 'de-DE', currency: 'JPY' };
    const [usual, other] = [practice(id, 3), practice(id, '3', options)];
    expect(other.inputs).toEqual(usual.inputs);
    expect(other.text).not.toContain('$');
    expect(solve(id, other.inputs, options).inputs).toEqual(solve(id, usual.inputs).inputs);
  }
});

test.each([
  ['nothing', 1, undefined, 'no model'],
  ['loan', -1, undefined, 'seed'],
  ['loan', 1.5, undefined, 'seed'],
  ['loan', 'seven', undefined, 'seed'],
  ['loan', undefined, undefined, 'seed'],
  ['loan', 1, { version: 3 }, 'version 2'],
  ['loan', 1, { version: 2, level: 5 }, 'level'],
  ['loan', 1, { level: 2 }, 'no levels'],
  ['loan', 1, { currency: 'ZZZ' }, 'currency'],
])('%s, seed %s, %j is refused', (model, seed, options, cause) => {
  expect(practice(model, seed, options)).toMatchObject({
    ok: false,
    message: expect.stringContaining(cause),
  });
});
