import type { payoff } from '../../core/models/payoff.ts';
import type { SolutionOf } from '../../core/working/solution.ts';
import type { Scene } from '../chart/scene.ts';
import { stillOwed } from './pieces/still-owed.ts';

export function figure({ detail, style }: SolutionOf<typeof payoff>): Scene {
  return stillOwed(detail, style);
}
