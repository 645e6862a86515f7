import { SYMBOLS } from '../../expression/symbols.ts';
import { add, divide, multiply } from '../../expression/tree.ts';
import { periodName } from '../../inputs/frequencies.ts';
import { compounding, paymentFrequency, paymentTiming, time, yearlyRate } from '../../inputs/usual.ts';
import { refuse } from '../../refusal.ts';
import { defineModel, moneyResult } from '../../working/model.ts';
import { inline } from '../../working/step.ts';
import { balloon, debtByYear, payment, smoothDebt } from '../../finance/debt.ts';
import { ratePerPayment } from '../../finance/growth.ts';
import { paymentFactors, schedule } from '../../finance/payments.ts';

export const model = defineModel({
  id: 'loan-amount',
  title: 'Amount a payment can borrow',
  summary: 'How large a loan can a given payment repay?',
  lesson: 'loans',
  inputs: {
    pmt: payment({ sample: '400', range: [10, 3000, 10] }),
    rate: yearlyRate({ sample: '6' }),
    years: time({ sample: '5', range: [1, 40, 1] }),
    fv: balloon([0, 50_000, 100]),
    n: compounding({ fallback: '12' }),
    m: paymentFrequency(),
    timing: paymentTiming(),
  },
  results: { pv: moneyResult('Amount borrowed', 'pv'), interest: moneyResult('Total interest', 'interest') },
  timeValue: { unknown: 'pv', side: 'borrowing' },
  calculator: { kind: 'borrowing', find: 'pv' },
  finds: { borrowing: 'How much I can borrow' },
  work(inputs, board) {
    const { pmt, rate, years, fv, n, m } = inputs;
    const { step, cents } = board;
    const plan = schedule(board, inputs, 'payment');
    const { count } = plan;
    if (count.value.isZero())
      refuse(`No payment is made within that time. Allow at least one ${periodName(m)}.`, 'years');
    const { where, today, growth } = paymentFactors(step, rate, plan);
    const money = { unit: 'money' } as const;
    const answer = { ...money, symbol: SYMBOLS.pv };
    const payments = step(
      'Present value of the payments',
      multiply(pmt, today()),
      fv.value.isZero() ? answer : money,
    );
    const pv = fv.value.isZero()
      ? payments
      : step(
          'Add the two amounts',
          add(payments, step('Present value of the lump sum', divide(fv, growth()), money)),
          answer,
        );

    const debt = smoothDebt(plan, pmt.value, ratePerPayment(inline, rate, n, m).value, fv.value);
    const repaid = cents(debt.paid(years.value)).plus(cents(fv.value));
    return {
      results: { pv, interest: repaid.minus(cents(pv.value)) },
      where,
      words:
        'A loan equals the present value of everything that you repay. Multiply the payment by the annuity factor, and add the present value of any lump sum.',
      tables: [debtByYear(board, debt)],
      detail: debt,
    };
  },
});
