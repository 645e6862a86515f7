import { expect, test } from 'vitest';
import { withoutRepeats } from '../../src/build/one-stylesheet.ts';

test('a repeated rule keeps its last place, where it decides', () => {
  expect(withoutRepeats('a{top:0}a{top:1px}@media print{a{top:0}}a{top:0}')).toBe(
    'a{top:1px}@media print{a{top:0}}a{top:0}',
  );
});
