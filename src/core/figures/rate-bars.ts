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
  /** The APY minus the quoted rate at a frequency, as a coordinate: 0.003 for 8.3% and 8%. */
  gap(perYear: number): number;
  /** The one that is being asked for, exactly, and its name. */
  exact(n: Frequency): Decimal;
  name: string;
}

/** A bar for each frequency. The two rates are too close to tell apart, so it shows only what compounding adds. */
export function rateBars(
  { texts: { n: chosen = '1' }, answer, style }: Pick<Solution, 'texts' | 'answer' | 'style'>,
  { gap, exact, name }: Rates,
): Omit<Scene, 'description'> {
  const rows = [...new Set([...USUAL_FREQUENCIES, chosen])]
    .map((text) => ({ text, perYear: timesAYear(frequencyOf(text)) }))
    .sort((a, b) => a.perYear - b.perYear)
    // Compounded yearly there is no gap, whatever a float's last digit says.
    .map((row, at) => ({ ...row, at, height: row.perYear === 1 ? 0 : 100 * gap(row.perYear) }));
  const picked = rows.filter(({ text }) => text === chosen);
  const bars = (drawn: typeof rows): Band[] =>
    drawn.flatMap(({ at, height }) => bar(at - HALF_WIDTH, at + HALF_WIDTH, 0, height));
  const { at = 0, height = 0 } = picked[0] ?? {};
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
      { type: 'area', quantity: 'apy', label: 'Interest on\ninterest', points: bars(rows) },
      { type: 'area', quantity: 'apy', tone: 'strong', points: bars(picked) },
      {
        type: 'note',
        quantity: name === 'APY' ? 'apy' : 'rate',
        at: [at, height],
        dy: -9,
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
