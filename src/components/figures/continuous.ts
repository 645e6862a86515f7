import type { continuous } from '../../core/models/continuous.ts';
import type { SolutionOf } from '../../core/working/solution.ts';
import type { Scene } from '../chart/scene.ts';
import { climb } from './pieces/climb.ts';

/** At everyday rates the climb is a sliver of the balance, so only the gain over yearly is drawn. */
export function figure(solution: SolutionOf<typeof continuous>): Scene {
  return {
    description:
      'The gain over yearly compounding, by frequency, and the digits of the growth that have settled.',
    ...climb(solution, 'yearly'),
  };
}
