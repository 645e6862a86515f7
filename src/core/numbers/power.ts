import { Decimal, withPrecision } from './decimal.ts';

/** The periods that a year is cut into. Nearly every fractional exponent here is so many of one of them. */
const DENOMINATORS = [2, 3, 4, 5, 6, 8, 10, 12, 13, 24, 26, 52, 73, 365];
const SPARE_DIGITS = 12;

/** By Newton's method from a float, whose 16 right digits double at each turn. */
function root(base: Decimal, degree: number): Decimal {
  let guess = new Decimal(base.toNumber() ** (1 / degree));
  for (let digits = 15; digits < Decimal.precision - 4; digits = 2 * digits - 2) {
    const excess = base.div(guess.pow(degree)).minus(1);
    guess = guess.times(excess.div(degree).plus(1));
  }
  return guess;
}

/** `base` to the power `exponent`. decimal.js takes a fractional power through logarithms, at five times the cost. */
export function raise(base: Decimal, exponent: Decimal): Decimal {
  if (exponent.isInt() || !base.gt(0) || Math.abs(base.e) > 250 || !(exponent.e < 5))
    return base.pow(exponent);
  const [float, precision] = [exponent.toNumber(), Decimal.precision];
  const degree = DENOMINATORS.find((each) => Math.abs(float * each - Math.round(float * each)) < 1e-8);
  const whole = degree && exponent.times(degree).toSD(precision - 2);
  if (!degree || !whole || !whole.isInt()) return base.pow(exponent);
  return withPrecision(precision + SPARE_DIGITS, () => root(base, degree).pow(whole)).toSD(precision);
}
