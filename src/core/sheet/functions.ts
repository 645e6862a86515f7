import { Decimal, ONE, withPrecision, ZERO } from '../numbers/decimal.ts';
import { operate, precisionAround } from './arithmetic.ts';
import { fail } from './errors.ts';
import { futureValue, payment, periods, presentValue } from './finance.ts';
import { findRate } from './rate.ts';

const PARAMETERS = [
  'rate',
  'nper',
  'pmt',
  'pv',
  'fv',
  'type',
  'guess',
  'npery',
  'number',
  'digits',
  'test',
  'ifTrue',
  'ifFalse',
] as const;
type Parameter = (typeof PARAMETERS)[number];

/** Every argument by name. One that was left out or empty has its default. */
export type Arguments = Record<Parameter, Decimal>;

export interface SheetFunction {
  name: string;
  parameters: Parameter[];
  /** How many arguments must be there, even if empty. */
  required: number;
  apply(args: Arguments): Decimal;
}

export const DEFAULTS = {
  ...Object.fromEntries(PARAMETERS.map((name) => [name, ZERO])),
  guess: new Decimal('0.1'),
} as Arguments;

const converting =
  (name: string, convert: (rate: Decimal, times: Decimal) => Decimal) =>
  ({ rate, npery }: Arguments): Decimal => {
    if (rate.lte(0)) fail('#NUM!', `${name} needs a rate above zero.`);
    if (npery.lt(1)) fail('#NUM!', `${name} needs at least one period a year.`);
    return withPrecision(precisionAround(rate.div(npery)), () => convert(rate, npery.trunc()));
  };
const effect = converting('EFFECT', (rate, times) => rate.div(times).plus(1).pow(times).minus(1));
const nominal = converting('NOMINAL', (rate, times) =>
  rate.plus(1).pow(ONE.div(times)).minus(1).times(times),
);

function growthRate({ nper, pv, fv }: Arguments): Decimal {
  if (nper.lte(0)) fail('#NUM!', 'RRI needs a number of periods above zero.');
  if (pv.isZero()) fail('#NUM!', 'RRI needs a starting amount: no rate makes zero grow.');
  if (fv.div(pv).lt(0)) fail('#NUM!', 'Unlike RATE, RRI takes pv and fv with the same sign.');
  return operate('^', fv.div(pv), ONE.div(nper)).minus(1);
}

function logarithm({ number }: Arguments): Decimal {
  return number.gt(0) ? number.ln() : fail('#NUM!', 'LN needs a number above zero.');
}

const rounding = (name: string, mode: 'ROUND_HALF_UP' | 'ROUND_UP' | 'ROUND_DOWN'): SheetFunction => ({
  name,
  parameters: ['number', 'digits'],
  required: 2,
  apply({ number, digits }) {
    const scale = new Decimal(`1e${digits.trunc().clamp(-400, 400).toFixed()}`);
    return number.times(scale).toDP(0, Decimal[mode]).div(scale);
  },
});

const choose = ({ test, ifTrue, ifFalse }: Arguments): Decimal => (test.isZero() ? ifFalse : ifTrue);

const FUNCTIONS: SheetFunction[] = [
  { name: 'FV', parameters: ['rate', 'nper', 'pmt', 'pv', 'type'], required: 3, apply: futureValue },
  { name: 'PV', parameters: ['rate', 'nper', 'pmt', 'fv', 'type'], required: 3, apply: presentValue },
  { name: 'PMT', parameters: ['rate', 'nper', 'pv', 'fv', 'type'], required: 3, apply: payment },
  { name: 'NPER', parameters: ['rate', 'pmt', 'pv', 'fv', 'type'], required: 3, apply: periods },
  { name: 'RATE', parameters: ['nper', 'pmt', 'pv', 'fv', 'type', 'guess'], required: 3, apply: findRate },
  { name: 'EFFECT', parameters: ['rate', 'npery'], required: 2, apply: effect },
  { name: 'NOMINAL', parameters: ['rate', 'npery'], required: 2, apply: nominal },
  { name: 'RRI', parameters: ['nper', 'pv', 'fv'], required: 3, apply: growthRate },
  { name: 'EXP', parameters: ['number'], required: 1, apply: ({ number }) => number.clamp(-800, 800).exp() },
  { name: 'LN', parameters: ['number'], required: 1, apply: logarithm },
  rounding('ROUND', 'ROUND_HALF_UP'),
  rounding('ROUNDUP', 'ROUND_UP'),
  rounding('ROUNDDOWN', 'ROUND_DOWN'),
  { name: 'IF', parameters: ['test', 'ifTrue', 'ifFalse'], required: 2, apply: choose },
];

/** "FV(rate, nper, pmt, [pv], [type])" */
export function signature({ name, parameters, required }: SheetFunction): string {
  return `${name}(${parameters.map((parameter, at) => (at < required ? parameter : `[${parameter}]`)).join(', ')})`;
}

/** The function of that name, if it takes `count` arguments. `count` is absent where no bracket follows. */
export function findFunction(name: string, count: number | undefined): SheetFunction {
  const found = FUNCTIONS.find((known) => known.name === name);
  if (!found) {
    const names = FUNCTIONS.map((known) => known.name).join(', ');
    return fail(
      '#NAME?',
      `“${name.slice(0, 40)}” is not a cell or a function here. This sheet has ${names}.`,
    );
  }
  if (count === undefined) return fail('#NAME?', `${name} needs its arguments: ${signature(found)}.`);
  if (count < found.required) fail('#N/A', `${signature(found)} needs more arguments than that.`);
  if (count > found.parameters.length)
    fail('#N/A', `${signature(found)} has too many arguments. Type numbers without thousands separators.`);
  return found;
}
