import { refuse } from '../refusal.ts';
import { Decimal, ZERO } from './decimal.ts';
import { fieldText, readNumber } from './read.ts';
import type { NumberStyle } from './style.ts';

export const TIME_UNITS = {
  year: { perYear: 1, letter: '', spelling: /^(y|yrs?|years?|jahren?|jahr|ans?|a[nñ]os?|ann[io])?$/ },
  month: { perYear: 12, letter: 'm', spelling: /^(m|mos?|mths?|months?|monate?n?|mois|m[eê]s(es)?)$/ },
  week: { perYear: 52, letter: 'w', spelling: /^(w|wks?|weeks?|wochen?|semaines?|semanas?)$/ },
  day: { perYear: 365, letter: 'd', spelling: /^(d|days?|tage?n?|jours?|d[ií]as?)$/ },
};
type TimeUnit = keyof typeof TIME_UNITS;

/** A length of time in the unit it was given in, because 4 months is not a decimal number of years. */
export interface Duration {
  count: Decimal;
  unit: TimeUnit;
}

const UNITS = Object.keys(TIME_UNITS) as TimeUnit[];

/** 1/3, or 0.333… to twenty places, means four months. */
function exactYears(count: Decimal): Duration {
  if (count.dp() >= 20 && count.gt('0.001')) {
    for (const unit of UNITS.slice(1)) {
      const scaled = count.times(TIME_UNITS[unit].perYear);
      if (!scaled.toDP(17).isInt()) continue;
      if (!count.toDP(17).isInt()) return { count: scaled.round(), unit };
    }
  }
  return { count, unit: 'year' };
}

function readOne(text: string, style: NumberStyle): Duration {
  const [, number = text, word = ''] = /^(.*[\d)][.,]?)(?:[ -]?(\p{L}+))?\.?$/u.exec(text) ?? [];
  const unit =
    UNITS.find((name) => TIME_UNITS[name].spelling.test(word)) ??
    refuse(`“${word}” is not a unit of time. Use years, months, weeks or days.`);
  const count = readNumber(number, 'number', style);
  return unit === 'year' ? exactYears(count) : { count, unit };
}

/** A time that is already in link form: "10", "18m". */
export function linkedDuration(text: string): Duration {
  const unit = UNITS.find((name) => name !== 'year' && text.endsWith(TIME_UNITS[name].letter));
  return unit ? { count: new Decimal(text.slice(0, -1)), unit } : exactYears(new Decimal(text));
}

/** Reads "10", "18 months", "90d" or "2 years 6 months". */
export function readDuration(typed: string, style: NumberStyle): Duration {
  const text = fieldText(typed).replace(/(\d) and a half\b/, '$1 1/2');
  const [, years, word = '', last = ''] =
    /^(\d+) ?(\p{L}+)\.?,? ?(?:(?:and|und|et|[ye&+]) ?)?(\d.*\p{L}\.?)$/u.exec(text) ?? [];
  if (years === undefined || !TIME_UNITS.year.spelling.test(word)) return readOne(text, style);
  const { count, unit } = readOne(last, style);
  return { count: ZERO.plus(years).times(TIME_UNITS[unit].perYear).plus(count), unit };
}
