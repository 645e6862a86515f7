import { dateOf } from '../../core/models/timeline/clock.ts';
import type { Timeline } from '../../core/models/timeline/model.ts';
import { placeOf } from '../../core/models/timeline/ruler.ts';
import { howOften } from '../../core/inputs/frequencies.ts';
import { formatInFull, formatValue } from '../../core/numbers/format.ts';
import type { Bar } from './bars.ts';
import { type Frame, type Label, spaced, widthOf } from './frame.ts';

const STRIDES = {
  year: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1e3, 1e4, 1e5, 1e6],
  month: [1, 2, 3, 6, 12],
  day: [1, 2, 5, 10, 30, 60, 90, 180],
};
/** The dates that have four digits in their year, as places. */
const DATES = [-1971, 8035] as const;

/** The times along the band: round ones, or else the payments' own dates. */
export function timeLabels({ style }: Timeline, bars: Bar[], frame: Frame): Label[] {
  const { from, to, ruler, band, perPixel } = frame;
  const at = (place: number, text: string): Label => ({ x: frame.x(place), y: band[1] - 6, text });
  if (ruler.dated) {
    const places = [from, to, ...bars.map(({ place }) => place)].filter(
      (place) => place > DATES[0] && place < DATES[1],
    );
    return spaced(
      places.map((place) => at(place, dateOf(Math.round(place * 365)))),
      frame,
    );
  }
  const short = to - from < 3 && ruler.perYear > 1;
  const [unit, perYear] = short
    ? ([ruler.perYear === 12 ? 'month' : 'day', ruler.perYear] as const)
    : (['year', 1] as const);
  const stride = STRIDES[unit].find((each) => each / perYear / perPixel.years >= 44) ?? perYear;
  const [first, last] = [
    Math.ceil((from * perYear) / stride - 1e-9),
    Math.floor((to * perYear) / stride + 1e-9),
  ];
  const labels = Array.from({ length: last - first + 1 }, (_, index) => {
    const count = (first + index) * stride;
    const number = formatInFull(String(count), style);
    return at(
      count / perYear,
      count === 0 ? 'now' : first + index === Math.min(1, last) ? `${unit} ${number}` : number,
    );
  });
  return spaced(labels, frame);
}

/** A stretch of the band that has one rate. */
export interface RateSpan {
  left: number;
  right: number;
  /** As much of its name as fits. */
  text: string;
}

export function rateSpans({ detail: { plan }, style }: Timeline, frame: Frame): RateSpan[] {
  const edges = plan.rates.map(({ from }, index) =>
    index === 0 ? 0 : Math.max(0, Math.min(frame.width, frame.x(placeOf(plan, from)))),
  );
  return plan.rates.map(({ rate, n }, index) => {
    const [left = 0, right = frame.width] = edges.slice(index);
    const percent = formatValue(rate.value.times(100), 'percent', style);
    const often = howOften(n === 'continuous' ? n : n.value.toFixed(), style);
    const names = [
      `${percent} a year, ${plan.simple ? 'simple' : `compounded ${often}`}`,
      `${percent} a year`,
      percent,
    ];
    return { left, right, text: names.find((name) => widthOf(name) < right - left) ?? '' };
  });
}
