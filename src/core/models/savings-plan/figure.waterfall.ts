import type { Quantity } from '../../expression/symbols.ts';
import type { model } from './model.ts';
import { type Decimal, ZERO } from '../../numbers/decimal.ts';
import { formatValue } from '../../numbers/format.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { coordinate } from '../../figures/over-time.ts';
import { bar, BREAK, type Mark, type Point, type Scene } from '../../figures/scene.ts';

const HALF_BAR = 0.36;

interface Column {
  name: string;
  quantity: Quantity;
  /** The levels that the bar runs between. The next bar starts at `to`. */
  from: Decimal;
  to: Decimal;
  reading: string;
}

export function figure({ results, answer: fv, style }: SolutionOf<typeof model>): Scene {
  const { headline = ZERO, feeCost = ZERO, real = ZERO } = results;
  const money = (value: Decimal): string => formatValue(value, 'money', style);
  const loss = (name: string, quantity: Quantity, from: Decimal, to: Decimal): Column => ({
    name,
    quantity,
    from,
    to,
    reading: `${name} ${to.gt(from) ? 'adds' : 'takes'} ${money(from.minus(to).abs())}, leaving ${money(to)}.`,
  });
  const afterFee = headline.minus(feeCost);
  const columns: Column[] = [
    {
      name: 'Headline',
      quantity: 'fv',
      from: ZERO,
      to: headline,
      reading: `With no fee or tax: ${money(headline)}.`,
    },
    loss('Fee', 'fee', headline, afterFee),
    loss('Tax', 'tax', afterFee, fv),
    loss('Inflation', 'inflation', fv, real),
    {
      name: 'What it\nbuys',
      quantity: 'real',
      from: ZERO,
      to: real,
      reading: `In today’s money: ${money(real)}.`,
    },
  ];
  const shareOf = ({ from, to }: Column): string =>
    headline.isZero() ? '' : formatValue(to.minus(from).div(headline).times(100), 'percent', style, 0);
  const ledges = columns
    .slice(0, -1)
    .flatMap(({ to }, at): Point[] => [
      [at + HALF_BAR, coordinate(to)],
      [at + 1 - HALF_BAR, coordinate(to)],
      BREAK,
    ]);
  return {
    description: 'From the headline balance down to what it buys, with each part as a share of the headline.',
    x: {
      unit: 'count',
      domain: [-0.5, columns.length - 0.5],
      ticks: columns.map(({ name }, at) => [at, name]),
    },
    y: { unit: 'money' },
    marks: [
      { type: 'line', quantity: 'plain', stroke: 'thin', points: ledges },
      ...columns.flatMap((column, at): Mark[] => {
        const { quantity } = column;
        const [from, to] = [coordinate(column.from), coordinate(column.to)];
        const tone = at === 0 || at === columns.length - 1 ? 'strong' : 'mid';
        return [
          { type: 'area', quantity, tone, points: bar(at - HALF_BAR, at + HALF_BAR, from, to) },
          { type: 'note', quantity, at: [at, Math.max(from, to)], dy: -9, text: shareOf(column) },
        ];
      }),
    ],
    stops: columns.map((_, at) => at),
    readout: (stop) => columns[stop]?.reading ?? '',
  };
}
