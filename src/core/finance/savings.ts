import { add, type Expression, multiply, type Step } from '../expression/tree.ts';
import type { WriteStep } from '../working/step.ts';
import { growthFactor } from './growth.ts';
import { paymentFactors, type PaymentTerms, type Schedule } from './payments.ts';

export interface Savings extends PaymentTerms {
  pv: Expression;
  pmt: Expression;
  rate: Expression;
}

/** The line that would state the final balance, with its label and the steps that its formula names. */
export interface Grown {
  label: string;
  expression: Expression;
  where: Step[];
}

/**
 * Works a starting sum and its deposits up to the last line. Pass no schedule where there are no deposits,
 * and `ownGrowth` where the starting sum grows by a rule of its own.
 */
export function grow(
  step: WriteStep,
  { pv, pmt, rate, n, years }: Savings,
  plan: Schedule | undefined,
  ownGrowth?: Expression,
): Grown {
  const still = rate.value.isZero();
  if (!plan) {
    const label = still ? 'At 0%, no interest is added' : 'Multiply by the starting amount';
    return { label, expression: multiply(pv, ownGrowth ?? growthFactor(step, rate, n, years)), where: [] };
  }
  const { where, growth, atEnd } = paymentFactors(step, rate, plan);
  if (pv.value.isZero()) {
    return {
      label: still ? 'Add up the deposits' : 'Multiply by your deposit',
      expression: multiply(pmt, atEnd()),
      where,
    };
  }
  const start = still
    ? pv
    : step('The starting amount becomes', multiply(pv, ownGrowth ?? growth()), { unit: 'money' });
  const deposits = step(still ? 'Add up the deposits' : 'The deposits become', multiply(pmt, atEnd()), {
    unit: 'money',
  });
  return { label: 'Add the two amounts', expression: add(start, deposits), where };
}
