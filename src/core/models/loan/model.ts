import { periodName } from '../../inputs/frequencies.ts';
import { compounding, paymentFrequency, paymentTiming, time, yearlyRate } from '../../inputs/usual.ts';
import { defineModel, moneyResult, quiet } from '../../working/model.ts';
import { balloon, borrowed } from '../../finance/debt.ts';
import { levelLoan } from '../../finance/level-loan.ts';
import { settlement } from '../../finance/settlement.ts';
import { oneEachPeriod } from '../../finance/wording.ts';

export const model = defineModel({
  id: 'loan',
  title: 'Loan payment',
  summary: 'What regular payment repays a loan in a given time, and how much interest is paid?',
  lesson: 'loans',
  inputs: {
    pv: borrowed({ sample: '200000', range: [1000, 500_000, 1000] }),
    rate: yearlyRate({ sample: '6' }),
    years: time({ sample: '30', range: [1, 40, 1] }),
    fv: balloon([0, 200_000, 1000]),
    n: compounding({ fallback: '12' }),
    m: paymentFrequency(),
    timing: paymentTiming(),
  },
  results: {
    pmt: moneyResult('Each payment', 'pmt'),
    count: { label: 'Payments', unit: 'count', quantity: 'years' },
    last: quiet(moneyResult('Last payment', 'pmt')),
    interest: moneyResult('Total interest', 'interest'),
  },
  timeValue: { unknown: 'pmt', side: 'borrowing' },
  calculator: { kind: 'borrowing', find: 'pmt' },
  finds: { borrowing: 'The size of each payment', income: 'How much I can withdraw each time' },
  work(inputs, board) {
    const { rate, years, fv, m, timing } = inputs;
    const { shown, remark, style } = board;
    const { pv, pmt, where, repayment } = levelLoan(board, inputs);
    if (timing === 'begin') remark('The first payment is made at once, so it includes no interest.');
    if (!fv.value.isZero()) {
      remark(
        timing === 'end'
          ? 'The last payment includes the lump sum.'
          : `The lump sum is counted as the last payment. It comes one ${periodName(m)} after the others.`,
      );
    }
    if (fv.value.gt(pv.value))
      remark('The payments are less than the interest, so the debt grows until the lump sum repays it.');

    const divided = fv.value.isZero()
      ? 'Divide the loan'
      : 'Subtract the lump sum’s present value. Divide the rest';
    const { results, ...views } = settlement(board, repayment, { pv, pmt: shown(pmt), m, timing, years });
    return {
      results: { pmt, ...results },
      where,
      words: rate.value.isZero()
        ? `At 0% there is no interest. ${divided} by the number of payments.`
        : `${divided} by the annuity factor, which is the loan that ${oneEachPeriod(style, m)} would repay.`,
      ...views,
    };
  },
});
