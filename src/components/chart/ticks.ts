import type { NumberStyle } from '../../core/numbers/style.ts';
import type { Domain } from './axes.ts';
import type { Axis } from '../../core/figures/scene.ts';
import { shortNumber } from '../../core/figures/short-number.ts';

function roundTicks([low, high]: Domain, most: number, whole: boolean): number[] {
  const scale = 10 ** Math.floor(Math.log10((high - low) / most));
  const gaps = [1, 2, 5, 10]
    .map((step) => Math.max(whole ? 1 : 0, step * scale))
    .filter((each) => (high - low) / each <= most);
  // An axis of 15 years reads better in fives than in twos, which would stop at 14.
  const reachesEnd = (each: number): boolean =>
    (high - low) / each >= 3 && Math.abs(high / each - Math.round(high / each)) < 1e-9;
  const gap = gaps.find(reachesEnd) ?? gaps[0] ?? 10 * scale;
  const first = Math.ceil(low / gap - 1e-9);
  return Array.from(
    { length: Math.floor(high / gap + 1e-9) - first + 1 },
    (_, index) => (first + index) * gap,
  );
}

/** An axis's ticks and their names. The margins are sized from these, which Plot does not do. */
export function ticksFor(axis: Axis, domain: Domain, most: number, style: NumberStyle): [number, string][] {
  if (axis.ticks) return axis.ticks;
  const ticks = axis.log
    ? roundTicks([Math.log10(domain[0]), Math.log10(domain[1])], most, true).map((power) => 10 ** power)
    : roundTicks(domain, most, axis.unit === 'count');
  return ticks.map((at) => [at, shortNumber(at, axis.unit, style)]);
}
