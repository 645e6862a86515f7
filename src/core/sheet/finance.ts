import { type Decimal, ONE, withPrecision } from '../numbers/decimal.ts';
import { operate, precisionAround } from './arithmetic.ts';
import { fail } from './errors.ts';

/**
 * The one equation behind FV, PV, PMT, NPER and RATE, with money paid out negative:
 * pv·(1 + rate)^nper + pmt·(1 + rate·type)·((1 + rate)^nper − 1)/rate + fv = 0.
 */
export type Flows = Record<'rate' | 'nper' | 'pmt' | 'pv' | 'fv' | 'type', Decimal>;

export const SAME_SIGNS =
  'Money you pay out needs a minus sign and money you receive has none, so pv, pmt and fv cannot all have the same sign.';

export function haveOneSign({ pv, pmt, fv }: Flows): boolean {
  return [pv, pmt, fv].every((flow) => flow.gte(0)) || [pv, pmt, fv].every((flow) => flow.lte(0));
}

const earlyGrowth = ({ rate, type }: Flows): Decimal => (type.isZero() ? ONE : rate.plus(1));

/** What a starting 1, and payments of 1, become. */
function factors(flows: Flows): { growth: Decimal; annuity: Decimal } {
  const { rate, nper } = flows;
  if (rate.isZero()) return { growth: ONE, annuity: nper };
  return withPrecision(precisionAround(rate), () => {
    const growth = operate('^', rate.plus(1), nper);
    return { growth, annuity: growth.minus(1).div(rate).times(earlyGrowth(flows)) };
  });
}

export function futureValue(flows: Flows): Decimal {
  const { growth, annuity } = factors(flows);
  return flows.pv.times(growth).plus(flows.pmt.times(annuity)).neg();
}

export function presentValue(flows: Flows): Decimal {
  const { growth, annuity } = factors(flows);
  if (growth.isZero()) fail('#DIV/0!', 'At that rate nothing is left at the end, whatever you start with.');
  return flows.fv.plus(flows.pmt.times(annuity)).div(growth).neg();
}

export function payment(flows: Flows): Decimal {
  if (flows.nper.isZero()) fail('#NUM!', 'PMT needs at least some periods to pay in, and nper is 0.');
  if (flows.rate.lte(-1)) fail('#NUM!', 'PMT needs a rate above −100%.');
  const { growth, annuity } = factors(flows);
  return operate('/', flows.pv.times(growth).plus(flows.fv).neg(), annuity);
}

export function periods(flows: Flows): Decimal {
  const { rate, pmt, pv, fv } = flows;
  if (rate.lte(-1)) fail('#NUM!', 'NPER needs a rate above −100%.');
  if (rate.isZero()) {
    if (pmt.isZero()) fail('#NUM!', 'With no interest and no payment, the balance never changes.');
    return pv.plus(fv).div(pmt).neg();
  }
  return withPrecision(precisionAround(rate), () => {
    const paid = pmt.times(earlyGrowth(flows));
    const growth = paid.minus(fv.times(rate)).div(paid.plus(pv.times(rate)));
    if (growth.isFinite() && growth.gt(0)) return growth.ln().div(rate.plus(1).ln());
    const why = haveOneSign(flows)
      ? SAME_SIGNS
      : 'The balance never gets there. On a loan, the payment must be more than one period’s interest.';
    return fail('#NUM!', `No number of periods fits. ${why}`);
  });
}
