import { readFigure } from '../../numbers/figure.ts';
import type { NumberStyle } from '../../numbers/style.ts';
import { refuse } from '../../refusal.ts';
import type { Account } from './account.ts';
import { bare, type Cell } from './cell.ts';
import { type Column, isDayFirst, textsIn } from './columns.ts';
import { dateIn, periodIn } from './dates.ts';
import { wholeIn } from './times.ts';

const STEPS = ['years', 'quarters', 'months', 'weeks', 'days'];
const HEADED = [/year|jahr/, /quart/, /month|monat|mois|\bmes\b/, /week/, /\bdays?\b/];
/** The day that a spreadsheet's unformatted date counts from, in days since 1970. */
const SERIAL_ZERO = -25_569;

const unreadable = (text: string): never =>
  refuse(
    text ? `“${text.slice(0, 40)}” cannot be read as a date or a time.` : 'The amount has no date or time.',
  );

/** Without times, an empty line may be a period with no payment, or only spacing. */
function placesOf(cells: Cell[], account: Account): number[] {
  const lines = cells.map(({ line }) => line - Number(cells[0]?.line));
  const isColumn = new Set(lines).size === lines.length;
  const offer = {
    name: 'gaps',
    label: 'Empty lines',
    options: ['are skipped', 'are periods with no amount'],
  };
  const hasGaps = isColumn && Number(lines.at(-1)) >= lines.length;
  const places =
    hasGaps && account.choose(offer, 0, 'Empty lines were skipped.') ? lines : cells.map((_, at) => at);
  if (
    cells.length < 2 ||
    !account.choose({ name: 'order', label: 'Order', options: ['as pasted', 'reversed'] }, 0)
  )
    return places;
  return places.map((place) => Number(places.at(-1)) - place);
}

/** Gives the time of each row, in link form. With no column of times, the amounts are one period apart. */
export function momentsOf(
  time: Column | undefined,
  cells: Cell[],
  style: NumberStyle,
  account: Account,
): (index: number) => string {
  const texts = time ? textsIn(time) : [];
  const each = (read: (text: string) => string | undefined) => (index: number) =>
    read(texts[index] ?? '') ?? unreadable(texts[index] ?? '');
  const dayFirst = isDayFirst(time, style, account);
  if (time?.kind === 'dates') return each((text) => dateIn(text, dayFirst));
  if (time?.kind === 'periods') return each((text) => periodIn(text) ?? (text === '0' ? text : undefined));
  if (time && texts.every((text) => /^[1-7]\d{4}$/.test(text)))
    return each((text) => new Date((SERIAL_ZERO + Number(text)) * 86_400_000).toISOString().slice(0, 10));
  const offerStart = (): number =>
    account.choose({ name: 'start', label: 'The first is', options: ['now', 'one period from now'] }, 0);
  if (time?.kind === 'years') {
    const first = Math.min(...texts.map(wholeIn).filter((year) => year > 1000)) - offerStart();
    return each((text) => (wholeIn(text) >= first ? String(wholeIn(text) - first) : undefined));
  }
  const headed = Math.max(
    0,
    HEADED.findIndex((name) => name.test(bare(time?.heading ?? ''))),
  );
  const step = STEPS[account.choose({ name: 'step', label: 'Periods are', options: STEPS }, headed)];
  const countIn = (text: string): string =>
    String(wholeIn(text) || readFigure(text, 'number', style).toDP(6));
  if (time) return each((text) => (/\d/.test(text) ? periodIn(`${countIn(text)} ${step}`) : periodIn(text)));
  const [start, places] = [offerStart(), placesOf(cells, account)];
  return (index) =>
    periodIn(`${start + Number(places[index])} ${step}`) ?? refuse('There are too many amounts.');
}
