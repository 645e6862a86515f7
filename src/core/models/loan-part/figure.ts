import { formatValue } from '../../numbers/format.ts';
import type { SolutionOf } from '../../working/solution.ts';
import type { Band, Scene } from '../../figures/scene.ts';
import type { model } from './model.ts';

const PIECES = 30;

/** Whole numbers from `low` to `high`, evenly spread. */
const spread = (low: number, high: number): number[] =>
  Array.from({ length: PIECES + 1 }, (_, index) => Math.round(low + ((high - low) * index) / PIECES));

/** The split of every payment, with the chosen ones drawn darker. */
export function figure({ detail: { repayment, first, last }, style }: SolutionOf<typeof model>): Scene {
  const { count, centsOf, owed, paid } = repayment;
  const height = (cents: bigint): number => Number(cents) / 10 ** style.cents;
  const layers = (low: number, high: number): Record<'principal' | 'interest', Band[]> => {
    const splits = spread(low, high).map((x) => ({ x, ...centsOf(Math.max(x, low + 1)) }));
    return {
      principal: splits.map(({ x, principal }) => [x, 0, height(principal)]),
      interest: splits.map(({ x, principal, payment }) => [x, height(principal), height(payment)]),
    };
  };
  const [all, chosen] = [layers(0, count), layers(Math.min(first - 1, count), Math.min(last, count))];
  const stops = [...new Set(spread(1, Math.max(1, count)))];
  return {
    description:
      'Each payment is split into interest and principal. The darker part is the payments that you chose.',
    x: { unit: 'count', name: 'payments', domain: [0, Math.max(1, count)] },
    y: { unit: 'money' },
    marks: [
      { type: 'area', quantity: 'pv', label: 'Principal', points: all.principal },
      { type: 'area', quantity: 'interest', label: 'Interest', points: all.interest },
      { type: 'area', quantity: 'pv', tone: 'mid', points: chosen.principal },
      { type: 'area', quantity: 'interest', tone: 'strong', points: chosen.interest },
    ],
    stops,
    readout(stop) {
      const number = stops[stop] ?? 1;
      const principal = owed(number - 1).minus(owed(number));
      const interest = paid(number)
        .minus(paid(number - 1))
        .minus(principal);
      return `Payment ${style.group(String(number))}: interest ${formatValue(interest, 'money', style)}, principal ${formatValue(principal, 'money', style)}.`;
    },
  };
}
