import { SYMBOLS, word } from '../../expression/symbols.ts';
import { add, multiply, type Named, named, subtract } from '../../expression/tree.ts';
import { wholeNumber } from '../../inputs/amounts.ts';
import type { Input, Range } from '../../inputs/input.ts';
import { compounding, paymentFrequency, time, yearlyRate } from '../../inputs/usual.ts';
import { refuse } from '../../refusal.ts';
import { defineModel, moneyResult, quiet } from '../../working/model.ts';
import type { StepOptions } from '../../working/step.ts';
import type { Table } from '../../working/table.ts';
import { borrowed, debtByPayment } from '../../finance/debt.ts';
import { levelLoan } from '../../finance/level-loan.ts';
import { MOST_PAYMENTS } from '../../finance/payments.ts';
import { roundedAsALender } from '../../finance/settlement.ts';

const paymentNumber = (label: string, letter: string, sample: string, range: Range): Input<Named> =>
  wholeNumber(
    { label, sample, range, symbol: { ...SYMBOLS.count, tex: letter, text: letter } },
    1,
    MOST_PAYMENTS,
  );

const money = (name: string): StepOptions => ({ unit: 'money', symbol: word(name) });
const FROM_SCHEDULE = 'From the schedule.';

export const model = defineModel({
  id: 'loan-part',
  title: 'Interest in part of a loan',
  summary: 'How much of some of a loan’s payments is interest, and how much repays the debt?',
  lesson: 'loans',
  inputs: {
    pv: borrowed({ sample: '200000', range: [1000, 500_000, 1000] }),
    rate: yearlyRate({ sample: '6' }),
    years: time({ label: 'Term of the loan', sample: '10', range: [4, 40, 1] }),
    from: { ...paymentNumber('From payment', 'a', '25', [1, 48, 1]), pushes: 'to' },
    to: paymentNumber('To payment', 'b', '48', [25, 120, 1]),
    n: compounding({ fallback: '12' }),
    m: paymentFrequency(),
  },
  results: {
    interest: moneyResult('Interest in those payments', 'interest'),
    principal: moneyResult('Principal repaid', 'pv'),
    balance: moneyResult('Still owed after them'),
    pmt: quiet(moneyResult('Each payment', 'pmt')),
  },
  finds: { borrowing: 'The interest in some of the payments' },
  work(inputs, board) {
    const { from, to, m } = inputs;
    const { step, found, shown, remark, style } = board;
    const { pmt, planned, repayment } = levelLoan(board, { ...inputs, timing: 'end' });
    const [first, last] = [from.value.toNumber(), to.value.toNumber()];
    if (Math.max(first, last) > planned) {
      const most = style.group(String(planned));
      refuse(
        `The loan ends with payment ${most}. Enter a number from 1 to ${most}.`,
        last > planned ? 'to' : 'from',
      );
    }
    if (first > last) refuse('“From payment” must not be after “To payment”. Lower it.', 'from');
    remark(roundedAsALender(m));

    const before = found(
      'Owed before those payments',
      repayment.owed(first - 1),
      FROM_SCHEDULE,
      money('Owed before'),
    );
    const balance = found('Owed after them', repayment.owed(last), FROM_SCHEDULE, money('Owed after'));
    const principal = step('Principal repaid', subtract(before, balance), money('Principal'));
    const paid =
      last < repayment.count
        ? step(
            'Total of those payments',
            multiply(add(subtract(to, from), 1), named(SYMBOLS.pmt, shown(pmt))),
            money('Paid'),
          )
        : found(
            'Total of those payments',
            repayment.paid(last).minus(repayment.paid(first - 1)),
            'From the schedule, in which the last payment is different.',
            money('Paid'),
          );
    const interest = step('The rest is interest', subtract(paid, principal), {
      unit: 'money',
      symbol: SYMBOLS.interest,
    });

    const whole = debtByPayment(repayment);
    const part: Table = {
      ...whole,
      title: 'Those payments',
      length: Math.max(1, Math.min(last, repayment.count) - first + 1),
      row: (index) => whole.row(index + first - 1),
    };
    return {
      results: { interest, principal, balance, pmt },
      where: [principal, paid],
      words: 'Add up the payments, and subtract the amount by which the debt fell. The rest is interest.',
      tables: [part, whole],
      detail: { repayment, first, last },
    };
  },
});
