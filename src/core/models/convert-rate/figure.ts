import type { SolutionOf } from '../../working/solution.ts';
import { coordinate } from '../../figures/over-time.ts';
import { rateBars } from '../../figures/rate-bars.ts';
import { roughGain } from '../../figures/rough-growth.ts';
import type { Scene } from '../../figures/scene.ts';
import type { model } from './model.ts';

export function figure({ detail, texts, answer, style }: SolutionOf<typeof model>): Scene {
  const force = Math.log(coordinate(detail.yearly));
  const quoted = (perYear: number): number =>
    perYear === Infinity ? force : perYear * roughGain(force, Infinity, 1 / perYear);
  return {
    description:
      'Each bar is the part of a year’s growth that comes from compounding. A taller bar needs a lower quoted rate.',
    ...rateBars(
      { texts: { n: texts.nTo ?? '1' }, answer, style },
      { name: 'rate', gap: (perYear) => quoted(1) - quoted(perYear), exact: detail.rateAt },
    ),
  };
}
