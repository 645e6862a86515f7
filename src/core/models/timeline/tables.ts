import { literal } from '../../expression/tree.ts';
import { type Decimal, ONE, ZERO } from '../../numbers/decimal.ts';
import type { Board } from '../../working/step.ts';
import { type Cell, type Column, moneyColumn, type Table } from '../../working/table.ts';
import { inYears, timeName, YEAR } from './clock.ts';
import { mover } from './move.ts';
import type { Dated, Payment } from './payments.ts';
import { SILENT } from './pen.ts';
import type { Plan } from './plan.ts';

/** What one unit of money at a time is worth at the plan's time. */
export function factors(plan: Plan): (time: Decimal) => Decimal {
  const move = mover(plan, SILENT);
  return (time) => move(literal(ONE), time).value;
}

const whenColumn = ({ start }: Plan): Column => ({
  label: start === undefined ? 'Year' : 'Date',
  unit: 'number',
});
const when = ({ start, style }: Plan, time: Decimal): Cell =>
  start === undefined ? time.div(YEAR) : timeName(time, start, style);

export function paymentTable(plan: Plan, payments: Payment[], { cents }: Board): Table {
  const factorAt = factors(plan);
  return {
    title: 'Payment by payment',
    columns: [
      whenColumn(plan),
      moneyColumn('Amount', 'pmt'),
      { label: 'Factor', unit: 'number', places: 6, quantity: 'rate' },
      moneyColumn('Value', 'fv'),
    ],
    length: payments.length,
    row(index) {
      const { at, amount } = payments[index] as Payment;
      const factor = factorAt(at);
      return [when(plan, at), cents(amount), factor, cents(amount.times(factor))];
    },
  };
}

/** An account that takes every payment and earns the rates. It runs on to the plan's time, if that is later. */
export function balanceTable(plan: Plan, paid: Dated[], { cents }: Board): Table {
  const runsOn = plan.flows.every(({ count }) => count < Infinity) && paid.at(-1)?.at.lt(plan.at);
  const dates = runsOn ? [...paid, { at: plan.at, years: inYears(plan.at), amount: ZERO }] : paid;
  const factorAt = factors(plan);
  const worked: { worth: Decimal; balance: Decimal }[] = [];
  function balance(index: number): Decimal {
    for (const { at, amount } of dates.slice(worked.length, index + 1)) {
      const factor = factorAt(at);
      const worth = amount.times(factor).plus(worked.at(-1)?.worth ?? ZERO);
      worked.push({ worth, balance: cents(worth.div(factor)) });
    }
    return worked[index]?.balance ?? ZERO;
  }
  return {
    title: 'Balance',
    columns: [
      whenColumn(plan),
      moneyColumn('Interest', 'interest'),
      moneyColumn('In or out', 'pmt'),
      moneyColumn('Balance', 'fv'),
    ],
    length: dates.length,
    row(index) {
      const { at, amount } = dates[index] as Dated;
      const [after, paidNow] = [balance(index), cents(amount)];
      return [when(plan, at), after.minus(balance(index - 1)).minus(paidNow), paidNow, after];
    },
  };
}
