import { SYMBOLS } from '../expression/symbols.ts';
import { add, type Expression, literal, multiply, type Named, subtract } from '../expression/tree.ts';
import { periodName } from '../inputs/frequencies.ts';
import type { Timing } from '../inputs/usual.ts';
import { Decimal } from '../numbers/decimal.ts';
import type { Board } from '../working/step.ts';
import type { Table } from '../working/table.ts';
import { type Debt, debtByPayment, debtByYear, repaidDebt } from './debt.ts';
import type { Repayment } from './repayment.ts';

interface SettledTerms {
  pv: Expression;
  pmt: Expression;
  m: Named;
  timing?: Timing;
  years?: Expression;
}

interface Settlement {
  results: { count: Decimal; last: Expression; interest: Expression };
  tables: Table[];
  detail: Debt & { repayment: Repayment };
}

export const roundedAsALender = (m: Named): string =>
  `The payment and each ${periodName(m)}’s interest are rounded, as a lender rounds them.`;

/** Writes the side lines that are read off a lender's schedule, and gives the schedule's two tables. */
export function settlement(
  board: Board,
  repayment: Repayment,
  { pv, pmt, m, timing = 'end', years }: SettledTerms,
): Settlement {
  const aside = { unit: 'money', aside: true } as const;
  const how = 'From the schedule. It pays all that is still owed.';
  const last = board.found('Last payment', repayment.last, how, aside);
  const level = multiply(literal(Math.max(0, repayment.count - 1)), pmt);
  const paid = board.step('Total paid', add(level, last), aside);
  const interest = board.step('Total interest', subtract(paid, pv), { ...aside, symbol: SYMBOLS.interest });
  board.remark(roundedAsALender(m));

  const debt = repaidDebt(repayment, m, timing, years?.value);
  return {
    results: { count: new Decimal(repayment.count), last, interest },
    tables: [debtByYear(board, debt), debtByPayment(repayment)],
    detail: { ...debt, repayment },
  };
}
