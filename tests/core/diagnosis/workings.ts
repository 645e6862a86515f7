// Wrong workings as students key them, in floats and apart from the core. Each is [model, mistake, working].
// P is the amount, r the yearly rate, t the years, n the periods a year, i = r/n, N = nt and G = (1 + i)^N.
const { exp, log: ln, log10 } = Math;
const to = (value, places) => Number(value.toFixed(places));

export const WORKINGS = [
  ['future-value', 'lost-brackets', ({ P, i, n, t }) => P * (1 + i) ** n * t],
  ['future-value', 'times-for-power', ({ P, i, N }) => P * (1 + i) * N],
  ['future-value', 'count-off-by-one', ({ P, i, N }) => P * (1 + i) ** (N - 1)],
  ['future-value', 'wrong-operation', ({ P, i, N }) => P * (1 - i) ** N],
  ['future-value', 'wrong-operation', ({ P, i, n, t }) => P * (1 + i) ** (n + t)],
  ['future-value', 'misplaced-point', ({ P, i, N }) => P * (1 + i / 10) ** N],
  ['future-value', 'misplaced-point', ({ P, i, t }) => P * (1 + 10 * i) ** t],
  ['future-value', 'rate-not-divided', ({ P, r, N }) => -P * (1 + r) ** N],
  ['future-value', 'years-as-periods', ({ P, i, t }) => P * (1 + to(i, 4)) ** t],
  ['future-value', 'interest-only', ({ P, i, N }) => P * (1 + to(i, 4)) ** N - P],
  ['future-value', 'left-over-value', ({ P, G, i }) => P * G + (100 * (G - 1)) / i],
  ['future-value', 'wrong-formula', ({ P, G, i }) => (P * (G - 1)) / i],
  ['future-value', 'payments-per-year', ({ P, i, N }) => P * (1 + i / 12) ** N],
  ['present-value', 'subtracted-rate', ({ P, i, N }) => P * (1 - i) ** N],
  ['present-value', 'times-for-power', ({ P, i, N }) => P / ((1 + i) * N)],
  ['present-value', 'rounded-early', ({ P, G }) => P * to(1 / G, 3)],
  ['present-value', 'wrong-direction', ({ P, i, t }) => P * (1 + i) ** t],
  ['continuous', 'short-e', ({ P, r, t }) => P * 2.72 ** (r * t)],
  ['continuous', 'lost-brackets', ({ P, r, t }) => P * exp(r) * t],
  ['continuous', 'one-year-of-interest', ({ P, r }) => P * exp(r)],
  ['continuous', 'times-for-power', ({ P, r, t }) => P * Math.E * r * t],
  ['continuous', 'wrong-operation', ({ P, r, t }) => P * exp(r + t)],
  ['annuity', 'left-out-part', ({ P, G, i }) => (P * G) / i],
  ['annuity', 'left-out-part', ({ P, G }) => P * (G - 1)],
  ['annuity', 'rate-not-divided', ({ P, G, r }) => (P * (G - 1)) / r],
  ['annuity', 'lost-brackets', ({ P, G, r, n }) => (P * (G - 1)) / r / n],
  ['annuity', 'misplaced-brackets', ({ P, G, i }) => P * (G - 1 / i)],
  ['annuity', 'lost-brackets', ({ P, G, i }) => P * G - 1 / i],
  ['annuity', 'misplaced-brackets', ({ P, G, i }) => (P * G - 1) / i],
  ['annuity', 'misplaced-brackets', ({ P, i, N }) => (P * (1 + i) ** (N - 1)) / i],
  ['annuity', 'wrong-formula', ({ P, G }) => P * G],
  ['annuity', 'wrong-formula', ({ P, G, N }) => P * N * G],
  ['annuity', 'years-as-periods', ({ P, i, t }) => ((P * ((1 + i) ** t - 1)) / i) * (1 + i)],
  ['annuity', 'rounded-early', ({ P, G, i }) => (P * (to(G, 4) - 1)) / to(i, 5)],
  ['annuity-pv', 'wrong-direction', ({ P, G, i }) => (P * (1 - G)) / i],
  ['annuity-pv', 'wrong-formula', ({ P, G, N }) => (P * N) / G],
  ['annuity-pv', 'wrong-formula', ({ P, i }) => P / i],
  ['annuity-pv', 'misplaced-brackets', ({ P, G, i }) => P * (1 - 1 / G / i)],
  ['annuity-pv', 'left-over-value', ({ P, G, i }) => (P * (1 - 1 / G)) / i + 10000 / G],
  ['savings-goal', 'wrong-formula', ({ P, G, N }) => P / G / N],
  ['savings-goal', 'rate-not-divided', ({ P, G, r }) => (P * r) / (G - 1)],
  ['savings-goal', 'lost-brackets', ({ P, G, i }) => (P * i) / G - 1],
  ['savings-goal', 'wrong-direction', ({ P, G, i }) => (P * i) / (1 - 1 / G) / (1 + i)],
  ['loan', 'lost-brackets', ({ P, G, i }) => (P * i * G) / G - 1],
  ['loan', 'lost-brackets', ({ P, i, n, t }) => (P * i) / (1 - (1 + i) ** -n * t)],
  ['loan', 'rate-not-divided', ({ P, G, r }) => (P * r) / (1 - 1 / G)],
  ['loan', 'rate-not-divided', ({ P, r, N }) => (P * r) / (1 - (1 + r) ** -N) / (1 + r)],
  ['loan', 'years-as-periods', ({ P, i, t }) => -(P * i) / (1 - (1 + i) ** -t)],
  ['loan', 'misplaced-brackets', ({ P, G, i, N }) => (P * i * G) / (1 + i) ** (N - 1)],
  ['loan', 'rounded-early', ({ P, i, N }) => (P * to(i, 4)) / (1 - (1 + to(i, 4)) ** -N)],
  ['loan', 'simple-interest', ({ P, r, t, N }) => (P + P * r * t) / N],
  ['loan', 'one-year-of-interest', ({ P, r, N }) => (P * (1 + r)) / N],
  ['loan', 'payments-per-year', ({ P, i, N }) => (P * (i / 12)) / (1 - (1 + i / 12) ** -N)],
  ['loan', 'ignored-frequency', ({ P, r, t, n }) => (P * r) / (1 - (1 + r) ** -t) / n],
  ['loan-amount', 'wrong-direction', ({ P, G, i }) => (P * (G - 1)) / i],
  ['time-to-goal', 'wrong-logarithm', ({ i, n }) => log10(3) / ln(1 + i) / n],
  ['time-to-goal', 'left-out-part', ({ i, n }) => ln(3) / ln(i) / n],
  ['time-to-goal', 'rate-not-divided', ({ r, n }) => ln(3) / ln(1 + r) / n],
  ['time-to-goal', 'wrong-order', ({ i, n }) => ln(1 + i) / ln(3) / n],
  ['growth-rate', 'count-off-by-one', ({ n, t }) => (3 ** (1 / (n * t - 1)) - 1) * n * 100],
  ['growth-rate', 'lost-brackets', ({ n, t }) => (3 ** 1 / (n * t) - 1) * n * 100],
  ['growth-rate', 'years-as-periods', ({ n, t }) => (3 ** (1 / t) - 1) * n * 100],
  ['apy', 'rate-not-divided', ({ r, n }) => ((1 + r) ** n - 1) * 100],
  ['convert-rate', 'rounded-early', ({ i, n }) => (to((1 + i) ** n, 3) ** (1 / 2) - 1) * 200],
  ['depreciation', 'count-off-by-one', ({ P, i, N }) => P * (1 - i) ** (N + 1)],
  ['flat-loan', 'years-as-periods', ({ P, r, t }) => (P + P * r * t) / t],
  ['inflation', 'subtracted-rate', ({ P, G, t }) => P * G * 0.97 ** t],
  ['timeline', 'left-out-part', ({ P, i, n, t }) => -P + 900 / (1 + i) ** (n * t)],
  ['timeline', 'rate-not-divided', ({ P, r, n, t }) => -P + 700 / (1 + r) ** n + 900 / (1 + r) ** (n * t)],
  ['timeline', 'cash-flow-sign', ({ P, i, n, t }) => P + 700 / (1 + i) ** n + 900 / (1 + i) ** (n * t)],
  [
    'timeline',
    'count-off-by-one',
    ({ P, i, n, t }) => -P + 700 / (1 + i) ** n + 900 / (1 + i) ** (n * t + n),
  ],
];

