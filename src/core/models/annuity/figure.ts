import type { model } from './model.ts';
import { paymentsBy } from '../../finance/payments.ts';
import { Decimal, ONE, round } from '../../numbers/decimal.ts';
import { formatValue } from '../../numbers/format.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { coordinate } from '../../figures/over-time.ts';
import { type Band, BREAK, GAP, type Point, type Scene } from '../../figures/scene.ts';
import { level } from '../../figures/level.ts';
import { type Slice, slicesOf, sliceSize } from './slices.ts';

const bands = (slices: Slice[]): Band[] =>
  slices.flatMap(({ floor, ceiling }) => [
    ...ceiling.map(([time, top], index): Band => [time, floor[index]?.[1] ?? 0, top]),
    GAP,
  ]);

/** The top edge of them all: each slice's ceiling, until the next slice starts. */
const balanceOf = (slices: Slice[]): Point[] =>
  slices.flatMap(({ ceiling }, index) =>
    ceiling.slice(0, ceiling.length - (slices[index + 1]?.ceiling.length ?? 0)),
  );

/** Deposits on a timeline, each growing into its own slice of the final sum. */
export function figure({ detail, inputs, style }: SolutionOf<typeof model>): Scene {
  const { pmt, m, years, timing } = inputs;
  const stream = {
    amount: coordinate(pmt.value),
    count: paymentsBy(years.value, m.value, timing).toNumber(),
    perYear: m.value.toNumber(),
    timing,
    years: years.value.toNumber(),
    growth: coordinate(detail.growth(ONE)),
  };
  const [slices, size] = [slicesOf(stream), sliceSize(stream)];
  const [earliest, latest] =
    size === 1 ? ['First\ndeposit', 'Last\ndeposit'] : ['Earliest\ndeposits', 'Latest\ndeposits'];
  const between = (parity: number): Slice[] => slices.slice(1, -1).filter((_, index) => index % 2 === parity);
  const money = (value: Decimal): string => formatValue(value, 'money', style);
  const number = (value: number): string => style.group(String(value));
  const atEnd = (deposits: number): Decimal =>
    round(
      detail.depositsToday(new Decimal(deposits).div(m.value)).times(detail.growth(years.value)),
      style.cents,
    );
  const which =
    size === 1 ? 'one deposit' : `a run of ${stream.count % size ? 'up to ' : ''}${number(size)} deposits`;

  return {
    description: `Each band follows ${which}, from its dot to its slice of the final sum.`,
    x: { unit: 'years' },
    y: { unit: 'money' },
    marks: [
      { type: 'line', quantity: 'plain', stroke: 'thin', points: level(0, stream.years) },
      {
        type: 'area',
        quantity: 'pmt',
        tone: 'strong',
        label: slices[0] && earliest,
        points: bands(slices.slice(0, 1)),
      },
      { type: 'area', quantity: 'pmt', points: bands(between(0)) },
      { type: 'area', quantity: 'pmt', tone: 'mid', points: bands(between(1)) },
      {
        type: 'area',
        quantity: 'fv',
        tone: 'strong',
        label: slices[1] && latest,
        points: bands(slices.slice(1).slice(-1)),
      },
      {
        type: 'line',
        quantity: 'pmt',
        stroke: 'thin',
        points: slices.flatMap(({ ceiling }) => [...ceiling, BREAK]),
      },
      { type: 'line', quantity: 'fv', points: balanceOf(slices) },
      { type: 'dots', quantity: 'pmt', points: slices.map(({ floor }): Point => floor[0] ?? BREAK) },
    ],
    stops: slices[0] ? slices.map(({ start }) => start) : [0],
    readout(stop) {
      const slice = slices[stop];
      if (!slice) return 'No deposit falls within this time.';
      const { first, last } = slice;
      const name =
        first === last ? `Deposit ${number(first)}` : `Deposits ${number(first)} to ${number(last)}`;
      const grown = atEnd(last).minus(atEnd(first - 1));
      return `${name}: ${money(pmt.value.times(last - first + 1))} paid in, worth ${money(grown)} at the end.`;
    },
  };
}
