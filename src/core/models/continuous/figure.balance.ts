import type { model } from './model.ts';
import type { SolutionOf } from '../../working/solution.ts';
import type { Scene } from '../../figures/scene.ts';
import { approachToLimit } from './approach-to-limit.ts';

export function figure(solution: SolutionOf<typeof model>): Scene {
  return {
    description: 'The final balance at each frequency. It comes ever closer to a limit, and never passes it.',
    ...approachToLimit(solution, 'zero'),
  };
}
