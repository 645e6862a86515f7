// What a release offered must keep working. Add to the samples in this folder; never change or remove one.
import { expect, test } from 'vitest';
import * as library from '../../src/core/index.ts';
import { readSavedStyle, writeSavedStyle } from '../../src/core/links/saved-style.ts';
import { findModel, findTopic } from '../../src/core/models/index.ts';
import { deal } from '../../src/core/worksheet/deal.ts';
import models from './models.json' with { type: 'json' };

test('the library keeps its exports', () => {
  expect(Object.keys(library)).toEqual(
    expect.arrayContaining(['solve', 'sheet', 'diagnose', 'practice', 'models', 'PRACTICE_VERSION']),
  );
});

test.each(Object.entries(models))('%s keeps its inputs, their defaults and its results', (id, frozen) => {
  const { inputs, results } = findModel(id);
  const now = Object.entries(inputs).map(([name, { fallback }]) => (fallback ? `${name}=${fallback}` : name));
  expect(now).toEqual(expect.arrayContaining(frozen.inputs.split(' ')));
  expect(Object.keys(results)).toEqual(expect.arrayContaining(frozen.results.split(' ')));
  expect(Object.keys(results)[0]).toBe(frozen.results.split(' ')[0]);
});

test('a worksheet’s seed keeps its problems', () => {
  expect([...deal({ topics: ['apy', 'loan'], count: 2, seed: 7, versions: 2 }, findTopic)]).toEqual([
    [
      { topic: 'apy', seed: 95598 },
      { topic: 'loan', seed: 11345 },
    ],
    [
      { topic: 'apy', seed: 38901 },
      { topic: 'loan', seed: 17894 },
    ],
  ]);
});

test('a saved number style of version 1 opens, and a newer one is left alone', () => {
  expect(readSavedStyle('{"version":1,"currency":"EUR","locale":"de-DE"}')).toEqual({
    currency: 'EUR',
    locale: 'de-DE',
  });
  expect(writeSavedStyle({ currency: 'GBP' }, '{"version":2}')).toBeUndefined();
});
