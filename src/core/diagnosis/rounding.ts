import { Decimal, round } from '../numbers/decimal.ts';
import type { Answer } from './answer.ts';
import type { Problem } from './problem.ts';
import { mainSteps } from './rework.ts';
import { isContinuous } from './slips/periods.ts';

/** A difference that is explained, and the index of the step where it arose. */
export interface Finding {
  id: string;
  step: number;
  message: string;
}

export function roundedOtherWay({ exact, unit, solution }: Problem, answer: Answer): Finding | undefined {
  const [id, step] = ['rounded-other-way', mainSteps(solution).length - 1];
  if (unit === 'count') {
    const message = 'That leaves out the last payment. It may be smaller than the rest, but it still counts.';
    return answer.value.eq(exact.minus(1)) && answer.value.gt(0) ? { id, step, message } : undefined;
  }
  const { cents } = solution.style;
  const isMoney = unit === 'money';
  const tried = isMoney ? [cents, ...(answer.value.abs().gte(100) ? [0] : [])] : [answer.places];
  if (!isMoney && answer.digits < 3) return undefined;
  const gives = (mode: typeof Decimal.ROUND_UP | typeof Decimal.ROUND_DOWN): boolean =>
    tried.some(
      (places) => exact.toDP(places, mode).eq(answer.value) && !round(exact, places).eq(answer.value),
    );
  const ours = 'The working is the same; here it is rounded to the nearest.';
  if (gives(Decimal.ROUND_UP))
    return { id, step, message: `That is the answer rounded up, as some books and lenders do. ${ours}` };
  if (gives(Decimal.ROUND_DOWN))
    return {
      id,
      step,
      message: `That is the answer with its last digits cut off, as some books do. ${ours}`,
    };
  return undefined;
}

const PLAIN_SAVINGS = ['pv', 'rate', 'years', 'n', 'pmt', 'm', 'timing'];
const MOST_PERIODS = 40_000;

/** A bank credits whole cents, so its statement drifts a little from the formula. */
export function roundedEachPeriod(problem: Problem, answer: Answer): Finding | undefined {
  const { solution, asks, given, perYear, period } = problem;
  const periods = round(given('years').times(perYear), 20);
  const isPlain = Object.keys(solution.texts).every((name) => PLAIN_SAVINGS.includes(name));
  if (asks !== 'fv' || !isPlain || isContinuous(problem) || !given('n').eq(perYear)) return undefined;
  if (!periods.isInt() || periods.gt(MOST_PERIODS)) return undefined;

  const early = solution.texts.timing === 'begin';
  let balance = given('pv');
  for (let left = periods.toNumber(); left > 0; left--) {
    const earning = early ? balance.plus(given('pmt')) : balance;
    const interest = round(earning.times(given('rate')).div(perYear), solution.style.cents);
    balance = balance.plus(given('pmt')).plus(interest);
  }
  const message = `That is what you get if each ${period}’s interest is rounded before it is added, as on a bank statement. The formula rounds only once, at the end.`;
  return balance.eq(answer.value) ? { id: 'rounded-each-period', step: 0, message } : undefined;
}
