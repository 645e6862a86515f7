import type { loanBalance } from '../../core/models/loan-balance.ts';
import type { SolutionOf } from '../../core/working/solution.ts';
import type { Scene } from '../chart/scene.ts';
import { stillOwed } from './pieces/still-owed.ts';

export function figure({ detail, style }: SolutionOf<typeof loanBalance>): Scene {
  return stillOwed(detail, style);
}
