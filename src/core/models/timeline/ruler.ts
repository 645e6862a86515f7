// Time as the picture and the sliders measure it: in float years, counted from 1970 where there are dates.
import type { Decimal } from '../../numbers/decimal.ts';
import { DAY, dateOf, dayOf, inYears, isDate, MONTH, ticksOf, YEAR } from './clock.ts';
import type { Plan } from './plan.ts';

export interface Ruler {
  /** The first and the last payment that are drawn. */
  from: number;
  to: number;
  /** The notches in a year that a drag stops at. */
  perYear: 1 | 12 | 365;
  dated: boolean;
}

/** How many payments of an endless series are drawn, at the least. */
const DRAWN_OF_ENDLESS = 12;

const originOf = ({ start = 0 }: Plan): number => start / 365;
export const placeOf = (plan: Plan, time: Decimal): number => originOf(plan) + inYears(time);

/** The place of a time in link form. For x, it is where the answer puts it. */
export function placeOfText(plan: Plan, text: string, solved: Decimal = plan.at): number {
  return isDate(text) ? dayOf(text) / 365 : placeOf(plan, text === 'x' ? solved : ticksOf(text));
}

/** The notch nearest to a place, in link form. */
export function textAt({ dated, perYear }: Ruler, place: number): string {
  const count = Math.round(place * perYear) + 0;
  if (dated) return dateOf(count);
  return count % perYear === 0 ? String(count / perYear + 0) : count + (perYear === 12 ? 'm' : 'd');
}

/** `posed` says which times were given, and `plan` has the answer put in. */
export function rulerOf({ plan, posed }: { plan: Plan; posed: Plan }): Ruler {
  const ends = plan.flows.flatMap(({ at, every, count }) => [
    placeOf(plan, at),
    placeOf(plan, at) + inYears(every) * ((count === Infinity ? DRAWN_OF_ENDLESS : count) - 1),
  ]);
  const [from, last] = [Math.min(originOf(plan), ...ends), Math.max(originOf(plan), ...ends)];
  const given = posed.flows.flatMap(({ at, every, count }) => (count > 1 ? [at, every] : [at]));
  const allIn = (unit: number): boolean => given.every((time) => time.toNumber() % unit === 0);
  const dated = plan.start !== undefined;
  const inDays = dated || (allIn(DAY) && !allIn(MONTH));
  return { from, to: last > from ? last : from + 1, dated, perYear: inDays ? 365 : allIn(YEAR) ? 1 : 12 };
}
