// Times are counted in ticks. A month, a week and a day are each a whole number of them, so times compare exactly.
import { divide, type Expression, literal, multiply, subtract } from '../../expression/tree.ts';
import { Decimal, ONE } from '../../numbers/decimal.ts';
import { linkedDuration, TIME_UNITS } from '../../numbers/duration.ts';
import { formatValue } from '../../numbers/format.ts';
import type { NumberStyle } from '../../numbers/style.ts';

export const YEAR = 56_940;
export const DAY = YEAR / 365;
export const MONTH = YEAR / 12;
/** A year, a month, a week, a day, and the tick of which they are all made. */
export const UNIT_TICKS = [YEAR, MONTH, YEAR / 52, DAY, 1];
const DAY_MS = 86_400_000;

export const isDate = (text: string): boolean => /^\d{4}-\d\d-\d\d$/.test(text);
export const dateOf = (day: number): string => new Date(day * DAY_MS).toISOString().slice(0, 10);

/** Days since 1970, or NaN for a date that no calendar has. */
export function dayOf(date: string): number {
  const day = Date.parse(date) / DAY_MS;
  return !Number.isNaN(day) && dateOf(day) === date ? day : NaN;
}

/** A time in link form. `start` is the day that dates are counted from. */
export function ticksOf(text: string, start = 0): Decimal {
  if (isDate(text)) return new Decimal((dayOf(text) - start) * DAY);
  const { count, unit } = linkedDuration(text.replace(/^-/, ''));
  return count.times(((text.startsWith('-') ? -1 : 1) * YEAR) / TIME_UNITS[unit].perYear);
}

export const inYears = (ticks: Decimal): number => ticks.toNumber() / YEAR;

const UNITS = ['year', 'month', 'day', 'week'] as const;

/** A length in the first unit that counts it whole, or else exactly. 18 months less 100 days has none. */
export function inUnits(ticks: Decimal): { count: Decimal; unit: string; perYear: number } | undefined {
  const ways = UNITS.map((unit) => {
    const { perYear } = TIME_UNITS[unit];
    return { count: ticks.div(YEAR / perYear), unit, perYear };
  });
  return (
    ways.find(({ count }) => count.isInt()) ?? ways.find(({ count }) => count.sd() < Decimal.precision - 10)
  );
}

/** A time in link form: a date where it is counted from the day `start` and falls on one. */
export function timeText(ticks: Decimal, start?: number): string {
  if (start !== undefined && ticks.mod(DAY).isZero()) return dateOf(start + ticks.toNumber() / DAY);
  const way = inUnits(ticks);
  if (!way?.count.isInt()) return ticks.div(YEAR).toDP(18).toFixed();
  return way.count.toFixed() + (way.unit === 'year' ? '' : way.unit.charAt(0));
}

/** The periods between two times, at `n` a year, as a teacher would write them: 18, or 70/365. */
export function periodsBetween(from: Decimal, to: Decimal, n: Decimal = ONE): Expression {
  const length = to.minus(from);
  const periods = length.times(n).div(YEAR);
  if (periods.dp() <= 4) return literal(periods);
  const inUnit = (ticks: Decimal): Expression | undefined => {
    const way = inUnits(ticks);
    return way && (way.perYear === 1 ? literal(way.count) : divide(literal(way.count), way.perYear));
  };
  const exactly = (ticks: Decimal): Expression => inUnit(ticks) ?? divide(literal(ticks), YEAR);
  const years = inUnit(length) ?? subtract(exactly(to), exactly(from));
  return n.eq(1) ? years : multiply(literal(n), years);
}

/** "2 years", "18 months". */
export function lengthName(ticks: Decimal, style: NumberStyle): string {
  const way = inUnits(ticks.abs());
  if (!way) return formatValue(ticks.abs().div(YEAR), 'years', style);
  return `${formatValue(way.count, 'number', style)} ${way.unit}${way.count.eq(1) ? '' : 's'}`;
}

/** "now", "year 2", "month 18", "15 months ago"; or the nearest date, where the times are dates. */
export function timeName(ticks: Decimal, start: number | undefined, style: NumberStyle): string {
  const day = (start ?? NaN) + Math.round(ticks.toNumber() / DAY);
  if (day >= dayOf('0000-01-01') && day <= dayOf('9999-12-31')) return dateOf(day);
  if (ticks.isZero()) return 'now';
  if (ticks.isNeg()) return `${lengthName(ticks, style)} ago`;
  const { count, unit } = inUnits(ticks) ?? { count: ticks.div(YEAR), unit: 'year' };
  return `${unit} ${formatValue(count, 'number', style)}`;
}

/** "today", "at year 2", "on 2030-01-31": for the end of a phrase such as "valued …". */
export function atTime(ticks: Decimal, start: number | undefined, style: NumberStyle): string {
  const name = timeName(ticks, start, style);
  if (name === 'now') return 'today';
  return ticks.isNeg() && !isDate(name) ? name : `${isDate(name) ? 'on' : 'at'} ${name}`;
}
