import type { model } from './model.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { coordinate } from '../../figures/over-time.ts';
import type { Scene } from '../../figures/scene.ts';
import { roughGain } from '../../figures/rough-growth.ts';
import { rateBars } from '../../figures/rate-bars.ts';

export function figure(solution: SolutionOf<typeof model>): Scene {
  const rate = coordinate(solution.inputs.rate.value);
  return {
    description:
      'Each bar is what compounding adds to the quoted rate. The quoted rate plus the bar is the APY.',
    ...rateBars(solution, {
      name: 'APY',
      gap: (perYear) => roughGain(rate, perYear, 1) - rate,
      exact: solution.detail.apyAt,
    }),
  };
}
