import * as fc from 'fast-check';
import { readInputs } from '../../../../src/core/working/read-inputs.ts';
import { model } from '../../../../src/core/models/timeline/model.ts';
import { numberStyle } from '../../../../src/core/numbers/style.ts';
import { workOut } from '../../../../src/core/working/solution.ts';

export const PROJECT = '-16000at0_2000at1_4000at2_5000at3count4';

export const timeline = (inputs) => workOut(model, readInputs(model, inputs, numberStyle()), numberStyle());

const months = (min, max) => fc.integer({ min, max }).map((count) => `${count}m`);
const mostly = (usual, other) => fc.oneof({ arbitrary: fc.constant(usual), weight: 2 }, other);
export const times = fc.oneof(
  months(-24, 240),
  fc.nat(20).map(String),
  fc.nat(900).map((days) => `${days}d`),
);

export const flows = fc.array(
  fc.record({
    amount: fc.integer({ min: -2e6, max: 2e6 }).map((cents) => String(cents / 100)),
    at: times,
    every: fc.constantFrom('1', '1m', '3m', '2', '1w', '30d'),
    count: fc.oneof(fc.constant('1'), fc.integer({ min: 2, max: 24 }).map(String)),
    grow: mostly('0', fc.constantFrom('3', '-2', '5')),
    step: mostly('0', fc.constantFrom('25', '-10')),
  }),
  { minLength: 1, maxLength: 4 },
);

const rate = fc.oneof(
  fc.constantFrom('0', '5', '-1'),
  fc.integer({ min: 1, max: 60 }).map((quarters) => String(quarters / 4)),
);
const ratesAt = (n) =>
  fc.uniqueArray(fc.record({ rate, n, from: months(0, 120) }), {
    minLength: 1,
    maxLength: 3,
    selector: ({ from }) => from,
  });
export const compoundRates = ratesAt(fc.constantFrom('1', '2', '12', '365', 'continuous'));
export const anyRates = fc.oneof({ arbitrary: compoundRates, weight: 3 }, ratesAt(fc.constant('simple')));

export const yearsIn = (time) => parseFloat(time) / ({ m: 12, w: 52, d: 365 }[time.at(-1)] ?? 1);

/** What one unit at `from` is worth at `to`, in floats and from the definition alone. */
export function factor(rates, from, to) {
  const sorted = rates.map((each) => ({ ...each, from: yearsIn(each.from) })).sort((a, b) => a.from - b.from);
  const total = sorted.reduce((sum, { rate, n, from: start }, index) => {
    const within = (time) =>
      Math.min(sorted[index + 1]?.from ?? Infinity, Math.max(index ? start : -Infinity, time));
    const force = Number(n) ? n * Math.log1p(rate / 100 / n) : rate / 100;
    return sum + force * (within(to) - within(from));
  }, 0);
  if (rates[0].n !== 'simple') return Math.exp(total);
  return to >= from ? 1 + total : 1 / (1 - total);
}

/** The value of flows, each payment moved on its own. */
export function byHand(rows, rates, date) {
  let total = 0;
  for (const { amount, at, every = '1', count = '1', grow = '0', step = '0' } of rows)
    for (let [k, paid] = [0, Number(amount)]; k < count; k++, paid = paid * (1 + grow / 100) + Number(step))
      total += paid * factor(rates, yearsIn(at) + k * yearsIn(every), date);
  return total;
}
