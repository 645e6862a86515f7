import { SYMBOLS } from '../../expression/symbols.ts';
import { Decimal } from '../../numbers/decimal.ts';
import { formatValue } from '../../numbers/format.ts';
import type { Problem } from '../problem.ts';
import type { Rule, Setting } from './rule.ts';
import { figure, isSame, replace, type Sum } from './sum.ts';

type Kind = 'money' | 'percent' | 'years' | 'frequency' | 'number';

const PERCENTS = ['rate', 'apy', 'inflation', 'tax', 'taxLater', 'fee'];
const FREQUENCIES = [1, 2, 4, 12, 26, 52, 365];

function kindOf({ input }: Sum): Kind | undefined {
  const quantity = input?.symbol.quantity ?? '';
  if (!input) return undefined;
  if (input.inner.kind === 'literal' && input.inner.unit === 'money') return 'money';
  if (quantity === 'n' || quantity === 'm') return 'frequency';
  return PERCENTS.includes(quantity) ? 'percent' : quantity === 'years' ? 'years' : 'number';
}

export const isMoney = (node: Sum): boolean => kindOf(node) === 'money';

/** The number in the question: 8, for a rate of 0.08. */
const scaleOf = (node: Sum): number => (kindOf(node) === 'percent' ? 100 : 1);
const stated = (node: Sum): number => Number((node.value * scaleOf(node)).toPrecision(12));
const readAs = (node: Sum, value: number): Sum => figure(value / scaleOf(node), { input: node.input });

export function written(node: Sum, { solution: { style } }: Problem): string {
  const [kind, value] = [kindOf(node), new Decimal(stated(node))];
  const places = kind === 'money' && !value.isInt() ? undefined : Math.min(value.dp(), 4);
  return formatValue(value, kind === 'money' || kind === 'percent' ? kind : 'number', style, places);
}

function used(before: Sum, after: Sum, { problem }: Setting): string {
  const input = Object.values(problem.solution.model.inputs).find(
    ({ symbol }) => symbol === before.input?.symbol,
  );
  return `You used ${written(after, problem)}${input ? ` for “${input.label}”,` : ''} in place of ${written(before, problem)}.`;
}

/** A rule that reads an input of some kinds as other numbers. */
function misread(
  id: string,
  cost: number,
  kinds: Kind[],
  values: (value: number, setting: Setting, node: Sum) => number[],
  advice: string,
): Rule {
  return {
    id,
    cost,
    change: (node, setting) =>
      kinds.includes(kindOf(node) as Kind) &&
      values(stated(node), setting, node).map((value) => readAs(node, value)),
    explain: (...given) => `${used(...given)} ${advice}`,
  };
}

/** One digit changed, dropped or doubled, or two swapped. */
function mistyped(value: number): number[] {
  const text = String(value);
  if (text.length > 9) return [];
  const texts = [...text].flatMap((digit, at) => {
    const [before, after] = [text.slice(0, at), text.slice(at + 1)];
    if (!/\d/.test(digit)) return [];
    const swapped = before + after.charAt(0) + digit + after.slice(1);
    return [swapped, ...['', digit + digit, ...'0123456789'].map((other) => before + other + after)];
  });
  return [...new Set(texts.map(Number))].filter((each) => each * value > 0);
}

const periods = ({ problem }: Setting): number => (problem.perYear.gt(1) ? problem.perYear.toNumber() : 12);
const others = (node: Sum, { inputs }: Setting): Sum[] =>
  inputs.filter((other) => stated(other) !== stated(node) && isMoney(other) === isMoney(node));

const swapped: Rule = {
  id: 'swapped-inputs',
  cost: 7,
  change(node, setting) {
    const inputs =
      node === setting.whole ? setting.inputs.filter((each) => kindOf(each) !== 'frequency') : [];
    return inputs.flatMap((one, at) =>
      others(one, { ...setting, inputs: inputs.slice(at + 1, at + 4) }).map((two) =>
        replace(node, (part) =>
          isSame(part, one) ? readAs(one, stated(two)) : isSame(part, two) && readAs(two, stated(one)),
        ),
      ),
    );
  },
  explain: () =>
    'You swapped two of the numbers. Write down what each number means before you use the formula.',
};

const ANY: Kind[] = ['money', 'percent', 'years', 'number'];
const SAME_PERIOD = 'The rate, the time and the payments must all use the same period.';

const cashFlowSign: Rule = {
  ...misread(
    'cash-flow-sign',
    5,
    ['money'],
    (value, { inputs }) => (inputs.filter(isMoney).length > 1 ? [-value] : []),
    '',
  ),
  explain: (before, _after, { problem }) =>
    `You gave ${written(before, problem)} the wrong sign. On a calculator or in a spreadsheet, money that you pay is negative and money that you receive is positive.`,
  keys: [
    { calculator: 'BA II Plus', keys: 'the amount, +/−, then PV, PMT or FV' },
    { calculator: 'TI-84', keys: '(−), then the amount' },
  ],
};

export const MISREADS: Rule[] = [
  misread(
    'percent-as-number',
    4,
    ['percent'],
    (value) => [value * 100],
    'Divide a percentage by 100 before you use it.',
  ),
  cashFlowSign,
  misread(
    'time-not-in-years',
    5,
    ['years'],
    (value, setting) => [value * periods(setting)],
    'The formula takes the time in years.',
  ),
  misread(
    'misplaced-point',
    6,
    ANY,
    (value) => [10, 0.1, 100, 0.01, 1000, 0.001].map((by) => value * by),
    'Check the decimal point and the zeros.',
  ),
  misread(
    'wrong-unit',
    6,
    ['money', 'percent', 'years'],
    (value, setting, node) =>
      isMoney(node) && node.input?.symbol !== SYMBOLS.pmt
        ? []
        : [value * periods(setting), value / periods(setting)],
    SAME_PERIOD,
  ),
  misread(
    'count-off-by-one',
    7,
    ['years'],
    (value) => [value + 1, value - 1],
    'Count again from the start to the end.',
  ),
  misread(
    'wrong-frequency',
    7,
    ['frequency'],
    () => FREQUENCIES,
    'Check how many periods there are in a year.',
  ),
  swapped,
  misread(
    'wrong-input',
    8,
    [...ANY, 'frequency'],
    (_value, setting, node) => others(node, setting).slice(0, 6).map(stated),
    'That number belongs to another part of the question.',
  ),
  misread('mistyped-input', 10, ANY, mistyped, 'Copy the number from the question again.'),
];

/** In a sum this is a part left out, which is a rewrite. */
export const leftOutAmount = misread(
  'left-out-part',
  5,
  ['money'],
  () => [0],
  'Every amount in the question must be in the working.',
);

/** An input's link form, for solving the problem again with it. */
export const linkText = (node: Sum): string => new Decimal(stated(node)).toFixed();
