import type { loanAmount } from '../../core/models/loan-amount.ts';
import type { SolutionOf } from '../../core/working/solution.ts';
import type { Scene } from '../chart/scene.ts';
import { stillOwed } from './pieces/still-owed.ts';

export function figure({ detail, style }: SolutionOf<typeof loanAmount>): Scene {
  return stillOwed(detail, style);
}
