import type { MathSymbol } from '../../expression/symbols.ts';
import { divide, negate, type Step } from '../../expression/tree.ts';
import { ZERO } from '../../numbers/decimal.ts';
import { refuse } from '../../refusal.ts';
import type { Plan } from './plan.ts';
import { type Sheet, worth } from './value.ts';

/** The answer's line, and the plan with that answer put in. */
export interface Found {
  answer: Step;
  plan: Plan;
}

const X: MathSymbol = { tex: 'x', text: 'x', quantity: 'pmt' };

/** The known amounts, plus so many times x, make zero. */
export function findAmount({ total, step, remark }: Sheet, plan: Plan): Found {
  // What a series adds from one payment to the next is known, even where its first payment is not.
  const known = plan.flows.map((flow) =>
    flow.unknown ? { ...flow, unknown: undefined, amount: ZERO } : flow,
  );
  const multiples = plan.flows.flatMap((flow) => (flow.unknown ? [{ ...flow, step: ZERO }] : []));
  if (worth(plan, multiples).isZero())
    refuse('The amounts with x cancel each other, so x makes no difference. Change one of them.', 'flows');

  const rest = total(plan, known, 'Add up the known amounts', { unit: 'money' });
  const factor = total(plan, multiples, 'Add up the multiples of x', { unit: 'number' });
  const answer = step('The x that makes the total zero', divide(negate(rest), factor), {
    unit: 'money',
    symbol: X,
  });
  if (answer.value.lt(0)) remark('x is negative, so that money goes the other way.');
  const flows = plan.flows.map((flow) =>
    flow.unknown ? { ...flow, unknown: undefined, amount: flow.amount.times(answer.value) } : flow,
  );
  return { answer, plan: { ...plan, flows } };
}
