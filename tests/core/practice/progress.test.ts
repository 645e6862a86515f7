import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  NO_PROGRESS,
  readProgress,
  withMissed,
  withPlace,
  withSolved,
  withStage,
  withTask,
} from '../../../src/core/practice/progress.ts';

// Students have this on their devices. Every later release must still read it.
const VERSION_1 =
  '{"version":1,"lessons":{"loans":{"finished":[1,3],"next":{"topic":"payoff","seed":9,"stage":1}}},"solved":{"loan":2},"missed":[{"topic":"loan","seed":8}]}';

const VERSION_2 =
  '{"version":2,"lessons":{},"solved":{},"missed":[{"topic":"loan","seed":8},{"topic":"loan","seed":8,"version":2,"level":3}],"tasks":{"loans":["half"]},"places":{"fees":"a","loans":"c"}}';

const UPGRADED = { ...JSON.parse(VERSION_1), version: 2, tasks: {}, places: {} };

test('version 2 keeps each task once, the latest place last, and a problem’s version and level', () => {
  let progress = withMissed(NO_PROGRESS, { topic: 'loan', seed: 8 });
  progress = withMissed(progress, { topic: 'loan', seed: 8, version: 2, level: 3, stage: 1 });
  progress = withTask(withTask(progress, 'loans', 'half'), 'loans', 'half');
  progress = withPlace(withPlace(withPlace(progress, 'loans', 'b'), 'fees', 'a'), 'loans', 'c');
  expect(JSON.stringify(progress)).toBe(VERSION_2);
  expect(readProgress(VERSION_2)).toEqual(progress);
  expect(withSolved(progress, { topic: 'loan', seed: 8, version: 1 }, true).missed).toEqual([
    progress.missed[1],
  ]);
});

test('version 1 opens whole', () => {
  const next = { topic: 'payoff', seed: 9, stage: 1 };
  let progress = withSolved(NO_PROGRESS, { topic: 'loan', seed: 7 }, true);
  progress = withSolved(withMissed(progress, { topic: 'loan', seed: 8 }), { topic: 'loan', seed: 8 }, false);
  progress = withStage(withStage(progress, 'loans', 3, next), 'loans', 1, next);
  expect(progress).toEqual(UPGRADED);
  expect(readProgress(VERSION_1)).toEqual(progress);
});

test('a missed problem is forgotten once it is solved at the first try', () => {
  expect(withSolved(readProgress(VERSION_1), { topic: 'loan', seed: 8 }, true).missed).toEqual([]);
});

test('only the latest 50 missed problems are kept, each once', () => {
  let progress = NO_PROGRESS;
  for (const seed of [...Array(60).keys(), 59]) progress = withMissed(progress, { topic: 'loan', seed });
  expect(progress.missed.map(({ seed }) => seed)).toEqual([...Array(60).keys()].slice(10));
});

test.each([null, '', 'null', '[]', '{"version":"1"}', VERSION_1.slice(0, 40)])(
  '%j is no progress',
  (text) => {
    expect(readProgress(text)).toEqual(NO_PROGRESS);
  },
);

test('a damaged entry is dropped and the rest is kept', () => {
  const damaged = VERSION_1.replace('"loan":2', '"loan":2,"apy":-1').replace(
    '"missed":[',
    '"missed":[null,{"seed":1},',
  );
  expect(readProgress(damaged)).toEqual(UPGRADED);
});

test('data from a newer version is recognised, not read', () => {
  expect(readProgress('{"version":3,"solved":{"loan":5}}')).toBe('newer');
});

test('whatever is stored reads as sound progress', async () => {
  const stored = fc.record({
    version: fc.constantFrom(1, 2),
    tasks: fc.jsonValue(),
    places: fc.jsonValue(),
    lessons: fc.jsonValue(),
    solved: fc.jsonValue(),
    missed: fc.jsonValue(),
  });
  await fc.assert(
    fc.property(stored, (value) => {
      const progress = readProgress(JSON.stringify(value));
      expect(Object.values(progress.solved).every(Number.isInteger)).toBe(true);
      expect(
        [...Object.values(progress.tasks).flat(), ...Object.values(progress.places)].every(
          (id) => typeof id === 'string',
        ),
      ).toBe(true);
      expect(progress.missed.every(({ topic }) => typeof topic === 'string')).toBe(true);
    }),
  );
});
