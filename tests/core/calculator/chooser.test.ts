import { expect, test } from 'vitest';
import { chooser, somethingElse } from '../../../src/core/calculator/chooser.ts';
import { solve } from '../../../src/core/index.ts';
import { findModel, MODELS } from '../../../src/core/models/index.ts';
import { sampleTexts } from '../../../src/core/working/read-inputs.ts';

const routesFrom = (fork, path = []) => [
  ...fork.destinations.map((end) => ({ ...end, path: [...path, end.words] })),
  ...fork.branches.flatMap(({ words, next }) => routesFrom(next, [...path, words])),
];
const routes = routesFrom(chooser(MODELS));

test('every model but the timeline is at most three answers away, and the timeline is “something else”', () => {
  const reached = new Set(routes.filter(({ path }) => path.length <= 3).map(({ model }) => model.id));
  expect(MODELS.map(({ id }) => id).filter((id) => !reached.has(id))).toEqual(['timeline']);
  expect(somethingElse(MODELS).map(({ id }) => id)).toEqual(['timeline']);
});

test('no two routes have the same answers, and each opens on a question that has an answer', () => {
  expect(new Set(routes.map(({ path }) => path.join())).size).toBe(routes.length);
  for (const { model, inputs, path } of routes)
    expect(solve(model.id, { ...sampleTexts(model), ...inputs }), path.join()).toMatchObject({ ok: true });
});

test('a new model takes its place from what it says it finds', () => {
  const lease = { ...findModel('loan'), id: 'lease', finds: { borrowing: 'The cost of a lease' } };
  const added = routesFrom(chooser([...MODELS, lease])).filter(({ model }) => model === lease);
  expect(added.map(({ path }) => path)).toEqual([
    ['Regular payments', 'They repay a debt', 'The cost of a lease'],
  ]);
});
