import type { model } from './model.ts';
import type { SolutionOf } from '../../working/solution.ts';
import type { Scene } from '../../figures/scene.ts';
import { paidInAndInterest } from '../../figures/paid-in.ts';

export function figure({ detail, inputs: { pv, years }, style }: SolutionOf<typeof model>): Scene {
  return paidInAndInterest(detail, pv.value, years.value, style);
}
