import type { Point } from './scene.ts';

/** How far one curve is above another, in percent, wherever the other is above zero. It parts lines that nearly meet. */
export function lead(times: number[], heights: number[], others: number[]): Point[] {
  return times.flatMap((time, at): Point[] => {
    const [height = 0, other = 0] = [heights[at], others[at]];
    // Equal balances can differ in a float's last digits, and the axis would stretch to show that.
    return other > 0 ? [[time, Math.round(1e8 * (height / other - 1)) / 1e6]] : [];
  });
}