/** A model's inputs for those letters. */
export function inputsFor(model, { P, r, t, n }) {
  const [rate, years] = [to(r * 100, 6), t];
  const flows = [
    { amount: -P, at: 0 },
    { amount: 700, at: 1 },
    { amount: 900, at: t },
  ];
  return (
    {
      'present-value': { fv: P, rate, years, n },
      continuous: { pv: P, rate, years },
      annuity: { pmt: P, rate, years, n },
      'annuity-pv': { pmt: P, rate, years, n },
      'loan-amount': { pmt: P, rate, years, n },
      'savings-goal': { fv: P, rate, years, n },
      'time-to-goal': { pv: P, fv: 3 * P, rate, n },
      'growth-rate': { pv: P, fv: 3 * P, years, n },
      apy: { rate, n },
      'convert-rate': { rate, n, nTo: 2 },
      'flat-loan': { pv: P, rate, years, m: n },
      inflation: { pv: P, rate, years, n, inflation: 3 },
      timeline: { flows, rates: [{ rate, n }] },
    }[model] ?? { pv: P, rate, years, n }
  );
}

export function lettersFor(P, r, t, n) {
  return { P, r, t, n, i: r / n, N: n * t, G: (1 + r / n) ** (n * t) };
}

/** As a student copies it down: money to the cent, and anything else to six digits. */
export const copied = (model, value) =>
  /time|rate|apy/.test(model) && model !== 'timeline' ? value.toPrecision(6) : value.toFixed(2);
