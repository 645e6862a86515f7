import { expect, test } from 'vitest';
import { whole } from '../../../src/components/example/part.ts';
import { moved, notchesOf } from '../../../src/components/example/scale.ts';
import { findModel } from '../../../src/core/models/index.ts';

test.each([
  ['rate', '0.2', 1, '0.3'],
  ['rate', '3.875', 1, '3.9'],
  ['rate', '3.875', -1, '3.8'],
  ['rate', '3.875', 0, '3.875'],
  ['rate', '19', 50, '20'],
  ['rate', '8', -Infinity, '0'],
  ['rate', '35', 1, '35'],
  ['rate', '35', -1, '34.9'],
  ['years', '18m', 1, '1.6'],
  ['timing', 'end', 1, 'begin'],
  ['n', '4', 1, '12'],
])('%s at %s, moved %d notches, is %s', (name, from, by, to) => {
  const part = whole(findModel('annuity'), name);
  expect(moved(part, notchesOf(part, [0, 20, 0.1]), from, by)).toBe(to);
});
