import type { model } from './model.ts';
import { paymentsBy } from '../../finance/payments.ts';
import { Decimal, ONE } from '../../numbers/decimal.ts';
import { formatValue } from '../../numbers/format.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { coordinate } from '../../figures/over-time.ts';
import { bar, type Scene } from '../../figures/scene.ts';

const MOST_BARS = 50;
const STRIDES = [1, 2, 3, 4, 6];
const MARGIN = 0.1;

/** A bar for each payment, or for one in every few, filled as far as its worth today. */
export function figure({ detail, inputs, style }: SolutionOf<typeof model>): Scene {
  const { pmt, m, years, timing } = inputs;
  const count = paymentsBy(years.value, m.value, timing).toNumber();
  const stride = STRIDES.find((each) => count / each <= MOST_BARS) ?? 12 * Math.ceil(count / 12 / MOST_BARS);
  const [payment, growth] = [coordinate(pmt.value), coordinate(detail.growth(ONE))];
  const [wait, perYear] = [timing === 'end' ? 1 : 0, m.value.toNumber()];
  const bars = Array.from({ length: Math.ceil(count / stride) }, (_, index) => ({
    left: (index + MARGIN) * stride,
    right: (index + 1 - MARGIN) * stride,
    worth: payment / growth ** ((index * stride + wait) / perYear),
  }));
  const which = stride === 1 ? 'a payment' : `one payment in every ${stride}`;
  const money = (value: Decimal): string => formatValue(value, 'money', style);

  return {
    description: `Each bar is ${which}. The solid part is what it is worth today.`,
    x: { unit: 'count', name: 'payments', domain: [0, Math.max(1, bars.length) * stride] },
    y: { unit: 'money' },
    marks: [
      {
        type: 'area',
        quantity: 'pmt',
        label: growth > 1 && count ? 'Lost by\nwaiting' : undefined,
        points: bars.flatMap(({ left, right, worth }) => bar(left, right, Math.min(worth, payment), payment)),
      },
      {
        type: 'area',
        quantity: 'pv',
        tone: 'strong',
        label: 'Worth\ntoday',
        points: bars.flatMap(({ left, right, worth }) => bar(left, right, 0, worth)),
      },
    ],
    stops: count ? bars.map(({ left, right }) => (left + right) / 2) : [0],
    readout(stop) {
      if (count === 0) return 'No payment falls within this time.';
      const worth = pmt.value.div(detail.growth(new Decimal(stop * stride + wait).div(m.value)));
      return `Payment ${style.group(String(stop * stride + 1))}, of ${money(pmt.value)}, is worth ${money(worth)} today.`;
    },
  };
}
