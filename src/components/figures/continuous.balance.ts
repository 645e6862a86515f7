import type { continuous } from '../../core/models/continuous.ts';
import type { SolutionOf } from '../../core/working/solution.ts';
import type { Scene } from '../chart/scene.ts';
import { climb } from './pieces/climb.ts';

export function figure(solution: SolutionOf<typeof continuous>): Scene {
  return {
    description: 'The final balance, by frequency, and the digits of the growth that have settled.',
    ...climb(solution, 'zero'),
  };
}
