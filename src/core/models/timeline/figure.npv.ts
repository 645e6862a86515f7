import { Decimal } from '../../numbers/decimal.ts';
import { formatValue } from '../../numbers/format.ts';
import { attempt } from '../../refusal.ts';
import { coordinate } from '../../figures/over-time.ts';
import type { Mark, Point, Scene } from '../../figures/scene.ts';
import { ratesOfZero, worthAt } from './find-rate.ts';
import type { Timeline } from './model.ts';
import type { Stretch } from './plan.ts';

const POINTS = 40;
/** Where the axis of rates may end, in percent. */
const ENDS = [20, 30, 40, 60, 80, 120, 200, 400, 1000];

/** The value against the rate. It crosses zero at each IRR. */
export function figure({ detail: { plan, find }, style }: Timeline): Scene {
  const percent = (rate: number): string => formatValue(new Decimal(rate).toDP(5), 'percent', style);
  const zeros = attempt(() => ratesOfZero(plan));
  const all = zeros.ok ? zeros.value.map(({ rate }) => rate * 100) : [];
  const chosen = coordinate((plan.rates[0] as Stretch).rate.value) * 100;
  const end = ENDS.find((most) => [chosen, ...all].every((rate) => rate * 1.2 <= most)) ?? 1000;
  const start = Math.min(0, chosen);
  const roots = all.filter((rate) => rate >= start && rate <= end);
  const valueAt = (rate: number): Decimal => worthAt(plan, new Decimal(rate).toDP(9).div(100));

  const rates = Array.from({ length: POINTS + 1 }, (_, index) => start + ((end - start) * index) / POINTS);
  const valued = rates
    .map((rate) => ({ rate, value: valueAt(rate) }))
    .filter(({ value }) => value.isFinite());
  // An endless series is worth more and more near its lowest rate, which would flatten the rest of the curve.
  const curve =
    valued.length < rates.length ? valued.filter(({ rate }, k) => k > 2 || rate >= chosen) : valued;
  const points = curve.map(({ rate, value }): Point => [rate, coordinate(value)]);
  const here: Point[] =
    find !== 'rate' && plan.rates.length === 1 ? [[chosen, coordinate(valueAt(chosen))]] : [];
  const rootNote = (rate?: number): Mark => ({
    type: 'note',
    quantity: 'rate',
    at: [rate ?? start, 0],
    text: rate === undefined ? '' : `IRR ${percent(rate)}`,
    // Under the axis, on the side where the curve is above it.
    anchor: rate !== undefined && valueAt(rate + end / 1000).gt(0) ? 'start' : 'end',
    dy: 18,
  });
  return {
    description: `The value at each rate. It is zero at an IRR.${here.length > 0 ? ' The other dot is your rate.' : ''}`,
    x: { unit: 'percent', domain: [start, end] },
    y: { unit: 'money' },
    marks: [
      { type: 'area', quantity: 'fv', points: points.map(([x, y]) => [x, 0, Math.max(0, y)]) },
      { type: 'area', quantity: 'tax', points: points.map(([x, y]) => [x, Math.min(0, y), 0]) },
      { type: 'line', quantity: 'fv', label: plan.at.isZero() ? 'NPV' : 'Value', points },
      { type: 'dots', quantity: 'rate', points: roots.map((rate) => [rate, 0]) },
      { type: 'dots', quantity: 'fv', points: here },
      rootNote(roots[0]),
      rootNote(roots[1]),
    ],
    stops: curve.map(({ rate }) => rate),
    readout(stop) {
      const { rate = 0, value = new Decimal(0) } = curve[stop] ?? {};
      return `At ${percent(rate)} the value is ${formatValue(value, 'money', style)}.`;
    },
  };
}
