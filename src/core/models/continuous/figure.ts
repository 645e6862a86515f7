import type { model } from './model.ts';
import type { SolutionOf } from '../../working/solution.ts';
import type { Scene } from '../../figures/scene.ts';
import { approachToLimit } from './approach-to-limit.ts';

/** At everyday rates the climb is a sliver of the balance, so only the gain over yearly is drawn. */
export function figure(solution: SolutionOf<typeof model>): Scene {
  return {
    description:
      'The gain over yearly compounding, by frequency, and the digits of the growth that have settled.',
    ...approachToLimit(solution, 'yearly'),
  };
}
