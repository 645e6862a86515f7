import { Decimal as SharedDecimal } from 'decimal.js';

/** Enough for 23 digits of money after a power of up to 10^11 has magnified the last digit's error. */
export const USUAL_PRECISION = 50;

/** A private clone, so that another user of decimal.js cannot change our answers. */
export const Decimal = SharedDecimal.clone({
  defaults: true,
  precision: USUAL_PRECISION,
  rounding: SharedDecimal.ROUND_HALF_UP,
});
export type Decimal = SharedDecimal;

export const ZERO = new Decimal(0);
export const ONE = new Decimal(1);

/** The trailing digits that arithmetic may have spoiled. */
export const GUARD_DIGITS = 14;

/** The digits shown of a number in powers of ten. */
export const HUGE_DIGITS = 9;

export function withPrecision<T>(precision: number, task: () => T): T {
  const before = Decimal.precision;
  if (precision === before) return task();
  Decimal.set({ precision });
  try {
    return task();
  } finally {
    Decimal.set({ precision: before });
  }
}

/** Restores a short number that a division blurred, so that ties stay ties: 5.00499…98 → 5.005. */
export function settle(value: Decimal): Decimal {
  const trusted = Decimal.precision - GUARD_DIGITS;
  if (value.sd() <= trusted) return value;
  const rounded = value.toSD(trusted);
  return rounded.sd() <= trusted - 8 ? rounded : value;
}

/** Rounds half away from zero. */
export function round(value: Decimal, places: number): Decimal {
  return settle(value).toDP(places);
}

/** From 10^21 up, a number is shown in powers of ten and not to the cent. */
export function isHuge(value: Decimal): boolean {
  return value.e >= 21;
}

/** The digits shown: "22196.40", or "1.23456789e+30" for a huge number. Never "-0.00". */
export function toDigits(value: Decimal, places: number, hugeDigits = HUGE_DIGITS): string {
  return isHuge(value) ? value.toExponential(hugeDigits - 1) : round(value, places).toFixed(places);
}

/** Whole powers of one base, each made from earlier ones: a table's row then costs one multiplication. */
export function powersOf(base: Decimal): (exponent: number) => Decimal {
  const known = new Map([
    [0, ONE],
    [1, base],
  ]);
  return function power(exponent: number): Decimal {
    let value = known.get(exponent);
    if (!value) {
      const half = Math.floor(exponent / 2);
      value = power(half).times(power(exponent - half));
      known.set(exponent, value);
    }
    return value;
  };
}
