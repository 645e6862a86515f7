import type { Expression, Step } from '../expression/tree.ts';
import { Decimal, ONE, round } from '../numbers/decimal.ts';
import { formatDigits } from '../numbers/format.ts';
import { type Answer, isExactly } from './answer.ts';
import type { Problem } from './problem.ts';
import { mainSteps, operandsOf, rework } from './rework.ts';
import type { Finding } from './rounding.ts';

const PLACES = [2, 3, 4, 5, 6, 7, 8, 9, 10];
const KEEP_DIGITS = 'Keep every digit on your calculator, and round only at the end.';

/** Many roundings land near the answer, so a figure must match one in every digit, and have enough of them. */
function matches({ unit, solution }: Problem, answer: Answer, value: Decimal, digits: number): boolean {
  if (isExactly(answer, value, unit, solution.style)) return true;
  return answer.digits >= digits && round(value, answer.places).eq(answer.value);
}

/** What is worked out within one step, from the inside outwards, ending on the step itself. */
function partsOf(node: Expression): Expression[] {
  const within = operandsOf(node).filter((operand) => operand.kind !== 'step');
  return [...within.flatMap(partsOf), ...(node.kind === 'literal' ? [] : [node])];
}

function divisorsOf(steps: Step[]): Step[] {
  const last = steps.at(-1)?.inner;
  return last?.kind === 'binary' && last.operator === '/' && last.right.kind === 'step' ? [last.right] : [];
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
  // A book's table gives the factor to multiply by, where these steps divide.
  for (const divisor of divisorsOf(steps)) {
    for (const places of PLACES) {
      const factor = round(ONE.div(divisor.value), places);
      const wrong = rework(solution, (node) => (node === divisor ? ONE.div(factor) : undefined));
      if (!wrong || factor.isZero() || !matches(problem, answer, wrong.value, 5)) continue;
      const rough = formatDigits(factor.toFixed(places), style);
      return found(
        wrong.step,
        `The factor 1 ÷ “${divisor.label}” was rounded to ${rough}, as in a printed table`,
      );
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
