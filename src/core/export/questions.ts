import type { Solution } from '../working/solution.ts';

/** A question that fits the five keys of a financial calculator. */
export interface Question {
  /** The result that is asked for. `count` is the time in payments. */
  unknown: 'fv' | 'pv' | 'pmt' | 'years' | 'count' | 'rate';
  /** A saver pays in pv and pmt and gets fv; a borrower gets pv and pays the rest; an income is bought with pv. */
  side: 'saving' | 'borrowing' | 'income';
  /** Inputs that the model does not ask for, or sets aside. */
  fixed?: Record<string, string>;
}

const QUESTIONS: Record<string, Question> = {
  'future-value': { unknown: 'fv', side: 'saving' },
  annuity: { unknown: 'fv', side: 'saving' },
  frequency: { unknown: 'fv', side: 'saving' },
  continuous: { unknown: 'fv', side: 'saving', fixed: { n: 'continuous' } },
  'present-value': { unknown: 'pv', side: 'saving' },
  'savings-goal': { unknown: 'pmt', side: 'saving' },
  'time-to-goal': { unknown: 'years', side: 'saving' },
  doubling: { unknown: 'years', side: 'saving', fixed: { pv: '1', fv: '2' } },
  'growth-rate': { unknown: 'rate', side: 'saving' },
  'annuity-pv': { unknown: 'pv', side: 'income' },
  loan: { unknown: 'pmt', side: 'borrowing' },
  'loan-rate': { unknown: 'rate', side: 'borrowing' },
  'loan-amount': { unknown: 'pv', side: 'borrowing' },
  'loan-balance': { unknown: 'fv', side: 'borrowing' },
  payoff: { unknown: 'count', side: 'borrowing' },
};

export const questionOf = ({ model }: Solution): Question | undefined => QUESTIONS[model.id];

/** Whether that amount leaves your pocket, and so takes a minus sign. */
export function isPaidOut({ side }: Question, amount: string): boolean {
  return { saving: ['pv', 'pmt'], borrowing: ['pmt', 'fv'], income: ['pv'] }[side].includes(amount);
}
