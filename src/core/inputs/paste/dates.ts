import { bare } from './cell.ts';

/** How each month's name starts, in English, German, French, Spanish and Portuguese. */
const MONTHS =
  'jan|ene fe[bv] ma[re]|mrz a[pvb]r ma[yi] jun|juin jul|juil aug|aou|ago se[pt] o[cku]t nov de[cz]|dic'
    .split(' ')
    .map((start) => new RegExp(`^(${start})`));

const monthOf = (word: string): number => MONTHS.findIndex((name) => name.test(word)) + 1;

function calendarDate(year: string, month: number, day: number): string | undefined {
  // Cash flows run decades ahead, so two digits stand for 1970 to 2069.
  const full = year.length === 2 ? Number(year) + (Number(year) < 70 ? 2000 : 1900) : Number(year);
  const date = new Date(Date.UTC(full, month - 1, day));
  const exists = full >= 1000 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.toISOString().slice(0, 10) : undefined;
}

/** A pasted date as 2030-01-31. A month alone is its first day, and a time of day is dropped. */
export function dateIn(pasted: string, dayFirst: boolean): string | undefined {
  if (pasted.length > 40) return undefined;
  const text = bare(pasted)
    .replace(/,? ?[t ]\d\d?:\d\d[\d:.]*( ?[ap]m|z| utc| ?[+-][\d:]+)?$|:$/, '')
    .replace(/(\d)(st|nd|rd|th|er)\b| de\b/g, '$1')
    .replace(/^((?:19|20)\d\d)(\d\d)(\d\d)$/, '$1-$2-$3');
  const parts = text.split(/[-/., ]+/);
  if (parts.some((part) => !/^(\d{4}|\d\d?|[a-z]+)$/.test(part))) return undefined;
  const [a = '', b = '', c = ''] = parts;
  const shape = parts.map((part) => (/\D/.test(part) ? 'w' : part.length > 2 ? 'y' : 'n')).join('');
  // Spaces alone stand between numbers, and 2020.5 is a number too.
  if (!shape.includes('w') && (/[ ,]/.test(text.replace(/\. /g, '.')) || /^\d+\.\d+$/.test(text)))
    return undefined;
  const isYear = (part: string): boolean => /^(\d\d){1,2}$/.test(part);
  if (/^y[nw]n?$/.test(shape)) return calendarDate(a, monthOf(b) || Number(b), Number(c || 1));
  if (/^[nw]y$/.test(shape) || /^[a-z]+-\d\d$/.test(text)) return calendarDate(b, monthOf(a) || Number(a), 1);
  if (parts.length !== 3 || !isYear(c)) return undefined;
  if (shape.startsWith('nw')) return calendarDate(c, monthOf(b), Number(a));
  if (shape.startsWith('wn')) return calendarDate(c, monthOf(a), Number(b));
  return dayFirst ? calendarDate(c, Number(b), Number(a)) : calendarDate(c, Number(a), Number(b));
}

export const isDate = (text: string): boolean => Boolean(dateIn(text, true) ?? dateIn(text, false));

const UNITS: [name: RegExp, letter: string, each: number][] = [
  [/^(y|yrs?|years?|t|periode?|jahre?|annee|anos?|ans?)$/, '', 1],
  [/^(q|quarters?)$/, 'm', 3],
  [/^(months?|monate?|mois|mes(es)?)$/, 'm', 1],
  [/^weeks?$/, 'w', 1],
  [/^days?$/, 'd', 1],
];

/** "Year 2", "18 months" or "now", as a link writes it. */
export function periodIn(pasted: string): string | undefined {
  const text = bare(pasted).replace(/:$/, '');
  if (/^(now|today|start|initial)$/.test(text)) return '0';
  const [, before, count, after] =
    /^(?:end of )?([a-z]*) ?=? ?(-?\d{1,4}(?:\.\d{1,6})?) ?([a-z]*)$/.exec(text) ?? [];
  const unit = count && UNITS.find(([name]) => name.test(`${before}${after}`));
  return unit ? Number(count) * unit[2] + unit[1] : undefined;
}
