import { SYMBOLS } from '../../expression/symbols.ts';
import { add, divide, type Expression, ln, multiply, type Step, subtract } from '../../expression/tree.ts';
import { periodName } from '../../inputs/frequencies.ts';
import { compounding, paymentFrequency, yearlyRate } from '../../inputs/usual.ts';
import { Decimal, ZERO } from '../../numbers/decimal.ts';
import { refuse } from '../../refusal.ts';
import { defineModel, moneyResult, quiet } from '../../working/model.ts';
import type { Board } from '../../working/step.ts';
import { borrowed, inWholeCents, payment } from '../../finance/debt.ts';
import { ratePerPayment } from '../../finance/growth.ts';
import { settlement } from '../../finance/settlement.ts';
import { MOST_PAYMENTS, namedSteps, remarkOnSchedules } from '../../finance/payments.ts';
import { repay } from '../../finance/repayment.ts';

/** The count as the smooth formula has it, which is seldom whole. */
function estimate(
  { step, cents, money }: Board,
  { pv, pmt, i }: Record<'pv' | 'pmt' | 'i', Expression>,
  period: string,
): Step {
  const options = { symbol: SYMBOLS.count };
  if (i.value.isZero()) return step('Number of payments, unrounded', divide(pv, pmt), options);
  const interest = step(`Interest in the first ${period}`, multiply(pv, i), { unit: 'money' });
  if (cents(interest.value).gte(pmt.value)) {
    const owed = money(interest.value);
    refuse(
      `The first ${period}’s interest is ${owed}, so this payment never reduces the debt. Pay more than ${owed}.`,
      'pmt',
    );
  }
  const principal = step('Principal repaid by the first payment', subtract(pmt, interest), { unit: 'money' });
  const growth = step('Payment divided by that principal', divide(pmt, principal));
  return step('Number of payments, unrounded', divide(ln(growth), ln(add(1, i))), options);
}

export const model = defineModel({
  id: 'payoff',
  title: 'Time to pay off a debt',
  summary: 'How many payments of a given size repay a debt?',
  lesson: 'loans',
  inputs: {
    pv: borrowed({ label: 'Amount owed', sample: '10000', range: [500, 20_000, 100] }),
    rate: yearlyRate({ sample: '12', range: [0, 28, 0.1] }),
    pmt: payment({ sample: '250', range: [110, 1000, 5] }),
    n: compounding({ fallback: '12' }),
    m: paymentFrequency({ sample: '12' }),
  },
  results: {
    count: { label: 'Payments', unit: 'count', quantity: 'years' },
    years: { label: 'Time', unit: 'years', quantity: 'years' },
    last: quiet(moneyResult('Last payment', 'pmt')),
    interest: moneyResult('Total interest', 'interest'),
  },
  timeValue: { unknown: 'count', side: 'borrowing' },
  calculator: { kind: 'borrowing', find: 'years' },
  finds: { borrowing: 'How long it takes to repay', income: 'How long my savings last' },
  work(inputs, board) {
    const { rate, n, m } = inputs;
    const [pv, pmt] = [inWholeCents(board, inputs.pv), inWholeCents(board, inputs.pmt)];
    const counted = (count: Decimal, how: string): Step =>
      board.found('Number of payments', count, how, { unit: 'count' });
    if (pmt.value.isZero() && !pv.value.isZero())
      refuse('With no payments the debt is never repaid. Enter a payment above zero.', 'pmt');

    remarkOnSchedules(board, n, m, 'payment');
    const i = rate.value.isZero() ? rate : ratePerPayment(board.step, rate, n, m);
    const smooth = pv.value.isZero() ? undefined : estimate(board, { pv, pmt, i }, periodName(m));
    const repayment = repay(
      { debt: pv.value, payment: pmt.value, rate: i.value },
      MOST_PAYMENTS,
      board.style.cents,
    );
    if (!repayment.cleared) refuse('That would take more than 40,000 payments. Make each one larger.', 'pmt');
    if (smooth) counted(new Decimal(repayment.count), 'Counted on the schedule, until nothing is owed.');
    else counted(ZERO, 'Nothing is owed, so there is nothing to pay.');

    const { results, ...views } = settlement(board, repayment, { pv, pmt, m });
    return {
      results: { ...results, years: views.detail.years },
      formula: smooth ? [smooth] : [],
      where: namedSteps(i),
      words: rate.value.isZero()
        ? 'At 0% all of each payment repays the debt, so divide the debt by the payment.'
        : `The principal repaid is multiplied by 1 + i every ${periodName(m)}. Logarithms count the ${periodName(m)}s until it equals the whole payment.`,
      ...views,
    };
  },
});
