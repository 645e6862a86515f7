import { Decimal, ONE, ZERO } from '../numbers/decimal.ts';
import { operate } from './arithmetic.ts';
import { internalRate, netPresentValue } from './cash-flows.ts';
import { fail } from './errors.ts';
import { futureValue, payment, periods, presentValue } from './finance.ts';
import { effect, growthRate, growthTime, nominal } from './growth.ts';
import { interestPaid, interestPart, principalPart, principalRepaid } from './loan-parts.ts';
import { average, extreme, logarithm, naturalLog, rounding, squareRoot, straightLine, sum } from './maths.ts';
import { englishName } from './names.ts';
import { findRate } from './rate.ts';

// prettier-ignore
const PARAMETERS = [
  'rate', 'nper', 'pmt', 'pv', 'fv', 'type', 'guess', 'npery', 'per', 'start', 'end', 'cost', 'salvage', 'life',
  'number', 'digits', 'base', 'power', 'test', 'ifTrue', 'ifFalse',
] as const;
type Parameter = (typeof PARAMETERS)[number];

/** Every argument by name. One that was left out or empty has its default. */
export type Arguments = Record<Parameter, Decimal>;

export interface SheetFunction {
  name: string;
  /** `values` takes a range, and as the last parameter it takes any number of arguments. */
  parameters: (Parameter | 'values')[];
  /** How many arguments must be there, even if empty. */
  required: number;
  apply(args: Arguments, values: Decimal[]): Decimal;
}

export const DEFAULTS = {
  ...Object.fromEntries(PARAMETERS.map((name) => [name, ZERO])),
  guess: new Decimal('0.1'),
  base: new Decimal(10),
} as Arguments;

const define = (
  name: string,
  needed: SheetFunction['parameters'],
  apply: SheetFunction['apply'],
  optional: Parameter[] = [],
): SheetFunction => ({ name, parameters: [...needed, ...optional], required: needed.length, apply });

const FUNCTIONS = [
  define('FV', ['rate', 'nper', 'pmt'], futureValue, ['pv', 'type']),
  define('PV', ['rate', 'nper', 'pmt'], presentValue, ['fv', 'type']),
  define('PMT', ['rate', 'nper', 'pv'], payment, ['fv', 'type']),
  define('NPER', ['rate', 'pmt', 'pv'], periods, ['fv', 'type']),
  define('RATE', ['nper', 'pmt', 'pv'], findRate, ['fv', 'type', 'guess']),
  define('EFFECT', ['rate', 'npery'], effect),
  define('NOMINAL', ['rate', 'npery'], nominal),
  define('RRI', ['nper', 'pv', 'fv'], growthRate),
  define('PDURATION', ['rate', 'pv', 'fv'], growthTime),
  define('NPV', ['rate', 'values'], netPresentValue),
  define('IRR', ['values'], internalRate, ['guess']),
  define('IPMT', ['rate', 'per', 'nper', 'pv'], interestPart, ['fv', 'type']),
  define('PPMT', ['rate', 'per', 'nper', 'pv'], principalPart, ['fv', 'type']),
  define('CUMIPMT', ['rate', 'nper', 'pv', 'start', 'end', 'type'], interestPaid),
  define('CUMPRINC', ['rate', 'nper', 'pv', 'start', 'end', 'type'], principalRepaid),
  define('SLN', ['cost', 'salvage', 'life'], straightLine),
  define('SUM', ['values'], sum),
  define('AVERAGE', ['values'], average),
  define('MIN', ['values'], extreme('lt')),
  define('MAX', ['values'], extreme('gt')),
  define('ABS', ['number'], ({ number }) => number.abs()),
  define('POWER', ['number', 'power'], ({ number, power }) => operate('^', number, power)),
  define('SQRT', ['number'], squareRoot),
  define('EXP', ['number'], ({ number }) => number.clamp(-800, 800).exp()),
  define('LN', ['number'], naturalLog),
  define('LOG', ['number'], logarithm, ['base']),
  define('LOG10', ['number'], logarithm),
  define('ROUND', ['number', 'digits'], rounding('ROUND_HALF_UP')),
  define('ROUNDUP', ['number', 'digits'], rounding('ROUND_UP')),
  define('ROUNDDOWN', ['number', 'digits'], rounding('ROUND_DOWN')),
  define('IF', ['test', 'ifTrue'], ({ test, ifTrue, ifFalse }) => (test.isZero() ? ifFalse : ifTrue), [
    'ifFalse',
  ]),
  define('TRUE', [], () => ONE),
  define('FALSE', [], () => ZERO),
];

const takesMany = ({ parameters }: SheetFunction): boolean => parameters.at(-1) === 'values';

/** "FV(rate, nper, pmt, [pv], [type])" */
export function signature(callee: SheetFunction): string {
  const { name, parameters, required } = callee;
  const listed = parameters.map((parameter, at) => (at < required ? parameter : `[${parameter}]`));
  return `${name}(${listed.join(', ')}${takesMany(callee) ? ', …' : ''})`;
}

function unknown(name: string): never {
  const [quoted, english] = [`“${name.slice(0, 40)}”`, englishName(name)];
  if (english) fail('#NAME?', `${quoted} is ${english} in English. This sheet uses the English names.`);
  const names = FUNCTIONS.map((known) => known.name).join(', ');
  return fail('#NAME?', `${quoted} is not a cell or a function here. This sheet has ${names}.`);
}

/** The function of that name, if it takes `count` arguments. `count` is absent where no bracket follows. */
export function findFunction(name: string, count: number | undefined): SheetFunction {
  const found = FUNCTIONS.find((known) => known.name === name) ?? unknown(name);
  if (count === undefined)
    return found.required > 0 ? fail('#NAME?', `${name} needs its arguments: ${signature(found)}.`) : found;
  if (count < found.required) fail('#N/A', `${signature(found)} needs more arguments than that.`);
  if (count > found.parameters.length && !takesMany(found)) {
    const cure =
      name === 'IRR'
        ? 'Give the amounts as one range, such as B1:B4'
        : 'Type numbers without thousands separators';
    fail('#N/A', `${signature(found)} has too many arguments. ${cure}.`);
  }
  return found;
}
