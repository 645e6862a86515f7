import type { growthRate } from '../../core/models/growth-rate.ts';
import type { SolutionOf } from '../../core/working/solution.ts';
import type { Scene } from '../chart/scene.ts';
import { paidInAndInterest } from './pieces/paid-in.ts';

export function figure({ detail, inputs: { pv, years }, style }: SolutionOf<typeof growthRate>): Scene {
  return paidInAndInterest(detail, pv.value, years.value, style);
}
