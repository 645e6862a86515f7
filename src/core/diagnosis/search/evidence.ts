import { type Answer, CALCULATOR_DIGITS, FEWEST_DIGITS } from '../answer.ts';
import type { Problem } from '../problem.ts';
import { WRITING_COSTS, type Writing } from './writing.ts';

/** A typed figure as the search aims at it. */
export interface Target {
  value: number;
  /** One in its last digit. */
  unit: number;
  /** Whether that digit is the student's own, and so may have been cut off or rounded up. */
  isWritten: boolean;
  /** How many unwritten zeros could follow it: 3,605 may be exactly 3,605.00. */
  zeros: number;
  /** In bits, how surprising it is to hit this figure: the log of the count of such figures from it to the answer. */
  evidence: number;
  /** The same for a slip that is known to land near the answer. */
  nearEvidence: number;
}

export interface Match {
  target: Target;
  /** How the figure was written down, and what that costs. */
  writing: Writing[];
  cost: number;
  /** More bits of evidence, for the unwritten zeros that match too. */
  bonus: number;
  isExact: boolean;
}

const MOST_ZEROS = 3;
export const BITS_A_ZERO = 2;
/** A figure within 1% of the answer is no stray, so it is weighed as if it were a quarter away. */
const [NEAR, AS_IF] = [0.01, 0.25];

export function targetOf(
  { value, places, digits }: Answer,
  { exact, unit: kind, solution }: Problem,
): Target {
  // A small figure, such as 0.75 years, has only two digits when it is written to two places.
  const fewest = kind === 'count' ? value.e + 1 : places >= 2 ? 2 : FEWEST_DIGITS;
  const written = Math.max(places > 0 ? digits : value.sd(), fewest);
  const size = Math.abs(value.toNumber());
  const last = value.e + 1 - written;
  const unit = Math.max(10 ** last, size * 10 ** (1 - CALCULATOR_DIGITS));
  const away = Math.min(Math.abs(Math.log(size / Math.abs(exact.toNumber()))), 3) || 0;
  const bits = (distance: number): number => Math.log2((distance * size) / unit);
  return {
    value: value.toNumber(),
    unit,
    isWritten:
      written < CALCULATOR_DIGITS &&
      kind !== 'count' &&
      written >= FEWEST_DIGITS &&
      (last <= 0 || written > 4),
    zeros: Math.max(0, Math.min(MOST_ZEROS, kind === 'money' ? last + solution.style.cents : MOST_ZEROS)),
    evidence: bits(away),
    nearEvidence: bits(away < NEAR ? AS_IF : away),
  };
}

/** How `value` would have to be written down to give the target, if any way does. */
export function matchOf(target: Target, value: number): Match | undefined {
  const size = Math.abs(target.value);
  // The nudge settles a tie as decimals would.
  const over = (Math.abs(value) * (1 + 1e-14) - size) / target.unit;
  if (!(Math.abs(over) < 1)) return undefined;
  const writing: Writing[] = value * target.value < 0 ? ['sign'] : [];
  if (over >= 0.5 || over < -0.5) {
    if (!target.isWritten || over < -0.9999) return undefined;
    writing.push(over > 0 ? 'cut' : over >= -0.55 ? 'twice' : 'up');
  }
  const zeros = Math.max(0, Math.min(target.zeros, Math.floor(-Math.log10(2 * Math.abs(over)))));
  const cost = writing.reduce((sum, way) => sum + WRITING_COSTS[way], 0);
  return { target, writing, cost, bonus: zeros * BITS_A_ZERO, isExact: zeros === target.zeros };
}
