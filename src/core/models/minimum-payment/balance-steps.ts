import { SYMBOLS } from '../../expression/symbols.ts';
import { add, type Expression, multiply, power, type Step, subtract } from '../../expression/tree.ts';
import { Decimal, ZERO } from '../../numbers/decimal.ts';
import { type Board, inline } from '../../working/step.ts';
import { factorsAt, type Schedule } from '../../finance/payments.ts';
import type { CardDebt } from './card-debt.ts';

const OWED = { unit: 'money', symbol: SYMBOLS.fv } as const;
const SHRINKING = { unit: 'count', symbol: { ...SYMBOLS.count, tex: 'k', text: 'k' } } as const;

type Terms = Record<'pv' | 'i' | 'minimum' | 'floor', Expression>;

/** Writes what is owed after the plan's payments. `formula` is the line that shows the rule. */
export function workBalance(
  { step, found }: Board,
  { pv, i, minimum, floor }: Terms,
  plan: Schedule,
  { count, shrinking }: CardDebt & { shrinking: number },
): { fv: Step; formula: Step } {
  const months = plan.count.value.toNumber();
  const shrink = (label: string, times: Expression): Step => {
    const kept = step('Fraction of the debt left after one month', multiply(add(1, i), subtract(1, minimum)));
    return step(label, multiply(pv, step('Fraction left after all those months', power(kept, times))), OWED);
  };
  if (months <= shrinking) {
    const fv = shrink('Multiply by the debt', plan.count);
    return { fv, formula: fv };
  }

  const how = 'Counted until the minimum falls to the smallest payment.';
  const early = shrinking
    ? found('Months that you pay the percentage', new Decimal(shrinking), how, SHRINKING)
    : undefined;
  const opening = early && shrink('Owed after those months', early);
  const later = early
    ? step('Months that you pay the smallest payment', subtract(plan.count, early))
    : plan.count;
  if (opening && months >= count)
    return { fv: found('Still owed', ZERO, 'The debt is repaid by then.', OWED), formula: opening };

  const { growth, atEnd } = factorsAt(inline, i, { ...plan, count: later, periods: later });
  const unpaid = step('With no more payments, the debt becomes', multiply(opening ?? pv, growth()), {
    unit: 'money',
  });
  const repaid = step('Future value of the smallest payments', multiply(floor, atEnd()), { unit: 'money' });
  const left = step('Subtract it from the debt', subtract(unpaid, repaid), OWED);
  const fv = months >= count ? found('Still owed', ZERO, 'The debt is repaid by then.', OWED) : left;
  return { fv, formula: opening ?? left };
}
