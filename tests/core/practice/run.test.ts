import { expect, test } from 'vitest';
import { advance, startRun } from '../../../src/core/practice/run.ts';
import { mixedTopic } from '../../../src/core/practice/topics.ts';

const TOPICS = ['loan', 'apy', 'annuity'];

function sitting(missed) {
  const runs = [startRun(TOPICS, 10)];
  while (runs.length < 7) runs.push(advance(runs.at(-1), missed));
  return runs;
}

test('each round of seeds has every topic once, however the address orders them', () => {
  const round = (topics) => [30, 31, 32].map((seed) => mixedTopic(topics, seed));
  expect(round(TOPICS).toSorted()).toEqual(['annuity', 'apy', 'loan']);
  expect(round(TOPICS.toReversed())).toEqual(round(TOPICS));
});

test('a seed’s topic never changes', () => {
  expect([0, 1, 2, 3, 4, 5].map((seed) => mixedTopic(TOPICS, seed)).join()).toBe(
    'apy,loan,annuity,annuity,loan,apy',
  );
});

test('a missed problem comes back after two others, for as long as it is missed', () => {
  const seeds = sitting([startRun(TOPICS, 10).current]).map(({ current }) => current.seed);
  expect(seeds).toEqual([10, 11, 12, 10, 13, 14, 10]);
});

test('a missed problem stays away while its topic is not chosen', () => {
  expect(sitting([{ topic: 'fees', seed: 1 }]).map(({ seed }) => seed)).toEqual([10, 11, 12, 13, 14, 15, 16]);
});
