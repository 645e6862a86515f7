import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { models, solve } from '../../../src/core/index.ts';
import { findTopic } from '../../../src/core/models/index.ts';

const FOLDERS = readdirSync('src/core/models').filter((name) => !name.endsWith('.ts'));
const samplesOf = ({ inputs }) =>
  Object.fromEntries(Object.entries(inputs).map(([name, { sample }]) => [name, sample]));

test('every topic’s folder is listed once, under its own name', () => {
  expect(
    models()
      .map(({ id }) => id)
      .sort(),
  ).toEqual(FOLDERS.sort());
});

test.each(FOLDERS)('%s exports the stories and slips that are in its folder', (id) => {
  const files = readdirSync(`src/core/models/${id}`);
  const parts = ['stories', 'slips', 'problems'];
  expect(parts.filter((part) => part in findTopic(id))).toEqual(
    parts.filter((part) => files.includes(`${part}.ts`)),
  );
});

test('a caller who changes the list changes nobody else’s', () => {
  const before = JSON.stringify(models());
  for (const { inputs } of models()) for (const input of Object.values(inputs)) input.choices?.pop();
  expect(JSON.stringify(models())).toBe(before);
});

test.each(models())('$id takes its samples, and refuses a number past the limits that it states', (model) => {
  const samples = samplesOf(model);
  const required = Object.keys(model.results).filter((name) => !model.results[name].optional);
  expect(Object.keys(solve(model.id, samples).results)).toEqual(expect.arrayContaining(required));
  for (const [name, { limits }] of Object.entries(model.inputs).filter(([, { limits }]) => limits))
    for (const past of [Number(limits.min) - 1, Number(limits.max) + 1])
      expect(solve(model.id, { ...samples, [name]: past })).toMatchObject({ ok: false, field: name });
});

test.each(models())('the tables of $id have a cell under each heading', (model) => {
  const { tables } = solve(model.id, samplesOf(model), { tables: true });
  expect(tables.length).toBeGreaterThan(0);
  for (const { headings, rows } of tables)
    expect(new Set(rows.map((row) => row.length))).toEqual(new Set([headings.length]));
  expect(solve(model.id, samplesOf(model))).not.toHaveProperty('tables');
});
