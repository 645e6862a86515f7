import type { Curve } from '../finance/account.ts';
import type { Decimal } from '../numbers/decimal.ts';
import { formatValue } from '../numbers/format.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { sampleTimes } from '../working/table.ts';
import type { Band, Point, Scene } from './scene.ts';

/** A decimal as a coordinate. decimal.js's own `toNumber` goes through a string, and is ten times slower. */
export function coordinate({ d, e, s }: Decimal): number {
  const [first = 0, second = 0, third = 0] = d;
  return first && s * (first + second / 1e7 + third / 1e14) * 10 ** (7 * Math.floor(e / 7));
}

/** Money over time, sampled once for all of a figure's marks. */
export interface OverTime {
  times: Decimal[];
  /** A curve's height at each time. */
  heights(curve: Curve): number[];
  line(heights: number[]): Point[];
  /** The space between two heights; a plain number is a level one. */
  band(bottom: number[] | number, top: number[] | number): Band[];
  /** The axes and the read-out, which states each named curve exactly. */
  axesAndReadout(curves: Record<string, Curve>): Omit<Scene, 'description' | 'marks'>;
}

export function overTime(years: Decimal, style: NumberStyle): OverTime {
  const times = sampleTimes(years);
  const stops = times.map((time) => time.toNumber());
  const at = (heights: number[] | number, index: number): number =>
    typeof heights === 'number' ? heights : (heights[index] ?? 0);
  return {
    times,
    heights: (curve) => times.map((time) => coordinate(curve(time))),
    line: (heights) => stops.map((x, index) => [x, at(heights, index)]),
    band: (bottom, top) => stops.map((x, index) => [x, at(bottom, index), at(top, index)]),
    axesAndReadout: (curves) => ({
      x: { unit: 'years' },
      y: { unit: 'money' },
      stops,
      readout(stop) {
        const time = times[stop] ?? years;
        const values = Object.entries(curves).map(
          ([name, curve]) => `${name} ${formatValue(curve(time), 'money', style)}`,
        );
        return `${time.isZero() ? 'Today' : `After ${formatValue(time, 'years', style)}`}: ${values.join(', ')}.`;
      },
    }),
  };
}
