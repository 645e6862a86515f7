import { add, type Expression, subtract } from '../expression/tree.ts';
import { choice } from '../inputs/choice.ts';
import type { Input } from '../inputs/input.ts';

/** Which way the payments go. Amounts themselves are always positive. */
export type Flow = 'deposit' | 'withdrawal';

export const paymentFlow = (sample: Flow): Input<Flow> =>
  choice<Flow>(
    { label: 'Payments are', sample, fallback: 'deposit' },
    { deposit: ['deposits', 'in'], withdrawal: ['withdrawals', 'withdraw', 'out'] },
  );

export const FLOW_TOTALS: Record<Flow, string> = { deposit: 'Deposits', withdrawal: 'Withdrawals' };

/** A balance with a payment put in or taken out. */
export function afterPayment(balance: Expression, flow: Flow, payment: Expression): Expression {
  if (payment.value.isZero()) return balance;
  return flow === 'deposit' ? add(balance, payment) : subtract(balance, payment);
}
