import { howOften } from '../../inputs/frequencies.ts';
import { type model, EVER_FASTER } from './model.ts';
import { frequencyOf } from '../../finance/frequency-table.ts';
import { formatValue } from '../../numbers/format.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { coordinate } from '../../figures/over-time.ts';
import type { Mark, Point, Scene } from '../../figures/scene.ts';
import { roughGain, timesAYear } from '../../figures/rough-growth.ts';
import { settledDigits } from './settled-digits.ts';

const FASTEST = 1e8;
/** Close together where the curve bends. */
const SAMPLES = [1, 1.4, 2, 2.8, 4, 6, 8, 12, 20, 32, 52, 120, 365, 8760, FASTEST];
/** The digits are listed under the level part of the curve, where the figure is empty. */
const LISTED = ['12', '365', '8760', '31536000', 'continuous'];
const LIST_AT = 3e4;
const ROW_HEIGHT = 13;

/** The balance at ever higher frequencies, closing on its limit. The value axis starts from `floor`. */
export function approachToLimit(
  { detail, inputs, style }: SolutionOf<typeof model>,
  floor: 'zero' | 'yearly',
): Omit<Scene, 'description'> {
  const { pv, rate, years, n } = inputs;
  const [start, yearlyRate, time] = [coordinate(pv.value), coordinate(rate.value), coordinate(years.value)];
  const base = floor === 'zero' ? -1 : roughGain(yearlyRate, 1, time);
  const height = (perYear: number): number => start * (roughGain(yearlyRate, perYear, time) - base);
  const point = (perYear: number): Point => [Math.min(perYear, FASTEST), height(perYear)];
  const stops = EVER_FASTER.map(Number);
  const chosen = point(timesAYear(n));
  const settled = (text: string): string =>
    settledDigits(
      text === 'continuous' ? detail.limit : detail.growthAt(frequencyOf(text)).value,
      detail.limit,
      style,
    );

  const list = LISTED.flatMap((text, row): Mark[] => {
    const place = {
      type: 'note' as const,
      at: [LIST_AT, 0] as Point,
      dy: (row - LISTED.length) * ROW_HEIGHT + 4,
    };
    const name = text === 'continuous' ? 'limit' : howOften(text, style);
    return [
      { ...place, quantity: 'plain', anchor: 'end', text: `${name}  ` },
      { ...place, quantity: 'fv', anchor: 'start', text: settled(text) },
    ];
  });
  return {
    x: { unit: 'count', log: true, domain: [1, FASTEST], name: 'a year' },
    y: { unit: 'money' },
    marks: [
      {
        type: 'line',
        quantity: 'fv',
        stroke: 'dashed',
        label: 'Limit',
        points: [[1, height(Infinity)], point(Infinity)],
      },
      { type: 'line', quantity: 'n', points: SAMPLES.map(point) },
      { type: 'line', quantity: 'n', stroke: 'thin', points: [[chosen[0], 0], chosen] },
      { type: 'dots', quantity: 'n', points: [chosen] },
      ...list,
    ],
    stops,
    readout(stop) {
      const text = EVER_FASTER[stop] ?? '1';
      const growth = detail.growthAt(frequencyOf(text)).value;
      const [balance, factor] = [
        formatValue(pv.value.times(growth), 'money', style),
        formatValue(growth, 'number', style, 9),
      ];
      return `Compounded ${howOften(text, style)}: ${balance}. Growth ${factor}, settled as far as ${settled(text)}`;
    },
  };
}
