import { SYMBOLS } from '../expression/symbols.ts';
import { type Expression, type Named, subtract } from '../expression/tree.ts';
import { share } from '../inputs/amounts.ts';
import type { Input, InputOptions } from '../inputs/input.ts';
import { refuse } from '../refusal.ts';
import type { WriteStep } from '../working/step.ts';

export const yearlyFee = (options?: Partial<InputOptions>): Input<Named> =>
  share({ label: 'Yearly fee', sample: '1', symbol: SYMBOLS.fee, range: [0, 3, 0.05], ...options });

/** r − c. It refuses a fee that would take the whole balance. */
export function netRate(step: WriteStep, rate: Expression, fee: Expression): Expression {
  const net = subtract(rate, fee);
  if (net.value.lte(-1)) {
    refuse(
      'The rate minus the fee is −100% or lower, so the whole balance would be lost. Lower the fee, or raise the rate.',
      'fee',
    );
  }
  return step('Rate after the fee', net);
}
