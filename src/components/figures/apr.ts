import type { apr } from '../../core/models/apr.ts';
import type { SolutionOf } from '../../core/working/solution.ts';
import { coordinate } from '../chart/over-time.ts';
import type { Scene } from '../chart/scene.ts';
import { roughGain } from './pieces/frequencies.ts';
import { rateBars } from './pieces/rate-bars.ts';

export function figure(solution: SolutionOf<typeof apr>): Scene {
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
