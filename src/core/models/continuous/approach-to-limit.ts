import { howOften } from '../../inputs/frequencies.ts';
import { type model, EVER_FASTER } from './model.ts';
import { frequencyOf } from '../../finance/frequency-table.ts';
import { formatValue } from '../../numbers/format.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { coordinate } from '../../figures/over-time.ts';
import type { Point, Scene } from '../../figures/scene.ts';
import { roughGain, timesAYear } from '../../figures/rough-growth.ts';
import { settledDigits } from './settled-digits.ts';

const FASTEST = 1e8;
/** Close together where the curve bends. */
const SAMPLES = [1, 1.4, 2, 2.8, 4, 6, 8, 12, 20, 32, 52, 120, 365, 8760, FASTEST];

/** The balance at ever higher frequencies, closing on its limit. The value axis starts from `floor`. */
export function approachToLimit(
  { detail, inputs, texts, style }: SolutionOf<typeof model>,
  floor: 'zero' | 'yearly',
): Omit<Scene, 'description'> {
  const { pv, rate, years, n } = inputs;
  const [start, yearlyRate, time] = [coordinate(pv.value), coordinate(rate.value), coordinate(years.value)];
  const base = floor === 'zero' ? -1 : roughGain(yearlyRate, 1, time);
  const height = (perYear: number): number => start * (roughGain(yearlyRate, perYear, time) - base);
  const point = (perYear: number): Point => [Math.min(perYear, FASTEST), height(perYear)];
  const stops = EVER_FASTER.map(Number);
  const chosen = point(timesAYear(n));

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
      {
        type: 'note',
        quantity: 'n',
        at: chosen,
        dy: 16,
        anchor: 'start',
        text: `  ${howOften(texts.n ?? '1', style)}`,
      },
    ],
    stops,
    readout(stop) {
      const text = EVER_FASTER[stop] ?? '1';
      const growth = detail.growthAt(frequencyOf(text)).value;
      const [balance, factor] = [
        formatValue(pv.value.times(growth), 'money', style),
        formatValue(growth, 'number', style, 9),
      ];
      return `Compounded ${howOften(text, style)}: ${balance}. Growth ${factor}, which matches the limit as far as ${settledDigits(growth, detail.limit, style)}`;
    },
  };
}
