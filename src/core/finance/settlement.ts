import { SYMBOLS } from '../expression/symbols.ts';
import { add, type Expression, literal, multiply, type Named, subtract } from '../expression/tree.ts';
import { Decimal } from '../numbers/decimal.ts';
import type { Board } from '../working/step.ts';
import type { Table } from '../working/table.ts';
import { type Debt, debtByPayment, debtByYear, repaidDebt } from './debt.ts';
import type { Repayment } from './repayment.ts';

interface Settlement {
  results: { count: Decimal; last: Expression; interest: Expression };
  tables: Table[];
  detail: Debt & { repayment: Repayment };
}

/** Writes the side lines that are read off a lender's schedule, and gives the schedule's two tables. */
export function settlement(
  board: Board,
  repayment: Repayment,
  { pv, pmt, m }: { pv: Expression; pmt: Expression; m: Named },
): Settlement {
  const aside = { unit: 'money', aside: true } as const;
  const how = 'From the schedule: it settles whatever is still owed.';
  const last = board.found('Last payment', repayment.last, how, aside);
  const level = multiply(literal(Math.max(0, repayment.count - 1)), pmt);
  const paid = board.step('Paid in all', add(level, last), aside);
  const interest = board.step('Interest in all', subtract(paid, pv), { ...aside, symbol: SYMBOLS.interest });
  board.remark('The payment and each period’s interest are rounded, as a lender rounds them.');

  const debt = repaidDebt(repayment, m);
  return {
    results: { count: new Decimal(repayment.count), last, interest },
    tables: [debtByYear(board, debt), debtByPayment(repayment)],
    detail: { ...debt, repayment },
  };
}
