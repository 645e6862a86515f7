import { createHash } from 'node:crypto';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { practice, solve } from '../../../src/core/index.ts';
import { MODELS } from '../../../src/core/models/index.ts';
import { STORIED } from '../storied.ts';
import frozen from './version-1.json' with { type: 'json' };

const SEEDS = Array.from({ length: 100 }, (_, index) => index + 1);

// Links and printed worksheets rely on these. If one fails, add a version; do not change the sample.
test.each(Object.entries(frozen))('version 1 of %s never changes', (model, { seven, first100 }) => {
  expect(practice(model, 7)).toEqual({ ok: true, ...seven });
  const all = JSON.stringify(SEEDS.map((seed) => practice(model, seed)));
  expect(createHash('sha256').update(all).digest('hex').slice(0, 16)).toBe(first100);
});

test('every model with stories is frozen', () => {
  expect(Object.keys(frozen).sort()).toEqual([...STORIED].sort());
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
  ['loan', 1, { version: 2 }, 'version 1'],
  ['loan', 1, { currency: 'ZZZ' }, 'currency'],
])('%s, seed %s, %j is refused', (model, seed, options, cause) => {
  expect(practice(model, seed, options)).toMatchObject({
    ok: false,
    message: expect.stringContaining(cause),
  });
});
