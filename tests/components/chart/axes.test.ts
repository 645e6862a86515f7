import { expect, test } from 'vitest';
import { domainsFor, stretchFor } from '../../../src/components/chart/axes.ts';
import { spread } from '../../../src/components/chart/labels.ts';
import { coordinate } from '../../../src/core/figures/over-time.ts';
import { ticksFor } from '../../../src/components/chart/ticks.ts';
import { Decimal } from '../../../src/core/numbers/decimal.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';

const reaching = (top) => ({
  x: { unit: 'years' },
  y: { unit: 'money' },
  marks: [
    {
      type: 'line',
      points: [
        [0, 1],
        [10, top],
      ],
    },
  ],
});
const held = { x: [0, 10], y: [0, 25_000] };

test.each([
  ['starts on a round number', 22_196, undefined, true, [0, 25_000]],
  ['holds still while the curve shrinks', 500, held, false, [0, 25_000]],
  ['holds still at rest while the curve is a fair size', 15_000, held, true, [0, 25_000]],
  ['tightens at rest round a small curve', 480, held, true, [0, 500]],
  ['grows with room to spare during a drag', 26_000, held, false, [0, 40_000]],
])('the value axis %s', (_, top, frame, resting, y) =>
  expect(domainsFor(reaching(top), frame, resting).y).toEqual(y),
);

test('numbers past a float’s range are not drawn', () =>
  expect(domainsFor(reaching(Infinity), undefined, true)).toBeUndefined());

test('a chart with no marks still has axes', () =>
  expect(domainsFor({ ...reaching(1), marks: [] }, undefined, true)).toEqual({ x: [0, 1], y: [0, 1] }));

test.each([
  [15, [0, 5, 10, 15]],
  [14, [0, 2, 4, 6, 8, 10, 12, 14]],
  [13, [0, 2, 4, 6, 8, 10, 12]],
])('an axis of %d years ends on a tick where a round one can', (years, ticks) =>
  expect(ticksFor({ unit: 'years' }, [0, years], 8, numberStyle()).map(([at]) => at)).toEqual(ticks),
);

test('labels at one height are moved apart, inside the frame', () => {
  expect(
    spread(
      [
        { y: 100, text: 'a' },
        { y: 100, text: 'b' },
      ],
      0,
      100,
    ),
  ).toEqual([92.25, 76.75]);
});

test.each(['0', '-0.00012345', '0.5', '1', '22196.4', '12345678.9', '9.87e40'])(
  '%s becomes a coordinate',
  (digits) => {
    expect(coordinate(new Decimal(digits)).toPrecision(12)).toBe(Number(digits).toPrecision(12));
  },
);

test.each([
  ['holds still while the curve fits', 30, 1],
  ['doubles for a curve just too tall', 101, 2],
  ['follows a curve far too tall', 3e9, 5e7],
  ['follows a curve that has all but vanished', 0.9, 0.01],
  ['cannot make room below zero', -5, undefined],
])('during a drag, an axis up to 100 %s', (_, height, stretch) => {
  const marks = [{ type: 'line', points: [[1, height]] }];
  expect(stretchFor({ marks }, [0, 100], 1)).toBe(stretch);
});
