import { literal } from '../../expression/tree.ts';
import { periodName } from '../../inputs/frequencies.ts';
import type { model } from './model.ts';
import { Decimal } from '../../numbers/decimal.ts';
import { formatValue } from '../../numbers/format.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { coordinate } from '../../figures/over-time.ts';
import type { Point, Scene } from '../../figures/scene.ts';

const PIECES = 20;

/** The search as a picture: what the payments are worth at each rate, and where that equals the loan. */
export function figure({ detail: { i, worth }, inputs: { pv, m }, style }: SolutionOf<typeof model>): Scene {
  const scale = new Decimal(10).pow(i.isZero() ? -3 : i.e);
  const round = [2, 5, 10, 20].find((size) => scale.times(size).gt(i.abs().times(1.25))) ?? 20;
  // Below zero the worth soars, so the axis stops only just past the answer.
  const from = i.isNeg() ? Decimal.max(i.times(1.1), i.minus(1).div(2)) : new Decimal(0);
  const to = i.isNeg() ? new Decimal(0) : scale.times(round);
  const rates = Array.from({ length: PIECES + 1 }, (_, index) =>
    to.minus(from).times(index).div(PIECES).plus(from),
  );
  const worthAt = (rate: Decimal): Decimal => worth(literal(rate)).value;
  const across = (rate: Decimal): number => 100 * coordinate(rate);
  const points = rates.map((rate): Point => [across(rate), coordinate(worthAt(rate))]);
  const [loan, found, period] = [coordinate(pv.value), across(i), periodName(m)];
  return {
    description: `The higher the rate for one ${period}, the less the payments are worth today. The answer is where they are worth the loan.`,
    x: { unit: 'percent', name: `a ${period}` },
    y: { unit: 'money' },
    marks: [
      {
        type: 'line',
        quantity: 'pv',
        stroke: 'dashed',
        label: 'The loan',
        points: [
          [across(from), loan],
          [across(to), loan],
        ],
      },
      { type: 'line', quantity: 'pmt', label: 'Payments’\nworth', points },
      {
        type: 'line',
        quantity: 'rate',
        stroke: 'thin',
        points: [
          [found, 0],
          [found, loan],
        ],
      },
      { type: 'dots', quantity: 'rate', points: [[found, loan]] },
    ],
    stops: points.map(([x]) => x),
    readout(stop) {
      const rate = rates[stop] ?? i;
      return `At ${formatValue(rate.times(100), 'percent', style)} a ${period}, the payments are worth ${formatValue(worthAt(rate), 'money', style)} today.`;
    },
  };
}
