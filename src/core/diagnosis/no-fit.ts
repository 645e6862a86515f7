import { type MathSymbol, SYMBOLS } from '../expression/symbols.ts';
import { Decimal } from '../numbers/decimal.ts';
import { formatValue } from '../numbers/format.ts';
import type { Problem } from './problem.ts';
import { sumOf } from './search/convert.ts';
import { distinct, isSearched, type Sum, valueWith } from './search/sum.ts';
import { simpleInterest } from './slips/growth.ts';

const ASK = 'Type your calculation in place of its result, and it will be checked step by step.';

/** A figure that is past even the one with no interest, or with simple interest, is out of the question. */
function bound(problem: Problem, typed: Decimal): string | undefined {
  const { exact, unit, solution, takes, redo } = problem;
  const limits = [
    ['no interest', takes('rate') && redo({ rate: '0' })],
    ['simple interest', simpleInterest.applies?.(problem) && simpleInterest.work(problem)[0]],
  ] as const;
  for (const [kind, limit] of limits) {
    if (!limit || !limit.value.gt(0) || typed.cmp(limit.value) * exact.cmp(limit.value) >= 0) continue;
    const shown = formatValue(limit.value, unit, solution.style);
    return `With ${kind} the answer would be ${shown}, and the true answer must be ${exact.gt(limit.value) ? 'more' : 'less'} than that.`;
  }
  return undefined;
}

/** The value of one input, up to `most`, at which the sum comes to `target`. */
function inputFor(sum: Sum, symbol: MathSymbol, target: number, most: number): Decimal | undefined {
  const [input, another] = distinct(sum).filter((node) => node.input?.symbol === symbol);
  if (!input || another || isSearched(sum)) return undefined;
  const side = (value: number): number => Math.sign(valueWith(sum, input, value, true) - target);
  let [low, high] = [most / 1e4, most];
  if (side(low) * side(high) !== -1) return undefined;
  for (let turn = 0; turn < 50; turn++) {
    const middle = (low + high) / 2;
    if (side(middle) === side(low)) low = middle;
    else high = middle;
  }
  return new Decimal(low);
}

function otherInputs({ answer, solution: { style } }: Problem, typed: Decimal): string | undefined {
  const [sum, target] = [sumOf(answer, style), typed.toNumber()];
  const [rate, years] = [inputFor(sum, SYMBOLS.rate, target, 1), inputFor(sum, SYMBOLS.years, target, 100)];
  const ways = [
    rate && `a rate of about ${formatValue(rate.times(100), 'percent', style)}`,
    years && `a time of about ${formatValue(years, 'years', style)}`,
  ].filter(Boolean);
  return ways.length > 0 ? `It would be right with ${ways.join(', or with ')}.` : undefined;
}

/** What can be said of a wrong figure that no slip explains. */
export function whatIsStillTrue(problem: Problem, typed: Decimal): string {
  const opening = `That is too ${typed.gt(problem.exact) ? 'high' : 'low'}, and no usual mistake gives it.`;
  return [opening, bound(problem, typed), otherInputs(problem, typed), ASK].filter(Boolean).join(' ');
}
