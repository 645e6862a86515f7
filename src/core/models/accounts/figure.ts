import type { model } from './model.ts';
import { type Decimal, round, ZERO } from '../../numbers/decimal.ts';
import { formatValue } from '../../numbers/format.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { coordinate } from '../../figures/over-time.ts';
import { type Band, bar, type Mark, type Scene } from '../../figures/scene.ts';
import { shortNumber } from '../../figures/short-number.ts';
import { level } from '../../figures/level.ts';

const ACCOUNTS = [
  ['deferred', 'Deferred'],
  ['roth', 'Roth'],
  ['taxable', 'Taxable'],
] as const;
const HALF_WIDTH = 0.42;
/** A longer figure would run into its neighbour on a phone. The results still give it. */
const MOST_LETTERS = 8;

/** Three accounts side by side: what each leaves you, what goes to tax, and what that tax would have earned. */
export function figure({ results, detail, style }: SolutionOf<typeof model>): Scene {
  const [taxPaid, whole] = [detail.taxPaid(), coordinate(detail.untaxed)];
  const columns = ACCOUNTS.map(([key, name], at) => {
    const [kept, tax] = [results[key] ?? ZERO, round(taxPaid[key], style.cents)];
    const withTax = coordinate(kept.plus(tax));
    return { name, at, kept, tax, levels: [0, coordinate(kept), withTax, Math.max(withTax, whole)] };
  });
  const layer = (index: number): Band[] =>
    columns.flatMap(({ at, levels }) =>
      bar(at - HALF_WIDTH, at + HALF_WIDTH, levels[index] ?? 0, levels[index + 1] ?? 0),
    );
  const amounts = columns.map(({ kept }) =>
    kept.e < 15 ? shortNumber(coordinate(kept), 'money', style) : '',
  );
  const fit = amounts.every((text) => text && text.length <= MOST_LETTERS);
  const notes = columns.map(({ at, kept }): Mark => ({
    type: 'note',
    quantity: 'real',
    at: [at, coordinate(kept) / 2],
    text: (fit && amounts[at]) || '',
  }));
  const money = (value: Decimal): string => formatValue(value, 'money', style);

  return {
    description:
      'Each bar starts from the same pay. Growth lost is what the tax would have earned had it stayed in.',
    x: { unit: 'count', domain: [-0.5, 2.5], ticks: columns.map(({ at, name }) => [at, name]) },
    y: { unit: 'money' },
    marks: [
      { type: 'area', quantity: 'real', tone: 'mid', label: 'You keep', points: layer(0) },
      { type: 'area', quantity: 'tax', tone: 'strong', label: 'Tax paid', points: layer(1) },
      { type: 'area', quantity: 'tax', label: 'Growth\nlost', points: layer(2) },
      { type: 'line', quantity: 'fv', stroke: 'dashed', label: 'No tax', points: level(whole, 2.5, -0.5) },
      ...notes,
    ],
    stops: columns.map(({ at }) => at),
    readout(stop) {
      const { name, kept, tax } = columns[stop] ?? { name: '', kept: ZERO, tax: ZERO };
      return `${name}: you keep ${money(kept)} and pay ${money(tax)} in tax. With no tax you would have ${money(detail.untaxed)}.`;
    },
  };
}
