import { SYMBOLS } from '../../expression/symbols.ts';
import { add, divide, type Expression, inPercent, multiply } from '../../expression/tree.ts';
import { periodName } from '../../inputs/frequencies.ts';
import { paymentFrequency, time, yearlyRate } from '../../inputs/usual.ts';
import { type Decimal, settle, ZERO } from '../../numbers/decimal.ts';
import { refuse } from '../../refusal.ts';
import { defineModel, moneyResult, percentResult, quiet } from '../../working/model.ts';
import { inline } from '../../working/step.ts';
import { roughPresentFactor } from '../../finance/annuity-factor.ts';
import { borrowed, debtByYear, smoothDebt } from '../../finance/debt.ts';
import { timesAYear } from '../../finance/nominal-rate.ts';
import { factorsAt, namedSteps, type Schedule, schedule } from '../../finance/payments.ts';
import { findRate } from '../../finance/rate-search.ts';
import { requireWholePayments } from '../../finance/whole-payments.ts';

const tooLow = (): never =>
  refuse(
    'At that negative rate there is nothing left to repay. Raise the rate, or shorten the time.',
    'rate',
  );

/** The rate for each payment on what is still owed. It does not depend on the size of the loan. */
function rateOnBalance(rate: Expression, plan: Schedule): Decimal {
  const [count, repaid] = [plan.count.value, settle(rate.value.times(plan.years.value)).plus(1)];
  if (repaid.lte(0)) tooLow();
  const i = findRate({
    worth: (guess) => factorsAt(inline, guess, plan).today(),
    roughly: (guess) => roughPresentFactor(guess, count.toNumber()),
    target: count.div(repaid),
  });
  return i ?? tooLow();
}

export const model = defineModel({
  id: 'flat-loan',
  title: 'Flat-rate loan',
  summary:
    'What are the payment and the true rate when interest is charged on the whole loan for the whole time?',
  lesson: 'everyday-credit',
  inputs: {
    pv: borrowed({ sample: '900', range: [100, 10_000, 50] }),
    rate: yearlyRate({ label: 'Flat rate', sample: '9', range: [0, 25, 0.1] }),
    years: time({ sample: '2', range: [1, 7, 1] }),
    m: { ...paymentFrequency({ sample: '12', fallback: '12' }), choices: ['1', '2', '4', '12', '26', '52'] },
  },
  results: {
    pmt: moneyResult('Each payment', 'pmt'),
    interest: moneyResult('Total interest', 'interest'),
    trueRate: percentResult('True yearly rate', 'apy'),
    total: quiet(moneyResult('Total to repay', 'fv')),
  },
  finds: { borrowing: 'The payment and the true rate of a flat-rate loan' },
  work(inputs, board) {
    const { pv, rate, years, m } = inputs;
    const { step, found, remark } = board;
    const period = periodName(m);
    requireWholePayments(board, years.value, m);
    const interest = step('Simple interest on the whole loan', multiply(multiply(pv, rate), years), {
      unit: 'money',
      symbol: SYMBOLS.interest,
    });
    const total = step('Total to repay', add(pv, interest), { unit: 'money' });
    const plan = schedule(board, { years, m, n: m, timing: 'end' }, 'payment');
    const pmt = step('Divide by the number of payments', divide(total, plan.count), {
      unit: 'money',
      symbol: SYMBOLS.pmt,
    });

    const how = 'Found by trying rates until the present value of the payments equals the loan.';
    const i = found(`True rate for one ${period}`, rateOnBalance(rate, plan), how, {
      symbol: SYMBOLS.periodRate,
      aside: true,
    });
    const trueRate = step('True yearly rate', inPercent(multiply(timesAYear(m), i)), {
      unit: 'percent',
      aside: true,
    });
    remark(`The true rate is charged on what you still owe, and is compounded once a ${period}.`);

    const debt = smoothDebt(plan, pmt.value, i.value, ZERO);
    return {
      results: { pmt, interest, trueRate, total },
      where: [interest, ...namedSteps(plan.count)],
      words:
        'Add simple interest on the whole loan for the whole time. Divide the total by the number of payments.',
      tables: [debtByYear(board, debt)],
      detail: debt,
    };
  },
});
