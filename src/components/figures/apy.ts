import type { apy } from '../../core/models/apy.ts';
import type { SolutionOf } from '../../core/working/solution.ts';
import { coordinate } from '../chart/over-time.ts';
import type { Scene } from '../chart/scene.ts';
import { roughGain } from './pieces/frequencies.ts';
import { rateBars } from './pieces/rate-bars.ts';

export function figure(solution: SolutionOf<typeof apy>): Scene {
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
