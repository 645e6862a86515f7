import { type Frequency, howOften } from '../../inputs/frequencies.ts';
import type { model } from './model.ts';
import type { Curve } from '../../finance/account.ts';
import { frequencyOf } from '../../finance/frequency-table.ts';
import { Decimal, round, settle } from '../../numbers/decimal.ts';
import { formatValue } from '../../numbers/format.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { coordinate } from '../../figures/over-time.ts';
import type { Band, Point, Scene } from '../../figures/scene.ts';
import { roughGain, timesAYear } from '../../figures/rough-growth.ts';

/** Over a whole term even monthly steps are too small to see, so the figure is a close-up of the start. */
const CLOSE_UP_MONTHS = 24;
/** Any more and a step is under two pixels wide. */
const MOST_STEPS = 120;
const HALF_YEARS = [0, 6, 12, 18, 24].map((month): [number, string] => [month, String(month)]);

/** Level until interest is added, then straight up. The end of the term settles any part of a period. */
export function staircase(earned: (months: number) => number, perYear: number, months: number): Point[] {
  const steps = Math.ceil((perYear * months) / 12 - 1e-9);
  const smooth = !(steps <= MOST_STEPS);
  const points: Point[] = [[0, 0]];
  for (let step = 1; step <= (smooth ? CLOSE_UP_MONTHS : steps); step++) {
    const at = smooth ? (months * step) / CLOSE_UP_MONTHS : Math.min(months, (12 * step) / perYear);
    if (!smooth) points.push([at, points.at(-1)?.[1] ?? 0]);
    points.push([at, earned(at)]);
  }
  return points;
}

export function figure({ detail, inputs, texts, style }: SolutionOf<typeof model>): Scene {
  const { pv, rate, years, n } = inputs;
  const months = Math.min(CLOSE_UP_MONTHS, years.value.toNumber() * 12);
  const [start, yearlyRate, perYear] = [coordinate(pv.value), coordinate(rate.value), timesAYear(n)];
  const stairs = (often: number): Point[] =>
    staircase((at) => start * roughGain(yearlyRate, often, at / 12), often, months);
  const [yearly, chosen] = [stairs(1), stairs(perYear)];
  const under = (points: Point[]): Band[] => points.map(([x, y]) => [x, 0, y]);
  const often = howOften(texts.n ?? '', style);
  const stops = [...Array.from({ length: Math.ceil(months - 1e-9) }, (_, month) => month), months];

  function added(growth: Curve, each: Frequency, stop: number): string {
    const isLast = stop === stops.length - 1;
    let time = isLast ? Decimal.min(years.value, CLOSE_UP_MONTHS / 12) : new Decimal(stop).div(12);
    if (!isLast && each !== 'continuous') time = settle(time.times(each.value)).floor().div(each.value);
    const balance = round(pv.value.times(growth(time)), style.cents);
    return formatValue(balance.minus(round(pv.value, style.cents)), 'money', style);
  }

  const fine = n === 'continuous' ? 'Continuous growth has no steps.' : 'These steps are too small to see.';
  const visible = (perYear * months) / 12 <= MOST_STEPS;
  return {
    description: `Interest added so far, in close-up: two years at most. ${visible ? 'Each step is one payment of interest.' : fine}`,
    x: { unit: 'number', name: 'months', ...(months === CLOSE_UP_MONTHS && { ticks: HALF_YEARS }) },
    y: { unit: 'money' },
    marks: [
      { type: 'area', quantity: 'n', points: under(chosen) },
      { type: 'area', quantity: 'plain', points: under(yearly) },
      { type: 'line', quantity: 'plain', label: perYear === 1 ? undefined : 'yearly', points: yearly },
      { type: 'line', quantity: 'n', label: often.replace(' ', '\n'), points: chosen },
    ],
    stops,
    readout: (stop) =>
      `Added by month ${formatValue(new Decimal(stops[stop] ?? 0), 'number', style)}: ${added(detail.growth, n, stop)} ${often}` +
      (perYear === 1 ? '.' : `, ${added(detail.yearlyGrowth, frequencyOf('1'), stop)} yearly.`),
  };
}
