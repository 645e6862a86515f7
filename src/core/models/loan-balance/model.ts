import { SYMBOLS } from '../../expression/symbols.ts';
import { multiply, subtract } from '../../expression/tree.ts';
import { compounding, paymentFrequency, time, yearlyRate } from '../../inputs/usual.ts';
import { Decimal, ZERO } from '../../numbers/decimal.ts';
import { refuse } from '../../refusal.ts';
import { defineModel, moneyResult } from '../../working/model.ts';
import { account, type Curve } from '../../finance/account.ts';
import { borrowed, type Debt, debtByYear, payment } from '../../finance/debt.ts';
import { paymentFactors, schedule } from '../../finance/payments.ts';

export const model = defineModel({
  id: 'loan-balance',
  title: 'Balance of a loan',
  summary: 'How much of a loan is still owed after some years of payments?',
  lesson: 'loans',
  inputs: {
    pv: borrowed({ sample: '200000', range: [100_000, 400_000, 1000] }),
    rate: yearlyRate({ sample: '6', range: [0, 12, 0.1] }),
    pmt: payment({ sample: '1200', range: [0, 3000, 10] }),
    years: time({ label: 'Time so far', sample: '5', range: [1, 29, 1] }),
    n: compounding({ fallback: '12' }),
    m: paymentFrequency({ sample: '12' }),
  },
  results: {
    fv: moneyResult('Still owed', 'fv'),
    payments: moneyResult('Paid so far', 'pmt'),
    interest: moneyResult('Interest so far', 'interest'),
  },
  timeValue: { unknown: 'fv', side: 'borrowing' },
  calculator: { kind: 'borrowing', find: 'fv' },
  finds: { borrowing: 'How much I still owe' },
  work(inputs, board) {
    const { pv, rate, pmt, years } = inputs;
    const { step, found, cents, remark } = board;
    const plan = schedule(board, { ...inputs, timing: 'end' }, 'payment');
    const { where, growth, atEnd } = paymentFactors(step, rate, plan);
    const unpaid = step('With no payments, the debt becomes', multiply(pv, growth()), { unit: 'money' });
    const repaid = step('Future value of the payments', multiply(pmt, atEnd()), { unit: 'money' });
    const left = step('Subtract it from the debt', subtract(unpaid, repaid), {
      unit: 'money',
      symbol: SYMBOLS.fv,
    });
    if (left.value.neg().gt(pmt.value))
      refuse('The loan is paid off before then. Shorten the time, or lower the payment.', 'years');
    const fv = left.value.lt(0)
      ? found('Still owed', ZERO, 'A smaller last payment is enough to repay the debt.', {
          unit: 'money',
        })
      : left;
    remark(
      'Nothing is rounded here. A lender rounds each period’s interest, so a statement may differ slightly.',
    );

    const payments = account(inputs);
    const balance: Curve = (at) => pv.value.minus(payments.depositsToday(at)).times(payments.growth(at));
    // At the end, the two sums of the working are used: regrouped, they could round the other way.
    const net: Curve = (at) => (at.eq(years.value) ? left.value : balance(at));
    const debt: Debt = {
      years: years.value,
      owed: (at) => Decimal.max(0, net(at)),
      paid: (at) => payments.deposits(at).plus(Decimal.min(0, net(at))),
    };
    const paid = cents(debt.paid(years.value));
    return {
      results: { fv, payments: paid, interest: paid.plus(cents(fv.value)).minus(cents(pv.value)) },
      formula: [left],
      where,
      words:
        'Find what the debt would become with no payments. Then subtract the future value of the payments.',
      tables: [debtByYear(board, debt)],
      detail: debt,
    };
  },
});
