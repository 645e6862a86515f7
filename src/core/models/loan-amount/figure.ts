import type { model } from './model.ts';
import type { SolutionOf } from '../../working/solution.ts';
import type { Scene } from '../../figures/scene.ts';
import { stillOwed } from '../../figures/still-owed.ts';

export function figure({ detail, style }: SolutionOf<typeof model>): Scene {
  return stillOwed(detail, style);
}
