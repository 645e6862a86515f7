import type { model } from './model.ts';
import type { SolutionOf } from '../../working/solution.ts';
import type { Scene } from '../../figures/scene.ts';
import { approachToLimit } from './approach-to-limit.ts';

export function figure(solution: SolutionOf<typeof model>): Scene {
  return {
    description: 'The final balance, by frequency, and the digits of the growth that have settled.',
    ...approachToLimit(solution, 'zero'),
  };
}
