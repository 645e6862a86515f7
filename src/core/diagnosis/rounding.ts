import type { Expression } from '../expression/tree.ts';
import { Decimal, round } from '../numbers/decimal.ts';
import { formatDigits } from '../numbers/format.ts';
import { type Answer, isExactly } from './answer.ts';
import type { Problem } from './problem.ts';
import { mainSteps, operandsOf, rework } from './rework.ts';
import { isContinuous } from './slips/periods.ts';

/** A difference that is explained, and the index of the step where it arose. */
export interface Finding {
  id: string;
  step: number;
  message: string;
}

const PLACES = [2, 3, 4, 5, 6, 7, 8, 9, 10];
const KEEP_DIGITS = 'Keep every digit on your calculator, and round only at the end.';

/** Many roundings land near the answer, so a figure must match one in every digit, and have enough of them. */
function matches({ unit, solution }: Problem, answer: Answer, value: Decimal, digits: number): boolean {
  if (isExactly(answer, value, unit, solution.style)) return true;
  return answer.digits >= digits && round(value, answer.places).eq(answer.value);
}

export function roundedOtherWay({ exact, unit, solution }: Problem, answer: Answer): Finding | undefined {
  const [id, step] = ['rounded-other-way', mainSteps(solution).length - 1];
  if (unit === 'count') {
    const message = 'That leaves out the last payment. It may be smaller than the rest, but it still counts.';
    return answer.value.eq(exact.minus(1)) && answer.value.gt(0) ? { id, step, message } : undefined;
  }
  const { cents } = solution.style;
  const isMoney = unit === 'money';
  const tried = isMoney ? [cents, ...(answer.value.abs().gte(100) ? [0] : [])] : [answer.places];
  if (!isMoney && answer.digits < 3) return undefined;
  const gives = (mode: typeof Decimal.ROUND_UP | typeof Decimal.ROUND_DOWN): boolean =>
    tried.some(
      (places) => exact.toDP(places, mode).eq(answer.value) && !round(exact, places).eq(answer.value),
    );
  const ours = 'The working is the same; here it is rounded to the nearest.';
  if (gives(Decimal.ROUND_UP))
    return { id, step, message: `That is the answer rounded up, as some books and lenders do. ${ours}` };
  if (gives(Decimal.ROUND_DOWN))
    return {
      id,
      step,
      message: `That is the answer with its last digits cut off, as some books do. ${ours}`,
    };
  return undefined;
}

/** What is worked out within one step, from the inside outwards, ending on the step itself. */
function partsOf(node: Expression): Expression[] {
  const within = operandsOf(node).filter((operand) => operand.kind !== 'step');
  return [...within.flatMap(partsOf), ...(node.kind === 'literal' ? [] : [node])];
}

export function roundedEarly(problem: Problem, answer: Answer): Finding | undefined {
  const { solution, unit } = problem;
  if (unit === 'count') return undefined;
  const { style } = solution;
  const steps = mainSteps(solution);
  const earlier = steps.slice(0, -1);
  const placesFor = (node: Expression): number[] =>
    node.kind === 'step' && node.unit === 'money' ? [style.cents, 0] : PLACES;
  const found = (step: number, what: string): Finding => ({
    id: 'rounded-early',
    step,
    message: `${what}, and the later steps magnified the difference. ${KEEP_DIGITS}`,
  });

  const parts = steps.flatMap(partsOf).filter(({ value }) => value !== steps.at(-1)?.value);
  const searches = [
    { nodes: earlier, mode: Decimal.ROUND_HALF_UP, digits: unit === 'money' ? 5 : 3 },
    { nodes: parts.filter((node) => node.kind !== 'step'), mode: Decimal.ROUND_HALF_UP, digits: 5 },
    { nodes: earlier, mode: Decimal.ROUND_DOWN, digits: 5 },
  ];
  for (const { nodes, mode, digits } of searches) {
    for (const node of nodes) {
      for (const places of placesFor(node).filter((each) => each < node.value.dp())) {
        const rough = node.value.toDP(places, mode);
        if (rough.isZero() || rough.eq(1)) continue;
        const wrong = rework(solution, (each) => (each.value.eq(node.value) ? rough : undefined));
        if (!wrong || !matches(problem, answer, wrong.value, digits)) continue;
        const what =
          node.kind === 'step' ? `“${node.label}”` : `A figure within “${steps[wrong.step]?.label}”`;
        const how = mode === Decimal.ROUND_DOWN ? 'cut off at' : 'rounded to';
        const depth = places ? `${places} decimal places` : 'a whole number';
        return found(
          wrong.step,
          `${what} was ${how} ${formatDigits(rough.toFixed(places), style)} (${depth})`,
        );
      }
    }
  }
  for (const places of PLACES) {
    const wrong = rework(solution, (node, value) =>
      node.kind === 'step' && earlier.includes(node) ? round(value, places) : undefined,
    );
    if (wrong && matches(problem, answer, wrong.value, 5))
      return found(wrong.step, `Every step was rounded to ${places} decimal places`);
  }
  return undefined;
}

const PLAIN_SAVINGS = ['pv', 'rate', 'years', 'n', 'pmt', 'm', 'timing'];
const MOST_PERIODS = 40_000;

/** A bank credits whole cents, so its statement drifts a little from the formula. */
export function roundedEachPeriod(problem: Problem, answer: Answer): Finding | undefined {
  const { solution, asks, given, perYear, period } = problem;
  const periods = round(given('years').times(perYear), 20);
  const isPlain = Object.keys(solution.texts).every((name) => PLAIN_SAVINGS.includes(name));
  if (asks !== 'fv' || !isPlain || isContinuous(problem) || !given('n').eq(perYear)) return undefined;
  if (!periods.isInt() || periods.gt(MOST_PERIODS)) return undefined;

  const early = solution.texts.timing === 'begin';
  let balance = given('pv');
  for (let left = periods.toNumber(); left > 0; left--) {
    const earning = early ? balance.plus(given('pmt')) : balance;
    const interest = round(earning.times(given('rate')).div(perYear), solution.style.cents);
    balance = balance.plus(given('pmt')).plus(interest);
  }
  const message = `That is what you get if each ${period}’s interest is rounded before it is added, as on a bank statement. The formula rounds only once, at the end.`;
  return balance.eq(answer.value) ? { id: 'rounded-each-period', step: 0, message } : undefined;
}
