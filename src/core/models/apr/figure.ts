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
    description: 'Every bar makes the same APY. The more that compounding adds, the lower the quoted rate.',
    ...rateBars(solution, {
      name: 'APR',
      heights: (perYear) => [100 * quoted(perYear), 100 * apy],
      exact: solution.detail.rateAt,
    }),
  };
}
