import { type Expression, literal, type Named } from '../../expression/tree.ts';
import type { Frequency } from '../../inputs/frequencies.ts';
import type { Timing } from '../../inputs/usual.ts';
import { Decimal, ONE, powersOf, settle, ZERO } from '../../numbers/decimal.ts';
import { firstToPass } from '../../numbers/halving.ts';
import type { Board } from '../../working/step.ts';
import { account, type Curve } from '../../finance/account.ts';
import { factorTable } from '../../finance/annuity-factor.ts';
import type { Flow } from '../../finance/flow.ts';

export interface PlanTerms {
  pv: Expression;
  /** After any fee. */
  rate: Expression;
  years: Expression;
  n: Frequency;
  pmt: Expression;
  flow: Flow;
  m: Named;
  timing: Timing;
  raise: Expression;
  tax: Expression;
}

/** The first withdrawal that cannot be paid in full. */
export interface Shortfall {
  /** Whole years before it, and its number within the next. */
  year: number;
  payment: number;
  time: Decimal;
}

export interface Plan {
  /** After the tax owed so far, and never below zero. */
  balance: Curve;
  /** The sum of the payments really made. */
  paid: Curve;
  shortfall?: Shortfall;
  /** Each year multiplies the balance by `growth` and adds `added`, which itself is multiplied by `rise`. */
  eachYear: { start: Decimal; growth: Decimal; added: Decimal; rise: Decimal };
}

/** Follows a plan in closed form: a year is always "multiply by K, add that year's payments". */
export function followPlan({ cents }: Pick<Board, 'cents'>, terms: PlanTerms): Plan {
  const { pv, rate, years, n, pmt, flow, m, timing, raise, tax } = terms;
  const ofOne = account({ rate, n, pmt: literal(pmt.value.isZero() ? 0 : 1), m, timing });
  const kept = rate.value.gt(0) ? ONE.minus(tax.value) : ONE;
  const taxed = (grown: Decimal, paidIn: Decimal): Decimal => grown.minus(paidIn).times(kept).plus(paidIn);
  const growth: Curve = (part) => taxed(ofOne.growth(part), ONE);
  const signed = flow === 'deposit' ? pmt.value : pmt.value.neg();
  const payments: Curve = (part) => signed.times(taxed(ofOne.balance(part), ofOne.deposits(part)));

  const [yearly, firstYear, rise] = [settle(growth(ONE)), settle(payments(ONE)), raise.value.plus(1)];
  const [grown, raised] = [powersOf(yearly), powersOf(rise)];
  // Taken from the start before it grows, so that two vast numbers never have to cancel.
  const forEver = yearly.eq(rise) ? undefined : settle(firstYear.div(yearly.minus(rise)));
  const [growing, level] = [pv.value.plus(forEver ?? 0), rise.eq(1)];
  const atYear = (year: number): Decimal =>
    forEver
      ? growing.times(grown(year)).minus(level ? forEver : forEver.times(raised(year)))
      : pv.value.plus(firstYear.times(year).div(yearly)).times(grown(year));
  const within = (year: number, part: Decimal): Decimal =>
    part.isZero()
      ? atYear(year)
      : atYear(year)
          .times(growth(part))
          .plus(payments(part).times(raised(year)));
  const rising = factorTable(raise.value);
  const paidBy = (year: number, count: Decimal): Decimal => {
    const wholeYears = rising.future(year);
    return pmt.value.times(wholeYears.times(m.value).plus(raised(year).times(count)));
  };
  const split = (time: Decimal): [number, Decimal] =>
    time.isInt() ? [time.toNumber(), ZERO] : [time.floor().toNumber(), time.minus(time.floor())];
  const balance: Curve = (time) => {
    const value = within(...split(time));
    return value.isNeg() ? ZERO : value;
  };
  const paid: Curve = (time) => paidBy(split(time)[0], ofOne.deposits(split(time)[1]));

  const eachYear = { start: pv.value, growth: yearly, added: firstYear, rise };
  const isShort = (value: Decimal): boolean => cents(value).lt(0);
  const [whole, rest] = split(years.value);
  if (flow === 'deposit' || !isShort(within(whole, rest))) return { balance, paid, eachYear };

  const year = firstToPass(0, whole + 1, (end) => isShort(atYear(end))) - 1;
  const eachPeriod = powersOf(ofOne.growth(settle(ONE.div(m.value))));
  const [opening, due] = [atYear(year), pmt.value.times(raised(year))];
  const early = timing === 'begin' ? 1 : 0;
  const { future } = factorTable(eachPeriod(1).minus(1));
  const leftAfter = (count: number): Decimal =>
    opening
      .times(taxed(eachPeriod(count - early), ONE))
      .minus(due.times(taxed(future(count), new Decimal(count))));
  const made = year < whole ? m.value : ofOne.deposits(rest);
  const payment = firstToPass(0, made.toNumber(), (count) => isShort(leftAfter(count)));
  const isPast = (time: Decimal): boolean => {
    const [now, part] = split(time);
    return now > year || (now === year && ofOne.deposits(part).gte(payment));
  };
  const inAll = paidBy(year, new Decimal(payment)).plus(Decimal.min(0, leftAfter(payment)));
  return {
    eachYear,
    balance: (time) => (isPast(time) ? ZERO : balance(time)),
    paid: (time) => (isPast(time) ? inAll : paid(time)),
    shortfall: { year, payment, time: settle(new Decimal(payment - early).div(m.value).plus(year)) },
  };
}
