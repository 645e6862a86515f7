import { toText } from '../../core/expression/plain.ts';
import { evaluate, type Printed } from '../../core/expression/printed.ts';
import type { Timeline } from '../../core/models/timeline/model.ts';
import { placeOf } from '../../core/models/timeline/ruler.ts';
import { formatDigits } from '../../core/numbers/format.ts';
import type { NumberStyle } from '../../core/numbers/style.ts';
import { type Bar, tipOf } from './bars.ts';
import type { Frame, Label } from './frame.ts';

type Point = [x: number, y: number];

/** More arcs than this are a tangle. */
const MOST_ARCS = 16;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** A longer move makes a higher arc, so that arcs to one date do not cross. */
function arc([x1, y1]: Point, [x2, y2]: Point, { width }: Frame): { path: string; middle: Point } {
  const level = Math.min(y1, y2);
  const bend = level - (level + 14) * Math.min(1, 0.2 + Math.abs(x2 - x1) / width);
  const [x, y] = [(x1 + x2) / 2, Math.max(bend, 24 - (y1 + y2) / 2)];
  return { path: `M${x1},${y1}Q${x},${y} ${x2},${y2}`, middle: [x, (y1 + y2) / 4 + y / 2] };
}

const above = (bar: Bar, frame: Frame): Point => [
  frame.x(bar.place),
  bar.side < 0 ? frame.band[0] : tipOf(bar, frame) - 18,
];

/** Where arcs meet, over a time. */
const meeting = (place: number, frame: Frame): Point => [frame.x(place), frame.height * 0.22];

function some(bars: Bar[]): Bar[] {
  const stride = Math.ceil(bars.length / MOST_ARCS);
  return bars.filter((_, index) => index % stride === 0);
}

const arcsTo = (place: number, bars: Bar[], frame: Frame): ReturnType<typeof arc>[] =>
  some(bars.filter((bar) => bar.place !== place)).map((bar) =>
    arc(above(bar, frame), meeting(place, frame), frame),
  );

/** From the payments to the chosen date. */
export const allArcs = ({ detail: { plan } }: Timeline, bars: Bar[], frame: Frame): string =>
  arcsTo(
    placeOf(plan, plan.at),
    bars.filter(({ covered }) => !covered),
    frame,
  )
    .map(({ path }) => path)
    .join('');

/** "1.09²", or the value of anything longer. */
function factorText(factor: Printed, style: NumberStyle): string {
  if (factor.kind === 'binary' && factor.operator === '^') {
    const { left, right } = factor;
    if (
      left.kind === 'figure' &&
      left.digits.length <= 6 &&
      right.kind === 'figure' &&
      /^\d+$/.test(right.digits)
    )
      return (
        formatDigits(left.digits, style) +
        right.digits.replace(/\d/g, (digit) => SUPERSCRIPTS.charAt(Number(digit)))
      );
  }
  return formatDigits(evaluate(factor).toSD(5).toString(), style);
}

/** The move that step number `pointed` makes, with the payments that it is about. */
export function litArcs(
  solution: Timeline,
  pointed: number | undefined,
  bars: Bar[],
  frame: Frame,
): { path: string; label: Label; bars: Bar[] } | undefined {
  const { detail, style } = solution;
  const line = pointed === undefined ? undefined : solution.lines()[pointed - 1];
  const about = line && detail.about.get(line.step);
  if (!line || !about) return undefined;
  const { flow, skipped, count, from } = about;
  const own = bars.filter(
    (bar) => bar.flow.row === flow.row && bar.index >= skipped && bar.index < skipped + count,
  );
  const to = placeOf(detail.plan, about.to);
  const arcs =
    from && count > 1
      ? [arc(meeting(placeOf(detail.plan, from), frame), meeting(to, frame), frame)]
      : arcsTo(to, own, frame);

  const { left, right } = line.equation;
  const move =
    from && left?.kind === 'binary'
      ? `${left.operator === '/' ? '÷' : '×'} ${factorText(left.right, style)} → `
      : '';
  const [x, y] = (from && arcs[0]?.middle) || meeting(to, frame);
  const text = (from ? move : 'together ') + toText({ relation: '=', right }, style);
  const label = { x, y: y + (from ? 17 : -10), text, quantity: 'rate' };
  return { path: arcs.map(({ path }) => path).join(''), label, bars: own };
}

/** The number of the first step that is about a payment. */
export function stepAbout({ steps, detail }: Timeline, { flow, index }: Bar): number | undefined {
  const found = steps.findIndex((step) => {
    const about = detail.about.get(step);
    return about?.flow.row === flow.row && index >= about.skipped && index < about.skipped + about.count;
  });
  return found < 0 ? undefined : found + 1;
}
