import { expect, test } from 'vitest';
import { rangesAround } from '../../../src/components/calculator/ranges.ts';
import { findModel } from '../../../src/core/models/index.ts';

test('a slider is refitted only where a carried amount would leave it stuck at one end', () => {
  expect(rangesAround(findModel('present-value'), { fv: '1647.01', pmt: '100', rate: '500' })).toEqual({
    fv: [50, 5000, 50],
  });
});
