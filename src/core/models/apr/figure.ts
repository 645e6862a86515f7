import type { model } from './model.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { coordinate } from '../../figures/over-time.ts';
import type { Scene } from '../../figures/scene.ts';
import { roughGain } from '../../figures/rough-growth.ts';
import { rateBars } from '../../figures/rate-bars.ts';

export function figure(solution: SolutionOf<typeof model>): Scene {
  const apy = coordinate(solution.inputs.apy.value);
  const quoted = (perYear: number): number =>
    perYear === Infinity ? Math.log1p(apy) : perYear * roughGain(apy, 1, 1 / perYear);
  return {
    description:
      'Each bar is the part of the APY that comes from compounding. The APY minus the bar is the quoted rate.',
    ...rateBars(solution, {
      name: 'APR',
      gap: (perYear) => apy - quoted(perYear),
      exact: solution.detail.rateAt,
    }),
  };
}
