import type { Repayment } from '../finance/repayment.ts';
import type { Decimal } from '../numbers/decimal.ts';
import { formatValue } from '../numbers/format.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { type Band, bar, type Scene } from './scene.ts';

const MOST_BARS = 40;
const STRIDES = [1, 2, 3, 4, 6];

/** A bar for each payment, or for one in every few: the principal below, and the interest on top of it. */
export function paymentSplit({ count, owed, paid, centsOf }: Repayment, style: NumberStyle): Scene {
  const stride = STRIDES.find((each) => count / each <= MOST_BARS) ?? 12 * Math.ceil(count / 12 / MOST_BARS);
  const height = (cents: bigint): number => Number(cents) / 10 ** style.cents;
  const bars = Array.from({ length: Math.ceil(count / stride) }, (_, index) => {
    const [left, right] = [index * stride, Math.min(count, (index + 1) * stride)];
    const { payment, principal } = centsOf(left + 1);
    const gap = (right - left) * 0.09;
    return { left: left + gap, right: right - gap, split: height(principal), top: height(payment) };
  });
  const principal: Band[] = bars.flatMap(({ left, right, split }) => bar(left, right, 0, split));
  const interest: Band[] = bars.flatMap(({ left, right, split, top }) => bar(left, right, split, top));
  const money = (value: Decimal): string => formatValue(value, 'money', style);
  const which = stride === 1 ? 'Each bar is a payment' : `Each bar is one payment in every ${stride}`;
  return {
    description: `${which}, split into interest and the principal that it repays.`,
    x: { unit: 'count', name: 'payments', domain: [0, Math.max(1, count)] },
    y: { unit: 'money' },
    marks: [
      { type: 'area', quantity: 'pv', tone: 'strong', label: 'Principal', points: principal },
      { type: 'area', quantity: 'interest', tone: 'mid', label: 'Interest', points: interest },
    ],
    stops: bars.map(({ left, right }) => (left + right) / 2),
    readout(stop) {
      if (count === 0) return 'There is nothing to pay.';
      const number = stop * stride + 1;
      const payment = paid(number).minus(paid(number - 1));
      const principal = owed(number - 1).minus(owed(number));
      return `Payment ${style.group(String(number))}: interest ${money(payment.minus(principal))}, principal ${money(principal)}, still owed ${money(owed(number))}.`;
    },
  };
}
