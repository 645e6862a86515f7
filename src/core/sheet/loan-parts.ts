import { type Decimal, ONE, ZERO } from '../numbers/decimal.ts';
import { fail } from './errors.ts';
import { type Flows, futureValue, payment, presentValue } from './finance.ts';

type OnePayment = Flows & { per: Decimal };
type Stretch = Flows & { start: Decimal; end: Decimal };

/** What is owed just after `count` payments. */
function owedAfter(count: Decimal, flows: Flows): Decimal {
  const { rate, nper, pv, type } = flows;
  if (count.isZero()) return pv;
  const loan = { ...flows, pmt: payment(flows) };
  // Working in the direction that shrinks the amounts keeps their digits.
  const owed = rate.gt(0)
    ? presentValue({ ...loan, nper: nper.minus(count) })
    : futureValue({ ...loan, nper: count }).neg();
  return type.isZero() ? owed : owed.div(rate.plus(1));
}

export function interestPart(flows: OnePayment): Decimal {
  const { per, nper, rate, type } = flows;
  if (per.lt(1) || per.gte(nper.plus(1)))
    fail('#NUM!', 'per says which payment, so it must be from 1 to nper.');
  return per.eq(1) && !type.isZero() ? ZERO : owedAfter(per.minus(1), flows).times(rate).neg();
}

export const principalPart = (flows: OnePayment): Decimal => interestPart(flows).neg().plus(payment(flows));

export function principalRepaid(flows: Stretch): Decimal {
  const { rate, nper, pv, type } = flows;
  const [start, end] = [flows.start.trunc(), flows.end.trunc()];
  if (rate.lte(0)) fail('#NUM!', 'CUMIPMT and CUMPRINC need a rate above zero.');
  if (pv.lte(0)) fail('#NUM!', 'CUMIPMT and CUMPRINC take the loan, pv, as a number above zero.');
  if (start.lt(1) || end.lt(start) || end.gt(nper))
    fail('#NUM!', 'start and end are the numbers of two payments, in order, from 1 to nper.');
  if (!type.isZero() && !type.eq(ONE))
    fail('#NUM!', 'type must be 0 for the end of each period, or 1 for the start.');
  return owedAfter(end, flows).minus(owedAfter(start.minus(1), flows));
}

export function interestPaid(flows: Stretch): Decimal {
  const count = flows.end.trunc().minus(flows.start.trunc()).plus(1);
  return principalRepaid(flows).neg().plus(payment(flows).times(count));
}
