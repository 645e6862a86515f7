import type { model } from './model.ts';
import { formatValue } from '../../numbers/format.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { sampleTimes } from '../../working/table.ts';
import { coordinate } from '../../figures/over-time.ts';
import { type Band, bar, type Scene } from '../../figures/scene.ts';
import { shortNumber } from '../../figures/short-number.ts';
import { level } from '../../figures/level.ts';

const HALF_WIDTH = 0.39;

/** The goal on its date, and a bar for what must be in hand at each date before it, back to today. */
export function figure({ answer, detail, inputs, style }: SolutionOf<typeof model>): Scene {
  const times = sampleTimes(inputs.years.value);
  const end = inputs.years.value.toNumber();
  const stride = times[1]?.toNumber() || 1;
  // A date just short of the goal's would put two bars in one place.
  const dates = times.filter(
    (time, index) => index === 0 || index === times.length - 1 || end - time.toNumber() > 0.99 * stride,
  );
  const half = HALF_WIDTH * stride;
  const bars = dates.map((time) => ({ at: time.toNumber(), height: coordinate(detail.balance(time)) }));
  const [today, goal] = [coordinate(answer), coordinate(inputs.fv.value)];
  const solid = (drawn: typeof bars): Band[] =>
    drawn.flatMap(({ at, height }) => bar(at - half, at + half, 0, height));
  // Drawn from the goal backwards, so that the label is level with today's bar.
  const toCome = [...bars]
    .reverse()
    .flatMap(({ at, height }) => bar(at - half, at + half, Math.min(height, goal), goal));
  const helpers = inputs.pmt.value.isZero() ? 'Interest\nsupplies' : 'Deposits\nand interest';

  return {
    description: 'Read from right to left: each bar is what you must have at that date to end on the goal.',
    x: { unit: 'years' },
    y: { unit: 'money' },
    marks: [
      { type: 'area', quantity: 'interest', label: today < goal ? helpers : undefined, points: toCome },
      { type: 'area', quantity: 'pv', tone: 'mid', points: solid(bars.slice(1, -1)) },
      {
        type: 'area',
        quantity: 'pv',
        tone: 'strong',
        label: 'Needed\ntoday',
        points: solid(bars.slice(0, 1)),
      },
      { type: 'area', quantity: 'fv', tone: 'strong', points: solid(bars.slice(-1)) },
      { type: 'line', quantity: 'pv', stroke: 'thin', points: level(today, end + half, -half) },
      {
        type: 'line',
        quantity: 'fv',
        stroke: 'dashed',
        label: 'Goal',
        points: level(goal, end + half, -half),
      },
      {
        type: 'note',
        quantity: 'pv',
        at: [-half, Math.max(today, goal)],
        anchor: 'start',
        dy: -10,
        text: Number.isFinite(today)
          ? `${today < 1e6 ? formatValue(answer, 'money', style, 0) : shortNumber(today, 'money', style)} today`
          : '',
      },
    ],
    stops: bars.map(({ at }) => at),
    readout(stop) {
      const time = dates[stop] ?? inputs.years.value;
      const when = time.isZero() ? 'Today' : `After ${formatValue(time, 'years', style)}`;
      const left = formatValue(inputs.years.value.minus(time), 'years', style);
      return `${when}, with ${left} to go, you need ${formatValue(detail.balance(time), 'money', style)}.`;
    },
  };
}
