import { Decimal } from '../../numbers/decimal.ts';
import { formatDigits } from '../../numbers/format.ts';
import type { Rule, Setting } from './rule.ts';
import { figure, isClose, isE, roundTo, type Sum, withParts } from './sum.ts';

const PLACES = [1, 2, 3, 4, 5, 6, 7, 8, 9];
const KEEP_DIGITS = 'Keep every digit on your calculator, and round only at the end.';

const cutTo = (value: number, places: number): number =>
  Math.trunc(value * 10 ** places * (1 + 1e-14)) / 10 ** places;

function shown({ value }: Sum, { problem }: Setting): string {
  const digits = new Decimal(value).toSD(15);
  const places = digits.dp() === 1 ? '1 decimal place' : `${digits.dp()} decimal places`;
  return `${formatDigits(digits.toFixed(), problem.solution.style)} (${digits.isInt() ? 'a whole number' : places})`;
}

function shortened(node: Sum, { problem, whole }: Setting, shorten: typeof roundTo): Sum[] {
  if (node === whole || node.operator === 'round' || isE(node) || (node.size === 1 && !node.step)) return [];
  const places =
    node.step?.unit === 'money'
      ? [problem.solution.style.cents, 0]
      : node.value > 20
        ? [0, ...PLACES]
        : PLACES;
  return [...new Set(places.map((each) => shorten(node.value, each)))]
    .filter((value) => value !== 0 && value !== 1 && !isClose(value, node.value))
    .map((value) => figure(value, { was: node }));
}

function rounding(
  cost: number,
  how: string,
  applies: (node: Sum, whole: Sum) => boolean,
  shorten: typeof roundTo,
): Rule {
  return {
    id: 'rounded-early',
    cost,
    subtle: true,
    change: (node, setting) => applies(node, setting.whole) && shortened(node, setting, shorten),
    explain(before, after, setting) {
      const isFactor =
        setting.whole.parts.includes(before) &&
        before.step?.unit !== 'money' &&
        setting.problem.unit === 'money';
      const what = before.step
        ? `the result of the step “${before.step.label}”`
        : isFactor
          ? 'the factor'
          : 'one part of the sum';
      return `You used ${what}, ${how} ${shown(after, setting)}${isFactor ? ', as a printed table may give it' : ''}. ${KEEP_DIGITS}`;
    },
  };
}

function roundedSteps(sum: Sum, places: number): Sum {
  const parts = sum.parts.map((part) => {
    const worked = roundedSteps(part, places);
    const value = roundTo(worked.value, places);
    return part.step && !isClose(value, worked.value) ? figure(value, { was: worked }) : worked;
  });
  return withParts(sum, parts);
}

const everyStep: Rule = {
  id: 'rounded-early',
  cost: 5,
  subtle: true,
  change: (node, { whole }) => node === whole && PLACES.slice(1).map((places) => roundedSteps(whole, places)),
  explain: () => `You rounded every step to the same number of decimal places. ${KEEP_DIGITS}`,
};

const shortE: Rule = {
  id: 'short-e',
  cost: 3.5,
  subtle: true,
  convention: true,
  change: (node) =>
    isE(node) && [2.7, 2.71, 2.72, 2.718, 2.7182, 2.7183, 2.71828].map((value) => figure(value)),
  explain: (_before, { value }, { problem }) =>
    `You used ${formatDigits(String(value), problem.solution.style)} for e, as some books do. The eˣ key uses all its digits, and so does this page.`,
};

/** A step, or the last factor, is written down and keyed again. */
const isWrittenDown = (node: Sum, whole: Sum): boolean =>
  node.step !== undefined || whole.parts.includes(node);

export const ROUNDINGS: Rule[] = [
  shortE,
  rounding(4, 'rounded to', isWrittenDown, roundTo),
  rounding(5, 'rounded to', (node, whole) => !isWrittenDown(node, whole), roundTo),
  everyStep,
  rounding(5.5, 'cut off at', isWrittenDown, cutTo),
];
