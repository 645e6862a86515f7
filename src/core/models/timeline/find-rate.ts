import { SYMBOLS } from '../../expression/symbols.ts';
import { type Expression, literal } from '../../expression/tree.ts';
import { Decimal } from '../../numbers/decimal.ts';
import { formatValue } from '../../numbers/format.ts';
import { findRoot } from '../../numbers/root.ts';
import { attempt, refuse } from '../../refusal.ts';
import { stateRate } from '../../finance/nominal-rate.ts';
import type { Found } from './find-amount.ts';
import { byDate, paymentsOf } from './payments.ts';
import type { Plan, Stretch } from './plan.ts';
import { type RoughRate, roughRates } from './rough-rates.ts';
import { type Sheet, worth } from './value.ts';

/** Of several rates, the answer is the one nearest to this, as in a spreadsheet. */
const USUAL = 0.1;
/** Above this many rows, a trial is too slow to show as well. */
const MOST_TRIED = 16;

/** The plan with one rate throughout, compounded as its first is. */
export const atRate = (plan: Plan, rate: Expression): Plan => ({
  ...plan,
  rates: [{ ...(plan.rates[0] as Stretch), rate }],
});

/** The value at a rate, or NaN where it has none. */
export function worthAt(plan: Plan, rate: Decimal): Decimal {
  const tried = attempt(() => worth(atRate(plan, literal(rate))));
  return tried.ok ? tried.value : new Decimal(NaN);
}

function exactRate(plan: Plan, { low, rate, high, touches }: RoughRate): Decimal {
  const miss = (tried: Decimal): Decimal => worthAt(plan, tried);
  const guess = new Decimal(rate);
  // A round rate may be 0%, or the rate at which payments grow. Near those, the formulas lose their digits.
  const round = guess.toDP(5);
  if (round.minus(guess).abs().lt(1e-6) && miss(round).isZero()) return round.isZero() ? round.abs() : round;
  const slope = (tried: Decimal): Decimal => miss(tried.plus('1e-14')).minus(miss(tried.minus('1e-14')));
  const root = findRoot(touches ? slope : miss, new Decimal(low), new Decimal(high), guess);
  return (root ?? guess).toSD(touches ? 20 : Decimal.precision - 18);
}

/** Every rate at which the value is zero, roughly; or a refusal that says why there is none. */
export function ratesOfZero(plan: Plan): RoughRate[] {
  const endless = plan.flows.filter(
    ({ count, amount, step }) => count === Infinity && !(amount.isZero() && step.isZero()),
  );
  const dates = byDate(paymentsOf(plan.flows.filter(({ count }) => count < Infinity))).filter(
    ({ amount }) => !amount.isZero(),
  );
  if (dates.length + endless.length === 0)
    refuse('The amounts cancel each other on every date, so every rate fits. Change one of them.', 'flows');
  const ways = new Set([...dates, ...endless].map(({ amount }) => amount.s));
  if (ways.size === 1 && endless.every(({ step }) => step.isZero()))
    refuse(
      'No rate makes the value zero, because all the money goes one way. Put a minus sign on the money that is paid out.',
      'flows',
    );
  const rates = roughRates(plan, dates, endless);
  return rates.length > 0
    ? rates
    : refuse(
        'There is no rate at which these amounts are worth zero. Find their value at a rate that you choose instead.',
        'flows',
      );
}

export function findRate(sheet: Sheet, plan: Plan): Found {
  const { found, total, remark, style } = sheet;
  const percent = (rate: Decimal): string => formatValue(rate.times(100), 'percent', style);
  const rates = ratesOfZero(plan);
  const nearest = rates.reduce((best, next) =>
    Math.abs(next.rate - USUAL) < Math.abs(best.rate - USUAL) - 1e-12 ? next : best,
  );
  const root = exactRate(plan, nearest);
  const others = rates
    .filter((other) => other !== nearest)
    .map(({ rate }) => percent(new Decimal(rate).toDP(7)));
  if (others.length > 0)
    remark(
      `There are several rates: the value is also zero at ${others.join(' and at ')}. The one nearest to ${percent(new Decimal(USUAL))} is given. To decide, find the value at your own rate.`,
    );

  const sides = [root.toDP(2, Decimal.ROUND_FLOOR), root.toDP(2, Decimal.ROUND_CEIL)];
  for (const tried of plan.flows.length > MOST_TRIED || root.dp() <= 2 || root.abs().gte(0.99) ? [] : sides) {
    const value = worthAt(plan, tried);
    if (value.isFinite())
      found(`Try ${percent(tried)}`, value, 'The value of all the amounts at that rate.', { unit: 'money' });
  }
  const rate = found('The rate that gives zero', root, 'Found by trying rates, closer each time.', {
    symbol: SYMBOLS.rate,
  });
  const solved = atRate(plan, rate);
  // Where a payment is moved at a rate of millions, its last digits are more than a cent, and no check can show zero.
  if (worth(solved).abs().lt('1e-8'))
    total(solved, plan.flows, 'Check: they add up to zero', { unit: 'money' });
  return { answer: stateRate(sheet, rate), plan: solved };
}
