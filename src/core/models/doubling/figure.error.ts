import type { model } from './model.ts';
import { Decimal } from '../../numbers/decimal.ts';
import { formatValue } from '../../numbers/format.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { coordinate } from '../../figures/over-time.ts';
import type { Point, Scene } from '../../figures/scene.ts';

type Times = Record<'exact' | 'rule', Decimal>;

const PIECES = 25;
const TOP_RATES = [25, 50, 100, 250, 1000];

const percentOut = ({ exact, rule }: Times): Decimal => rule.div(exact).minus(1).times(100);

/** The curve does not depend on the rate, and each of its points costs a logarithm. */
let drawn: { key: string; samples: (Times & { rate: Decimal })[] } | undefined;

/** How far the Rule of 72 is from the exact time, at every rate. */
export function figure({ detail, inputs, texts, style }: SolutionOf<typeof model>): Scene {
  const own = inputs.rate.value.times(100);
  const top = TOP_RATES.find((rate) => own.lte(rate)) ?? 1000;
  const key = `${texts.n} ${top}`;
  if (drawn?.key !== key) {
    const rates = Array.from({ length: PIECES }, (_, index) => new Decimal(top).times(index + 1).div(PIECES));
    drawn = { key, samples: rates.map((rate) => ({ rate, ...detail.timesAt(rate) })) };
  }
  const { samples } = drawn;
  const points = samples.map((sample): Point => [sample.rate.toNumber(), coordinate(percentOut(sample))]);
  const error = percentOut(detail.timesAt(own));
  const at: Point = [own.toNumber(), coordinate(error)];
  const text = `${formatValue(error.abs(), 'percent', style, 1)} too ${error.isNeg() ? 'short' : 'long'}`;
  return {
    description:
      'The error of the Rule of 72 at each yearly rate. Above zero the rule’s time is too long; below, too short.',
    x: { unit: 'percent', name: 'a year', domain: [0, top] },
    y: { unit: 'percent' },
    marks: [
      { type: 'area', quantity: 'plain', points: points.map(([x, y]) => [x, 0, y]) },
      { type: 'line', quantity: 'years', label: 'Rule’s\nerror', points },
      { type: 'dots', quantity: 'rate', points: [at] },
      {
        type: 'note',
        quantity: 'rate',
        at,
        text,
        anchor: at[0] > top * 0.6 ? 'end' : 'start',
        dy: at[0] > top * 0.6 ? 12 : -11,
      },
    ],
    stops: points.map(([x]) => x),
    readout(stop) {
      const { rate, exact, rule } = samples[stop] ?? { rate: own, ...detail.timesAt(own) };
      return `At ${formatValue(rate, 'percent', style)}: the rule says ${formatValue(rule, 'years', style)}, and the exact time is ${formatValue(exact, 'years', style)}.`;
    },
  };
}
