import { add, divide, type Expression, ln, multiply, type Step, subtract } from '../../expression/tree.ts';
import { periodName } from '../../inputs/frequencies.ts';
import {
  compounding,
  deposit,
  goal,
  paymentFrequency,
  paymentTiming,
  startingAmount,
  yearlyRate,
} from '../../inputs/usual.ts';
import { type Decimal, settle } from '../../numbers/decimal.ts';
import { formatValue } from '../../numbers/format.ts';
import { refuse } from '../../refusal.ts';
import { defineModel } from '../../working/model.ts';
import type { Board } from '../../working/step.ts';
import { account, balanceTable } from '../../finance/account.ts';
import { ratePerPayment } from '../../finance/growth.ts';
import { namedSteps, remarkOnSchedules } from '../../finance/payments.ts';
import { IN_YEARS, inYears, tableYears, timeToGrow } from '../../finance/time-to-grow.ts';
import type { Savings } from '../../finance/savings.ts';
import { remarkOnWaiting } from '../../finance/part-period.ts';

type Goal = Omit<Savings, 'years'> & { fv: Expression };
type Timed = { years: Expression; words: string; where?: Step[] };

const passed = (): never =>
  refuse('The starting amount is already more than the goal. Raise the goal or start with less.', 'fv');

function withoutDeposits({ step }: Board, { pv, fv, rate, n }: Goal): Timed {
  if (pv.value.isZero()) refuse('There is no money to grow. Enter a starting amount or a deposit.', 'pv');
  if (fv.value.lt(pv.value) && rate.value.gte(0)) passed();
  if (fv.value.gt(pv.value) && rate.value.lte(0))
    refuse(
      'The balance never grows, so it never reaches the goal. Enter a rate above 0%, or a deposit.',
      'rate',
    );
  if (fv.value.isZero())
    refuse('A balance that falls by a percentage never reaches zero. Enter a goal above zero.', 'fv');
  return {
    years: timeToGrow(step, step('Growth factor needed', divide(fv, pv)), rate, n),
    words:
      'Divide the goal by the starting amount. Then use logarithms to count the periods that give this growth factor.',
  };
}

function withDeposits(board: Board, { pv, fv, pmt, rate, n, m, timing }: Goal): Timed {
  const { step, money } = board;
  if (rate.value.isZero()) {
    if (fv.value.lt(pv.value)) passed();
    const rest = step('Subtract the starting amount', subtract(fv, pv), { unit: 'money' });
    return {
      years: inYears(step, divide(rest, pmt), m),
      words: 'At 0% only the deposits add anything, so count them.',
    };
  }
  remarkOnSchedules(board, n, m, 'deposit');
  const i = ratePerPayment(step, rate, n, m);
  const growth = step(`Growth in one ${periodName(m)}`, add(1, i));
  const each = timing === 'begin' ? multiply(pmt, growth) : pmt;
  const twin = step('Amount whose interest equals one deposit', divide(each, i), { unit: 'money' });
  const [end, start] = [add(fv, twin), pv.value.isZero() ? twin : add(pv, twin)];
  const needed = divide(end, start);
  // Below 0% the balance heads for the level at which the losses equal the deposits, and never crosses it.
  if (!(i.value.gt(0) ? needed.value.gt(1) : needed.value.gt(0) && needed.value.lt(1))) {
    if (fv.value.lt(pv.value)) passed();
    refuse(
      `At this rate the losses equal the deposits when the balance is ${money(twin.value.neg())}, so the goal is never reached. Raise the deposit or the rate.`,
      'pmt',
    );
  }
  return {
    years: inYears(step, divide(ln(step('Growth factor needed', needed)), ln(growth)), m),
    where: namedSteps(i),
    words:
      'Each deposit equals the interest on an extra amount. Add that amount to the starting amount and to the goal. Then use logarithms to count the periods.',
  };
}

/** Deposits come whole, so the table runs to the end of the period in which the goal is met. */
function wholePeriods({ remark, style }: Board, years: Decimal, { m }: Goal): Decimal {
  const periods = settle(years.times(m.value));
  if (periods.isInt()) return years;
  const count = formatValue(periods.ceil(), 'count', style);
  remark(
    `The formula allows part of a deposit. With whole deposits, the goal is met during ${periodName(m)} ${count}, where the table ends.`,
  );
  return settle(periods.ceil().div(m.value));
}

export const model = defineModel({
  id: 'time-to-goal',
  title: 'Time to a goal',
  summary: 'How long will a starting amount, with or without deposits, take to reach a goal?',
  lesson: 'doubling-and-growth-rates',
  inputs: {
    pv: startingAmount({ fallback: '0', range: [500, 24_500, 500] }),
    fv: goal({ sample: '25000', range: [11_000, 200_000, 1000] }),
    rate: yearlyRate({ sample: '6', range: [0.5, 20, 0.1] }),
    n: compounding(),
    pmt: deposit({ fallback: '0', sample: '0' }),
    m: paymentFrequency(),
    timing: paymentTiming(),
  },
  results: { years: { label: 'Time needed', unit: 'years', quantity: 'years' } },
  timeValue: { unknown: 'years', side: 'saving' },
  calculator: { kind: 'saving', find: 'years' },
  finds: {
    compound: 'How long it takes',
    falling: ['How long it takes to fall to a value', { pv: '20000', fv: '10000', rate: '-15', n: '1' }],
    saving: ['How long it takes', { pv: '0', pmt: '200' }],
  },
  work(inputs, board) {
    const { pv, fv, pmt } = inputs;
    const { years, ...working }: Timed = fv.value.eq(pv.value)
      ? {
          years: board.step('The goal is already reached', subtract(fv, pv), IN_YEARS),
          words: 'The goal is met from the start.',
        }
      : (pmt.value.isZero() ? withoutDeposits : withDeposits)(board, inputs);
    if (fv.value.lt(pv.value))
      board.remark('The balance is falling, so this is the time that it takes to fall to the goal.');
    if (pmt.value.isZero()) remarkOnWaiting(board, years, inputs.n);

    const savings = account(inputs);
    const shown = tableYears(
      board,
      pmt.value.isZero() ? years.value : wholePeriods(board, years.value, inputs),
    );
    return {
      results: { years },
      ...working,
      tables: [balanceTable(board, shown, savings)],
      detail: { ...savings, years: shown },
    };
  },
});
