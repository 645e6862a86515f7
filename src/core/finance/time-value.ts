import type { TimeValue } from '../working/model.ts';

/** Whether that amount leaves your pocket, and so takes a minus sign. */
export function isPaidOut({ side }: TimeValue, amount: string): boolean {
  return { saving: ['pv', 'pmt'], borrowing: ['pmt', 'fv'], income: ['pv'] }[side].includes(amount);
}
