import type { model } from './model.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { coordinate } from '../../figures/over-time.ts';
import type { Scene } from '../../figures/scene.ts';
import { roughGain } from '../../figures/rough-growth.ts';
import { rateBars } from '../../figures/rate-bars.ts';

export function figure(solution: SolutionOf<typeof model>): Scene {
  const rate = coordinate(solution.inputs.rate.value);
  return {
    description: 'One quoted rate at each frequency. With interest on interest, each bar makes its APY.',
    ...rateBars(solution, {
      name: 'APY',
      heights: (perYear) => [100 * rate, 100 * roughGain(rate, perYear, 1)],
      exact: solution.detail.apyAt,
    }),
  };
}
