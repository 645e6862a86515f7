import type { model } from './model.ts';
import type { SolutionOf } from '../../working/solution.ts';
import type { Scene } from '../../figures/scene.ts';
import { approachToLimit } from './approach-to-limit.ts';

/** At everyday rates the climb is a sliver of the balance, so only the gain over yearly is drawn. */
export function figure(solution: SolutionOf<typeof model>): Scene {
  return {
    description:
      'What each frequency gains over yearly compounding. The gain rises fast, then levels off at a limit.',
    ...approachToLimit(solution, 'yearly'),
  };
}
