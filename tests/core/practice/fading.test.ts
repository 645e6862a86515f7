import { expect, test } from 'vitest';
import { findTopic } from '../../../src/core/models/index.ts';
import { afterSolving, fittingLesson, stepsGiven } from '../../../src/core/practice/fading.ts';
import { drawProblem } from '../../../src/core/practice/pose.ts';
import { topicsOfLesson } from '../../../src/core/practice/topics.ts';
import { TOPICS } from '../../../src/core/models/index.ts';

const worked = { inner: {}, unit: 'number' };
const guessed = { unit: 'number' };

test.each([
  [Array(5).fill(worked), [4, 2, 0]],
  [Array(2).fill(worked), [1, 0, 0]],
  [
    [worked, guessed, guessed, guessed, worked, worked],
    [5, 4, 0],
  ],
])('fewer steps are given at each stage, but a search is never left to fill in', (steps, given) => {
  expect([1, 2, 3].map((stage) => stepsGiven(steps, stage))).toEqual(given);
});

test('a lesson takes each of its topics through the stages, and then goes on with whole problems', () => {
  const topics = topicsOfLesson(TOPICS, 'taxes');
  const path = [{ topic: topics[0], seed: 1, stage: 1 }];
  while (path.length < 7) path.push(afterSolving(path.at(-1), topics));
  expect(path.map(({ topic, stage }) => `${topic} ${stage}`).join()).toBe(
    'tax-drag 1,tax-drag 2,tax-drag 3,accounts 1,accounts 2,accounts 3,accounts 3',
  );
});

test('version 2 climbs the stages, then the levels, and then takes the next topic', () => {
  const { problems } = findTopic('loan');
  const path = [fittingLesson({ topic: 'loan', seed: 0, stage: 1 }, problems, 'loans')];
  while (path.length < 6)
    path.push(fittingLesson(afterSolving(path.at(-1), ['loan', 'payoff']), problems, 'loans'));
  expect(path.map(({ topic, stage, level }) => `${topic} ${stage} ${level}`)).toEqual([
    ...['loan 1 1', 'loan 2 1', 'loan 3 1', 'loan 3 2', 'loan 3 3'],
    'payoff 1 1',
  ]);
});

test('a lesson passes over the settings of a later one, and gives steps only for one formula', () => {
  const topic = findTopic('timeline');
  for (let seed = 0; seed < 40; seed++) {
    const position = fittingLesson(
      { topic: 'timeline', seed, stage: 2, level: 3 },
      topic.problems,
      'timelines',
    );
    const { setting, shape } = drawProblem(topic, position);
    expect(setting.section).toMatch(/^timelines/);
    expect(['plain', 'spare-number']).toContain(shape.kind);
  }
});
