import { tidy } from '../../numbers/tidy.ts';
import { dateIn, isDate, periodIn } from './dates.ts';

/** What a column says about when, from the kind that says most to the kind that says least. */
export const TIME_KINDS = ['dates', 'years', 'periods', 'counts'] as const;
export type TimeKind = (typeof TIME_KINDS)[number];

/** A year or a row's number: "2020", "2020.0", "FY2020", "2020*", "2019/20", "3.". Otherwise NaN. */
export function wholeIn(pasted: string): number {
  const pattern = /^(?:fy ?|#|year ?(?=\d{4}))?(\d+)(?:[.,]00?|[-/](\d\d|\d{4}))?[.:)*]*(?: \(?ytd\)?)?$/;
  const [, whole, next] = pattern.exec(tidy(pasted)) ?? [];
  return next && Number(next) % 100 !== (Number(whole) + 1) % 100 ? NaN : Number(whole);
}

const isYear = (whole: number): boolean => whole >= 1600 && whole <= 2400;

/** Whether the numbers go up by one each time, or down by one. */
export const areCounted = (wholes: number[]): boolean =>
  [1, -1].some((stride) => wholes.every((whole, at) => whole === Number(wholes[0]) + stride * at));

/** One spoiled cell does not stop a column from being times: it is named later. */
export function timeKindOf(texts: string[]): TimeKind | undefined {
  const most = (test: (text: string) => unknown): boolean => texts.filter(test).length > texts.length / 2;
  const wholes = texts.map(wholeIn);
  const years = wholes.filter(isYear);
  const areClose = Math.max(...years) - Math.min(...years) <= 10 * years.length;
  if (years.length > texts.length / 2 && areClose && new Set(years).size > years.length / 2) return 'years';
  if (most(isDate)) return 'dates';
  if (most((text) => periodIn(text) ?? text === '0') && texts.some(periodIn)) return 'periods';
  if (texts.length < 2 || !areCounted(wholes)) return undefined;
  return texts.length > 2 || Math.min(...wholes) <= 1 ? 'counts' : undefined;
}

const YEAR_MS = 365.25 * 86_400_000;
const PER_YEAR: Record<string, number> = { m: 12, w: 52, d: 365 };

/** A time in years, near enough for putting rows in order. NaN where there is none. */
export function roughYears(text: string, kind: TimeKind, dayFirst: boolean): number {
  if (kind === 'dates') return Date.parse(dateIn(text, dayFirst) ?? '') / YEAR_MS;
  const period = kind === 'years' ? undefined : periodIn(text);
  return period ? parseFloat(period) / (PER_YEAR[period.slice(-1)] ?? 1) : wholeIn(text);
}
