import { add, divide, type Expression, multiply, negate, power, subtract } from '../../expression/tree.ts';
import { presentFactor } from '../../finance/annuity-factor.ts';
import { ratePerPayment } from '../../finance/growth.ts';
import type { Values } from '../../inputs/input.ts';
import { inline } from '../../working/step.ts';
import type { model } from './model.ts';

/** The interest as a textbook or CUMIPMT has it, where no payment and no period's interest is rounded. */
export function unroundedInterest({
  pv,
  rate,
  years,
  from,
  to,
  n,
  m,
}: Values<typeof model.inputs>): Expression {
  if (rate.value.isZero()) return multiply(pv, rate);
  const [i, count] = [ratePerPayment(inline, rate, n, m), multiply(m, years)];
  const factor = (payments: Expression): Expression => presentFactor(power(add(1, i), negate(payments)), i);
  const repaid = subtract(factor(add(subtract(count, from), 1)), factor(subtract(count, to)));
  return multiply(divide(pv, factor(count)), subtract(add(subtract(to, from), 1), repaid));
}
