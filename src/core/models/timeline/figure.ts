import { formatValue } from '../../numbers/format.ts';
import { coordinate } from '../../figures/over-time.ts';
import { bar, type Mark, type Scene } from '../../figures/scene.ts';
import { timeName } from './clock.ts';
import type { Timeline } from './model.ts';
import type { Dated } from './payments.ts';

const MOST_BARS = 200;

/** The amounts as a still chart, for where there is no editor. */
export function figure({ detail: { plan, dates }, style }: Timeline): Scene {
  const stride = Math.ceil(dates.length / MOST_BARS);
  const drawn = dates.filter((_, index) => index % stride === 0);
  const stops = drawn.map(({ years }) => years);
  const half = 0.3 * Math.min(1, ...stops.slice(1).map((years, index) => years - (stops[index] ?? 0)));
  const bars = (label: string, quantity: 'pmt' | 'tax', side: (height: number) => number): Mark => ({
    type: 'area',
    tone: 'strong',
    quantity,
    label: drawn.some(({ amount }) => side(coordinate(amount)) !== 0) ? label : undefined,
    points: drawn.flatMap(({ years, amount }) =>
      bar(years - half, years + half, 0, side(coordinate(amount))),
    ),
  });
  return {
    description: 'Each bar is the money that comes in or goes out on one date.',
    x: { unit: 'years' },
    y: { unit: 'money' },
    marks: [
      bars('Money in', 'pmt', (height) => Math.max(0, height)),
      bars('Money out', 'tax', (height) => Math.min(0, height)),
    ],
    stops,
    readout(stop) {
      const { at, amount } = drawn[stop] as Dated;
      return `${formatValue(amount, 'money', style)}: ${timeName(at, plan.start, style)}.`;
    },
  };
}
