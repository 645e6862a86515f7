// Floats find about where each rate lies. They only ever give the exact search its first guess.
import type { Decimal } from '../../numbers/decimal.ts';
import { roughRoot } from '../../numbers/root.ts';
import { magnitude } from '../../working/sensitivity.ts';
import { inYears } from './clock.ts';
import type { Dated } from './payments.ts';
import type { Flow, Plan, Stretch } from './plan.ts';

/** A nominal rate, between two others. Where the value only `touches` zero, it has one sign at both. */
export interface RoughRate {
  low: number;
  rate: number;
  high: number;
  touches: boolean;
}

/** A term as its sign and the logarithm of its size, which no rate can make overflow. */
type Term = [sign: number, log: number];

const termOf = (value: Decimal): Term => [
  value.s,
  Math.abs(value.e) < 300 ? Math.log(Math.abs(value.toNumber())) : magnitude(value) * Math.LN10,
];

function tail({ amount, step, grow, every, at }: Flow, force: number): Term {
  const gap = force * inYears(every);
  const added = step.isZero() ? 0 : step.toNumber() / Math.expm1(gap);
  const value = (amount.toNumber() + added) / -Math.expm1(Math.log1p(grow.toNumber()) - gap);
  return [Math.sign(value), Math.log(Math.abs(value)) - force * inYears(at)];
}

/** The value as a share of the size of its terms, from −1 to 1. `logFactor` moves a payment of that time. */
function balanceOf(
  dates: Dated[],
  logFactor: (x: number, years: number) => number,
  endless: Flow[],
): (x: number) => number {
  const terms = dates.map(({ amount }) => termOf(amount));
  const [signs, logs] = [
    new Float64Array(terms.length + endless.length),
    new Float64Array(terms.length + endless.length),
  ];
  return (x) => {
    terms.forEach(([sign, log], k) => {
      signs[k] = sign;
      logs[k] = log + logFactor(x, (dates[k] as Dated).years);
    });
    endless.forEach((flow, k) => ([signs[terms.length + k], logs[terms.length + k]] = tail(flow, x)));
    const largest = logs.reduce((most, log) => Math.max(most, log));
    let [net, size] = [0, 0];
    logs.forEach((log, k) => {
      const part = Math.exp(log - largest);
      net += (signs[k] ?? 0) * part;
      size += part;
    });
    return net / size;
  };
}

/** Where `height` is least between `low` and `high`. */
function lowest(height: (x: number) => number, low: number, high: number): number {
  for (let tries = 0; tries < 50; tries++) {
    const third = (high - low) / 3;
    if (height(low + third) < height(high - third)) high -= third;
    else low += third;
  }
  return (low + high) / 2;
}

/** Each change of sign along `grid`, and each dip between two of its points that reaches zero. */
function zerosOf(balance: (x: number) => number, grid: number[]): RoughRate[] {
  const heights = grid.map(balance);
  const crossing = (low: number, high: number): RoughRate => ({
    low,
    high,
    rate: roughRoot(balance, low, high).toNumber(),
    touches: false,
  });
  return grid.flatMap((x, k) => {
    const [before = NaN, here = NaN, after = NaN] = [heights[k - 1], heights[k], heights[k + 1]];
    const [low = x, high = x, side] = [grid[k - 1], grid[k + 1], here < 0 ? -1 : 1];
    if (side * after < 0 || (side < 0 && after === 0)) return [crossing(x, high)];
    if (!(side * here < Math.min(0.5, side * before, side * after))) return [];
    const dip = lowest((at) => side * balance(at), low, high);
    const depth = side * balance(dip);
    if (Math.abs(depth) < 1e-13) return [{ low, high, rate: dip, touches: true }];
    return depth < 0 ? [crossing(low, dip), crossing(dip, high)] : [];
  });
}

/** Points from `least` to `most`, closest together near zero, where rates usually are. */
function gridOf(least: number, most: number, stride: number): number[] {
  const grid = [1e-13, 1e-10, 1e-7, 1e-5, 1e-3].map((near) => least + near * Math.max(1, Math.abs(least)));
  for (let u = -13.01; u < 13; u += stride) grid.push(0.05 * Math.sinh(u));
  return [...grid.filter((x) => x > least && x < most).sort((a, b) => a - b), most];
}

/** Every rate at which the value is zero, lowest first. `dates` are the payments of the flows that end. */
export function roughRates(plan: Plan, dates: Dated[], endless: Flow[]): RoughRate[] {
  const { n } = plan.rates[0] as Stretch;
  const [date, often] = [inYears(plan.at), n === 'continuous' ? Infinity : n.value.toNumber()];
  const furthest = dates.reduce((most, { years }) => Math.max(most, Math.abs(years - date)), 0);
  // The search runs over the logarithm of growth: in a year, or at simple interest over the longest move.
  const per = plan.simple ? 1 : often;
  const nominal = (x: number): number =>
    plan.simple ? Math.expm1(x) / furthest : per === Infinity ? x : per * Math.expm1(x / per);
  const logFactor = plan.simple
    ? (x: number, years: number) => Math.sign(date - years) * Math.log1p(nominal(x) * Math.abs(date - years))
    : (x: number, years: number) => -x * years;

  const floors = endless.map(({ grow, step, every }) =>
    Math.max(Math.log1p(grow.toNumber()) / inYears(every), step.isZero() ? -Infinity : 0),
  );
  // With one change of sign there is one rate, by Descartes' rule, and a few points are enough to find it.
  const changes = dates.filter(({ amount }, k) => k > 0 && amount.s !== dates[k - 1]?.amount.s).length;
  const stride = changes > 1 || endless.length > 0 || plan.simple ? 0.04 : 0.5;
  const grid = gridOf(Math.max(-27 * per, -1e4, ...floors), Math.min(69 * per, 1e4), stride);
  return zerosOf(balanceOf(dates, logFactor, endless), grid).map(({ low, rate, high, touches }) => ({
    low: nominal(low),
    rate: nominal(rate),
    high: nominal(high),
    touches,
  }));
}
