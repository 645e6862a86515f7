import { Decimal, ONE, withPrecision } from './decimal.ts';

/** The periods that a year is cut into. Nearly every fractional exponent here is so many of one of them. */
const DENOMINATORS = [2, 3, 4, 5, 6, 8, 10, 12, 13, 24, 26, 52, 73, 365];
const SPARE_DIGITS = 6;

/** A float's root, put right by the binomial series for what it misses. Each term adds a dozen digits. */
function root(base: Decimal, degree: number): Decimal {
  const guess = new Decimal(base.toNumber() ** (1 / degree));
  const excess = base.div(guess.pow(degree)).minus(1);
  let [sum, term] = [ONE, excess.div(degree)];
  for (let k = 1; !term.isZero() && term.e >= -Decimal.precision; k++) {
    sum = sum.plus(term);
    term = term
      .times(excess)
      .times(1 - k * degree)
      .div((k + 1) * degree);
  }
  return guess.times(sum);
}

/** As far as a float can tell. The caller makes sure. */
const looksWhole = (value: number): boolean =>
  Math.abs(value - Math.round(value)) < 1e-8 + Math.abs(value) * 1e-15;

/** `base` to the power `exponent`. decimal.js takes a fractional power through logarithms, at five times the cost. */
export function raise(base: Decimal, exponent: Decimal): Decimal {
  if (exponent.isInt() || !base.gt(0) || Math.abs(base.e) > 250 || !(exponent.e < 10))
    return base.pow(exponent);
  const [float, precision] = [exponent.toNumber(), Decimal.precision];
  const degree = DENOMINATORS.find((each) => looksWhole(float * each));
  const whole = degree && exponent.times(degree).toSD(precision - 2);
  if (!degree || !whole || !whole.isInt()) return base.pow(exponent);
  // The power magnifies the root's error by its own size.
  return withPrecision(precision + SPARE_DIGITS + whole.e, () => root(base, degree).pow(whole)).toSD(
    precision,
  );
}
