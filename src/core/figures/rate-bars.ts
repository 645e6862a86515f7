import { type Frequency, howOften } from '../inputs/frequencies.ts';
import { frequencyOf, USUAL_FREQUENCIES } from '../finance/frequency-table.ts';
import type { Decimal } from '../numbers/decimal.ts';
import { formatValue } from '../numbers/format.ts';
import type { Solution } from '../working/solution.ts';
import { shortNumber } from './short-number.ts';
import { type Band, bar, type Scene } from './scene.ts';
import { timesAYear } from './rough-growth.ts';

const HALF_WIDTH = 0.36;

interface Rates {
  /** The quoted rate and the APY at a frequency, in percent, as coordinates. */
  heights(perYear: number): [rate: number, apy: number];
  /** The one that is being asked for, exactly, and its name. */
  exact(n: Frequency): Decimal;
  name: string;
}

/** A bar for each frequency: the quoted rate, capped by what compounding adds to make the APY. */
export function rateBars(
  { texts: { n: chosen = '1' }, answer, style }: Pick<Solution, 'texts' | 'answer' | 'style'>,
  { heights, exact, name }: Rates,
): Omit<Scene, 'description'> {
  const rows = [...new Set([...USUAL_FREQUENCIES, chosen])]
    .map((text) => ({ text, perYear: timesAYear(frequencyOf(text)) }))
    .sort((a, b) => a.perYear - b.perYear)
    .map((row, at) => ({ ...row, at, levels: [0, ...heights(row.perYear)] }));
  const picked = rows.filter(({ text }) => text === chosen);
  const layer = (drawn: typeof rows, level: number): Band[] =>
    drawn.flatMap(({ at, levels }) =>
      bar(at - HALF_WIDTH, at + HALF_WIDTH, levels[level] ?? 0, levels[level + 1] ?? 0),
    );
  const { at = 0, levels = [0] } = picked[0] ?? {};
  const tick = (perYear: number): string =>
    perYear === Infinity ? '∞' : shortNumber(perYear, 'count', style);

  return {
    x: {
      unit: 'count',
      domain: [-0.5, rows.length - 0.5],
      ticks: rows.map(({ at, perYear }) => [at, tick(perYear) + (at === 3 ? '\ntimes a year' : '')]),
    },
    y: { unit: 'percent' },
    marks: [
      { type: 'area', quantity: 'rate', label: 'Quoted\nrate', points: layer(rows, 0) },
      {
        type: 'area',
        quantity: 'apy',
        tone: 'strong',
        label: 'Interest on\ninterest',
        points: layer(rows, 1),
      },
      { type: 'area', quantity: 'rate', tone: 'mid', points: layer(picked, 0) },
      {
        type: 'note',
        quantity: name === 'APY' ? 'apy' : 'rate',
        at: [at, Math.max(...levels)],
        dy: -9,
        // Over the last bar, it would run into the labels.
        anchor: at === rows.at(-1)?.at ? 'end' : 'middle',
        text: `${name} ${formatValue(answer, 'percent', style)}`,
      },
    ],
    stops: rows.map((row) => row.at),
    readout(stop) {
      const text = rows[stop]?.text ?? chosen;
      const rate = formatValue(exact(frequencyOf(text)), 'percent', style, 4);
      return `Compounded ${howOften(text, style)}, the ${name} is ${rate}.`;
    },
  };
}
