import { SYMBOLS } from '../../expression/symbols.ts';
import { literal, named } from '../../expression/tree.ts';
import { amount, share } from '../../inputs/amounts.ts';
import { compounding, time, yearlyRate } from '../../inputs/usual.ts';
import { Decimal, settle } from '../../numbers/decimal.ts';
import { refuse } from '../../refusal.ts';
import { defineModel, moneyResult, quiet, type Result } from '../../working/model.ts';
import { borrowed, type Debt, debtByYear } from '../../finance/debt.ts';
import { ratePerPayment } from '../../finance/growth.ts';
import { namedSteps, paymentsBy, schedule } from '../../finance/payments.ts';
import { tableYears } from '../../finance/time-to-grow.ts';
import { workBalance } from './balance-steps.ts';
import { type CardDebt, fixedPayments, minimumPayments } from './card-debt.ts';

const MONTHLY = named(SYMBOLS.m, literal(12));

const timeResult = (label: string): Result => ({ label, unit: 'years', quantity: 'years', places: 1 });

function overYears({ count, owed, paid }: CardDebt): Debt {
  const by = (at: Decimal): number => paymentsBy(at, MONTHLY.value, 'end').toNumber();
  return {
    years: settle(new Decimal(count).div(12)),
    owed: (at) => owed(by(at)),
    paid: (at) => paid(by(at)),
  };
}

export const model = defineModel({
  id: 'minimum-payment',
  title: 'Minimum payments',
  summary: 'If you pay only the minimum on a credit card, what do you still owe, and when is it all repaid?',
  lesson: 'everyday-credit',
  inputs: {
    pv: borrowed({ label: 'Amount owed', sample: '3000', range: [500, 10_000, 100] }),
    rate: yearlyRate({ sample: '24', range: [0, 30, 0.1] }),
    minimum: share({
      label: 'Minimum percentage',
      sample: '3',
      symbol: { tex: 'p', text: 'p', quantity: 'pmt' },
      range: [2.5, 10, 0.1],
    }),
    floor: amount({
      label: 'Smallest payment',
      sample: '25',
      fallback: '25',
      symbol: SYMBOLS.pmt,
      range: [5, 200, 5],
    }),
    years: time({ label: 'Time so far', sample: '5', range: [1, 20, 1] }),
    n: compounding({ fallback: '12' }),
  },
  results: {
    fv: moneyResult('Still owed', 'fv'),
    time: timeResult('Time to repay it all'),
    interest: moneyResult('Total interest', 'interest'),
    first: quiet(moneyResult('First payment', 'pmt')),
    fixedTime: timeResult('Time if the payment is fixed'),
    fixedInterest: quiet(moneyResult('Interest if the payment is fixed', 'interest')),
    saved: quiet(moneyResult('Interest saved by a fixed payment', 'interest')),
  },
  finds: { borrowing: 'What happens if I pay only a card’s minimum' },
  work(inputs, board) {
    const { pv, rate, minimum, floor, years, n } = inputs;
    const { step, cents, money, remark } = board;
    if (cents(pv.value).isZero())
      refuse('Nothing is owed, so there is nothing to pay. Enter an amount above zero.', 'pv');
    if (floor.value.isZero())
      refuse(
        'A percentage of the debt never repays all of it. Enter a smallest payment above zero.',
        'floor',
      );
    const plan = schedule(board, { years, n, m: MONTHLY, timing: 'end' }, 'payment');
    const i = ratePerPayment(step, rate, n, MONTHLY);
    const charged = settle(pv.value.times(i.value));
    const due = pv.value.plus(charged);
    const first = Decimal.min(due, Decimal.max(floor.value, settle(due.times(minimum.value))));
    if (first.lte(charged)) {
      refuse(
        `The first month’s interest is ${money(charged)} and the minimum is ${money(first)}, so the debt never falls. Raise the minimum.`,
        'minimum',
      );
    }

    const slow = minimumPayments(board, {
      debt: pv.value,
      i: i.value,
      share: minimum.value,
      floor: floor.value,
    });
    const fixed = fixedPayments(board, pv.value, first, i.value);
    const { fv, formula } = workBalance(board, { pv, i, minimum, floor }, plan, slow);
    remark(
      'The minimum is a percentage of the debt after the month’s interest. Nothing new is bought, and nothing is rounded.',
    );
    remark(`“Fixed” means that you pay the first minimum, ${money(first)}, every month.`);

    const interestOf = ({ paid, count }: CardDebt): Decimal => cents(paid(count)).minus(cents(pv.value));
    const detail = { minimum: overYears(slow), fixed: overYears(fixed) };
    return {
      results: {
        fv,
        time: detail.minimum.years,
        interest: interestOf(slow),
        first,
        fixedTime: detail.fixed.years,
        fixedInterest: interestOf(fixed),
        saved: interestOf(slow).minus(interestOf(fixed)),
      },
      formula: [formula],
      where: namedSteps(i, plan.count),
      words:
        'Each month, add the interest. Then pay a percentage of the debt, or the smallest payment if that is more.',
      tables: [
        {
          ...debtByYear(board, { ...detail.minimum, years: tableYears(board, detail.minimum.years) }),
          title: 'Paying the minimum',
        },
        {
          ...debtByYear(board, { ...detail.fixed, years: tableYears(board, detail.fixed.years) }),
          title: 'Paying a fixed amount',
        },
      ],
      detail: { ...detail, months: plan.count.value.toNumber(), shrinking: slow.shrinking },
    };
  },
});
