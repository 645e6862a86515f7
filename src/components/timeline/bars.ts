import { coordinate } from '../../core/figures/over-time.ts';
import { shortNumber } from '../../core/figures/short-number.ts';
import { inYears } from '../../core/models/timeline/clock.ts';
import type { Timeline } from '../../core/models/timeline/model.ts';
import type { Payment } from '../../core/models/timeline/payments.ts';
import { placeOf, type Ruler } from '../../core/models/timeline/ruler.ts';
import { amountName } from '../../core/models/timeline/value.ts';
import { formatValue } from '../../core/numbers/format.ts';
import { type Extent, type Frame, type Label, widthOf } from './frame.ts';

/** One payment. Those of one date and sign are stacked. */
export interface Bar extends Payment {
  place: number;
  side: 1 | -1;
  base: number;
  top: number;
  /** The share of it that is left on the chosen date, up to 1. */
  left: number;
  /** The bar that it stands on, and whether another stands on it. */
  under?: Bar;
  covered: boolean;
}

/** With more payments than these, a series is thinned; and no bar shows its discount. */
const [MOST_DRAWN, MOST_DISCOUNTED] = [600, 150];
const TALLEST = 1e300;

export function barsOf({ detail: { plan, payments, factorAt } }: Timeline, ruler: Ruler): Bar[] {
  const stride = Math.ceil(payments.length / MOST_DRAWN);
  const drawn = payments.filter(
    ({ index, at }) => index % stride === 0 && placeOf(plan, at) <= ruler.to + 1e-9,
  );
  const stacks = new Map<string, Bar>();
  return drawn.map((payment) => {
    const [size, side] = [coordinate(payment.amount), payment.amount.lt(0) ? (-1 as const) : (1 as const)];
    const under = stacks.get(`${payment.years} ${side}`);
    const base = under?.top ?? 0;
    const left =
      drawn.length > MOST_DISCOUNTED ? 1 : Math.max(0, Math.min(1, factorAt(payment.at).toNumber()));
    const top = Math.max(-TALLEST, Math.min(TALLEST, base + size));
    const bar = {
      ...payment,
      place: placeOf(plan, payment.at),
      side,
      base,
      top,
      left,
      under,
      covered: false,
    };
    if (under) under.covered = true;
    stacks.set(`${payment.years} ${side}`, bar);
    return bar;
  });
}

export function extentOf({ detail: { plan } }: Timeline, bars: Bar[], { from, to }: Ruler): Extent {
  const [date, tops] = [placeOf(plan, plan.at), bars.map(({ top }) => top)];
  return {
    from: Math.min(from, date),
    to: Math.max(to, date),
    up: Math.max(0, ...tops),
    down: -Math.min(0, ...tops),
  };
}

/** A width for each row's bars, such that they do not touch their neighbours. */
export function barWidth(bars: Bar[], frame: Frame): (bar: Bar) => number {
  const firsts = [...new Set(bars.filter(({ index }) => index === 0).map(({ place }) => place))];
  const usual = Math.max(1, Math.min(18, (0.45 * frame.width) / firsts.length));
  return ({ flow }) =>
    flow.count > 1 ? Math.max(1, Math.min(usual, 0.65 * pixelsApart(flow, frame))) : usual;
}

const pixelsApart = ({ every }: Bar['flow'], { perPixel }: Frame): number => inYears(every) / perPixel.years;

/** The end of a bar, which is never too short to see. */
export const tipOf = ({ side, base, top }: Bar, { y }: Frame): number =>
  y(base, side) - side * Math.max(2, Math.abs(y(top, side) - y(base, side)));

function nameOf({ flow, amount }: Bar, { detail: { posed }, style }: Timeline): string {
  const given = posed.flows[flow.row] ?? flow;
  if (given.unknown === 'amount') return amountName(given.amount, given, style);
  const figure =
    amount.e >= 7
      ? shortNumber(coordinate(amount), 'number', style)
      : formatValue(amount, 'number', style, amount.isInt() || amount.e >= 3 ? 0 : style.cents);
  return given.unknown ? `${figure} at x` : figure;
}

/** The top bar of a stack speaks for all of it. */
function stackName(bar: Bar, solution: Timeline): string {
  const { under } = bar;
  if (under?.under) return shortNumber(bar.top, 'number', solution.style);
  return (under ? `${nameOf(under, solution)} and ` : '') + nameOf(bar, solution);
}

/** A label for each bar, or one for a whole series whose bars are close. Single amounts come first. */
export function barLabels(solution: Timeline, bars: Bar[], frame: Frame): Label[] {
  const over = (bar: Bar, text: string): Label => ({
    x: frame.x(bar.place),
    y: tipOf(bar, frame) + (bar.side < 0 ? 14 : -5),
    text,
    quantity: bar.side < 0 ? 'tax' : 'pmt',
  });
  const byRow = new Map<number, Bar[]>();
  for (const bar of bars) byRow.set(bar.flow.row, [...(byRow.get(bar.flow.row) ?? []), bar]);
  return [...byRow.values()]
    .sort((a, b) => a.length - b.length)
    .flatMap((own) => {
      const [first, open] = [own[0] as Bar, own.filter(({ covered }) => !covered)];
      const { count, grow, step } = first.flow;
      const [name, level] = [nameOf(first, solution), grow.isZero() && step.isZero()];
      const named = solution.detail.posed.flows[first.flow.row]?.unknown && !level ? open.slice(0, 1) : open;
      if (count === 1 || !level || pixelsApart(first.flow, frame) > widthOf(name))
        return named.map((bar) => over(bar, stackName(bar, solution)));
      const middle = open[open.length >> 1];
      const times = count === Infinity ? 'forever' : `${solution.style.group(String(count))} times`;
      return middle ? [over(middle, `${name}, ${times}`)] : [];
    });
}
