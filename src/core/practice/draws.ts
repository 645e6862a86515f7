import { Decimal } from '../numbers/decimal.ts';
import { pick } from './random.ts';
import type { Draw } from './story.ts';
import { expressionOf } from './values.ts';

export { between, oneOf, repaying, times } from './story.ts';

/** An amount or a time that follows from earlier draws, rounded up to a multiple of `step`. */
export const worked =
  (arithmetic: string, step = 0.01): Draw =>
  (_, earlier) =>
    expressionOf(arithmetic, earlier).value.toDP(12).div(step).ceil().times(step).toFixed();

/** An earlier number, moved by one of these. */
export const moved =
  (name: string, ...changes: number[]): Draw =>
  (random, earlier) =>
    new Decimal(earlier[name] ?? 0).plus(pick(random, changes)).toFixed();
