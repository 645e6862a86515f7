import { type Decimal, ONE, withPrecision } from '../numbers/decimal.ts';
import { operate, precisionAround } from './arithmetic.ts';
import { fail } from './errors.ts';

type Growth = Record<'rate' | 'npery' | 'nper' | 'pv' | 'fv', Decimal>;

const converting =
  (name: string, convert: (rate: Decimal, times: Decimal) => Decimal) =>
  ({ rate, npery }: Growth): Decimal => {
    if (rate.lte(0)) fail('#NUM!', `${name} needs a rate above zero.`);
    if (npery.lt(1)) fail('#NUM!', `${name} needs at least one period a year.`);
    return withPrecision(precisionAround(rate.div(npery)), () => convert(rate, npery.trunc()));
  };
export const effect = converting('EFFECT', (rate, times) => rate.div(times).plus(1).pow(times).minus(1));
export const nominal = converting('NOMINAL', (rate, times) =>
  rate.plus(1).pow(ONE.div(times)).minus(1).times(times),
);

export function growthRate({ nper, pv, fv }: Growth): Decimal {
  if (nper.lte(0)) fail('#NUM!', 'RRI needs a number of periods above zero.');
  if (pv.isZero()) fail('#NUM!', 'RRI needs a starting amount: no rate makes zero grow.');
  if (fv.div(pv).lt(0)) fail('#NUM!', 'Unlike RATE, RRI takes pv and fv with the same sign.');
  return operate('^', fv.div(pv), ONE.div(nper)).minus(1);
}

export function growthTime({ rate, pv, fv }: Growth): Decimal {
  if (rate.lte(0)) fail('#NUM!', 'PDURATION needs a rate above zero.');
  if (pv.lte(0) || fv.lte(0)) fail('#NUM!', 'Unlike NPER, PDURATION takes both pv and fv above zero.');
  return withPrecision(precisionAround(rate), () => fv.div(pv).ln().div(rate.plus(1).ln()));
}
