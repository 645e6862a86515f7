import { Decimal, ONE, withPrecision, ZERO } from '../numbers/decimal.ts';
import { precisionAround } from './arithmetic.ts';
import { crossings, type Curve, LADDER, nearest } from './crossings.ts';
import { fail } from './errors.ts';
import { type Flows, haveOneSign, SAME_SIGNS } from './finance.ts';

/**
 * The payment that a rate calls for, less the real one. Its slope only rises or only falls, so it has
 * at most two roots, and its one turning point lies between them.
 */
function shortfall({ nper, pmt, pv, fv }: Flows): { miss: Curve; slope: Curve } {
  const curve =
    (atZero: Decimal, unbounded: Curve, usual: (rate: Decimal, growth: Decimal) => Decimal): Curve =>
    (rate) =>
      rate.e < -45 || rate.isZero()
        ? atZero
        : withPrecision(2 * precisionAround(rate) - Decimal.precision, () => {
            const growth = rate.plus(1).pow(nper);
            return growth.isFinite() && growth.e < 1e9 ? usual(rate, growth) : unbounded(rate);
          });
  const sum = pv.plus(fv);
  return {
    miss: curve(
      sum.div(nper).plus(pmt),
      (rate) => pv.times(rate).plus(pmt),
      (rate, growth) => pv.times(growth).plus(fv).times(rate).div(growth.minus(1)).plus(pmt),
    ),
    slope: curve(
      pv.minus(sum.times(nper.minus(1)).div(nper.times(2))),
      () => pv,
      (rate, growth) => {
        const gain = growth.minus(1);
        const pull = rate.times(nper).times(growth).div(rate.plus(1));
        return pv.plus(sum.times(gain.minus(pull)).div(gain.pow(2)));
      },
    ),
  };
}

function roots(flows: Flows): Decimal[] {
  const { nper, pmt, pv, fv } = flows;
  if (pmt.isZero() || nper.eq(1)) {
    const growth = fv.plus(pmt).div(pv).neg();
    return growth.isFinite() && growth.gt(0) ? [growth.pow(ONE.div(nper)).minus(1)] : [];
  }
  const { miss, slope } = shortfall(flows);
  const found = crossings(miss, LADDER, 2);
  // A root that sits on a rung can hide its twin in the next gap.
  if (found.length > 0 && !found.some((root) => LADDER.includes(root))) return found;
  const [turn] = crossings(slope, LADDER, 1);
  if (!turn) return found;
  if (miss(turn).abs().lt(pmt.abs().times('1e-32'))) return [turn];
  const rungs = [...LADDER, turn].sort((a, b) => a.cmp(b));
  return crossings(miss, rungs, 2);
}

/** RATE. It brackets every root, where a search from the guess can run off or miss. */
export function findRate(flows: Flows & { guess: Decimal }): Decimal {
  const { nper, pmt, pv, fv, type, guess } = flows;
  if (nper.lte(0)) fail('#NUM!', 'RATE needs a number of periods above zero.');
  // Paying at the start is paying at the end, with one more payment now and one fewer at the finish.
  const moved = type.isZero() ? ZERO : pmt;
  const found = roots({ ...flows, pv: pv.plus(moved), fv: fv.minus(moved) });
  const why = haveOneSign(flows) ? SAME_SIGNS : 'Check the amounts and their signs.';
  return nearest(found, guess) ?? fail('#NUM!', `No one rate above −100% fits. ${why}`);
}
