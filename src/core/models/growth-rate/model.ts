import { SYMBOLS } from '../../expression/symbols.ts';
import {
  add,
  divide,
  type Expression,
  literal,
  ln,
  multiply,
  power,
  type Step,
  subtract,
} from '../../expression/tree.ts';
import { periodName } from '../../inputs/frequencies.ts';
import {
  compounding,
  deposit,
  goal,
  paymentFrequency,
  paymentTiming,
  startingAmount,
  time,
} from '../../inputs/usual.ts';
import { refuse } from '../../refusal.ts';
import { defineModel, percentResult } from '../../working/model.ts';
import { type Board, inline } from '../../working/step.ts';
import { type Account, account, balanceTable } from '../../finance/account.ts';
import { roughFutureFactor } from '../../finance/annuity-factor.ts';
import { isYearly } from '../../finance/growth.ts';
import { rateFromPaymentRate, stateRate, timesAYear } from '../../finance/nominal-rate.ts';
import { afterLastPayment, factorsAt, namedSteps, paymentsBy, schedule } from '../../finance/payments.ts';
import type { Savings } from '../../finance/savings.ts';
import { searchForRate } from '../../finance/rate-search.ts';

type Growth = Omit<Savings, 'rate'> & { fv: Expression };
type Found = { rate: Step; detail: Account; words: string; formula?: Step[]; where?: Step[] };

function byRoot(board: Board, { pv, fv, years, n }: Growth): Found {
  const { step } = board;
  if (pv.value.isZero())
    refuse(
      'There is no money to grow. Enter a starting amount, or a deposit that is made within the time.',
      'pv',
    );
  const growth = step('Growth factor', divide(fv, pv));
  // The same growth, as a continuous rate, keeps its digits even where the yearly rate is all but −100%.
  const steady = divide(ln(growth), years);
  const detail = account({ pv, rate: steady, n: 'continuous' });
  if (n === 'continuous')
    return {
      rate: stateRate(board, steady),
      detail,
      words: 'Take the natural logarithm of the growth factor, and divide it by the number of years.',
    };

  const period = periodName(n);
  const periods = isYearly(n) ? years : step(`Number of ${period}s`, multiply(n, years));
  const once = step(`Growth in one ${period}`, power(growth, divide(1, periods)));
  const periodic = isYearly(n) ? subtract(once, 1) : step(`Rate for one ${period}`, subtract(once, 1));
  const words = `Take a root of the growth factor to get one ${period}’s growth. Subtract 1 to get that ${period}’s rate.`;
  return { rate: stateRate(board, multiply(timesAYear(n), periodic)), detail, words };
}

function bySearch(board: Board, inputs: Growth): Found {
  const { pv, fv, pmt, n, m } = inputs;
  const plan = schedule(board, inputs);
  const { count, periods } = plan;
  const afterLast = afterLastPayment(plan);
  if (afterLast.value.isZero() && pv.value.isZero() && count.value.eq(1))
    refuse('The only deposit comes at the very end, so no rate changes it. Allow more time.', 'years');
  if (afterLast.value.isZero() && fv.value.lte(pmt.value))
    refuse(
      `The last deposit alone is ${board.money(pmt.value)}, whatever the rate. Enter a final amount above that.`,
      'fv',
    );

  const worth = (i: Expression): Expression => {
    const { atEnd, growth } = factorsAt(inline, i, plan);
    const deposits = multiply(pmt, atEnd());
    return pv.value.isZero() ? deposits : add(multiply(pv, growth()), deposits);
  };
  const float = ({ value }: Expression): number => value.toNumber();
  const [start, each, many, all, after] = [
    float(pv),
    float(pmt),
    float(count),
    float(periods),
    float(afterLast),
  ];
  const roughly = (i: number): number =>
    (start && start * (1 + i) ** all) + each * roughFutureFactor(i, many) * (1 + i) ** after;
  const { i, check } =
    searchForRate(board, { worth, roughly, target: fv.value, symbol: SYMBOLS.fv, period: periodName(m) }) ??
    refuse('That final amount is too far from what is paid in to find a rate. Bring the two closer.', 'fv');
  const rate = rateFromPaymentRate(board, i, n, m);
  return {
    rate,
    formula: [check, rate],
    where: namedSteps(i, count),
    words:
      'With deposits the formula cannot be rearranged for the rate, so try rates until it gives the final amount.',
    detail: account({ ...inputs, rate: literal(i.value.times(m.value)), n: m }),
  };
}

export const model = defineModel({
  id: 'growth-rate',
  title: 'Growth rate',
  summary: 'What constant yearly rate turns a starting amount, with or without deposits, into a final one?',
  lesson: 'doubling-and-growth-rates',
  inputs: {
    pv: startingAmount({ fallback: '0', range: [500, 50_000, 100] }),
    fv: goal({ label: 'Final amount', sample: '25000', range: [2000, 100_000, 100] }),
    years: time(),
    n: compounding({ sample: '1' }),
    pmt: deposit({ fallback: '0', sample: '0' }),
    m: paymentFrequency(),
    timing: paymentTiming(),
  },
  results: { rate: percentResult('Yearly rate', 'rate') },
  timeValue: { unknown: 'rate', side: 'saving' },
  calculator: { kind: 'saving', find: 'rate' },
  finds: {
    compound: 'The interest rate',
    falling: ['The yearly loss, from two prices', { pv: '20000', fv: '9000', years: '5' }],
    saving: ['The interest rate', { pv: '0', pmt: '150', n: '12' }],
  },
  work(inputs, board) {
    const { fv, pmt, years, m, timing } = inputs;
    if (years.value.isZero())
      refuse('With a time of zero, no rate changes the amount. Enter a time above zero.', 'years');
    if (fv.value.isZero())
      refuse('Only a rate of −100% brings an amount down to zero. Enter a final amount above zero.', 'fv');
    const noDeposits = pmt.value.isZero() || paymentsBy(years.value, m.value, timing).isZero();
    if (noDeposits && !pmt.value.isZero()) board.remark('No deposit is made within that time.');
    const { rate, ...working } = (noDeposits ? byRoot : bySearch)(board, inputs);
    return { results: { rate }, ...working, tables: [balanceTable(board, years.value, working.detail)] };
  },
});
