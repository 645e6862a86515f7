import { applyBinary, applyUnary, type BinaryOperator } from '../expression/operators.ts';
import {
  type Binary,
  type Expression,
  HUNDRED_PERCENT,
  literal,
  named,
  type Step,
} from '../expression/tree.ts';
import { type Decimal, round } from '../numbers/decimal.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { type Line, printLines } from '../working/lines.ts';
import type { Solution } from '../working/solution.ts';
import { pick, type Random } from './random.ts';

const binary = (operator: BinaryOperator, left: Expression, right: Expression): Binary => ({
  kind: 'binary',
  operator,
  left,
  right,
  value: applyBinary(operator, left.value, right.value),
});

const SWAPS: Record<BinaryOperator, [wrong: BinaryOperator, why: string]> = {
  '+': ['-', 'It subtracts where it should add.'],
  '-': ['+', 'It adds where it should subtract.'],
  '*': ['/', 'It divides where it should multiply.'],
  '/': ['*', 'It multiplies where it should divide.'],
  '^': ['*', 'It multiplies where it should raise to a power.'],
};

type Slip = [node: Expression, instead: Expression, why: string];

/** A wrong number in the right one's colour, so that its look does not give it away. */
const misread = (node: Expression, value: Decimal): Expression =>
  node.kind === 'named' ? named(node.symbol, literal(value)) : literal(value);

const isPerYear = (node: Expression): boolean =>
  node.kind === 'named' && ['n', 'm'].includes(node.symbol.text) && node.value.gt(1);

/** The slips that can be made within one line. */
function slipsIn(node: Expression): Slip[] {
  if (node.kind === 'unary' && node.operator === 'ln')
    return [[node, node.operand, 'It leaves out a logarithm.'], ...slipsIn(node.operand)];
  if (node.kind === 'unary') return slipsIn(node.operand);
  if (node.kind === 'named' && node.symbol.quantity === 'rate')
    return [10, 0.1].map((by) => [
      node,
      misread(node, node.value.times(by)),
      'It writes the percentage as the wrong decimal.',
    ]);
  if (node.kind === 'named' && node.symbol.quantity === 'years' && node.value.gt(2))
    return [[node, misread(node, node.value.minus(1)), 'It counts one year too few.']];
  if (node.kind !== 'binary') return [];
  const { operator, left, right } = node;
  const inside = [...slipsIn(left), ...slipsIn(right)];
  if (right === HUNDRED_PERCENT) return inside;
  if (operator === '/' && isPerYear(right))
    return [[node, left, 'It does not divide by the number of periods in a year.'], ...inside];
  if (operator === '*' && isPerYear(left))
    return [[node, right, 'It does not multiply by the number of periods in a year.'], ...inside];
  if (operator === '-' && right.kind === 'literal' && right.value.eq(1))
    return [[node, left, 'It does not subtract the 1.'], ...inside];
  if (operator === '^' && isPerYear(right))
    inside.push([right, misread(right, right.value.minus(1)), 'It counts one period too few.']);
  const [wrong, why] = SWAPS[operator];
  return [[node, binary(wrong, left, right), why], ...inside];
}

/** The steps with one slip made in `slipped`, and carried on faithfully from there. */
function withSlip(steps: Step[], slipped: Step, [target, instead]: Slip, style: NumberStyle): Step[] {
  const made = new Map<Step, Step>();
  function again(node: Expression, within: Step): Expression {
    if (node === target && within === slipped) return instead;
    if (node.kind === 'step') return made.get(node) ?? node;
    if (node.kind === 'binary')
      return binary(node.operator, again(node.left, within), again(node.right, within));
    if (node.kind === 'unary') {
      const operand = again(node.operand, within);
      return { ...node, operand, value: applyUnary(node.operator, operand.value) };
    }
    const source = node.kind === 'literal' && node.source && made.get(node.source);
    return source ? { ...node, source, value: round(source.value, style.cents) } : node;
  }
  return steps.map((step, at) => {
    if (at < steps.indexOf(slipped)) return step;
    const inner = step.inner && again(step.inner, step);
    const next = inner ? { ...step, inner, value: inner.value, note: undefined } : step;
    made.set(step, next);
    return next;
  });
}

const differs = (wrong?: Step, right?: Step): boolean =>
  Boolean(right && wrong?.value.minus(right.value).abs().gt(right.value.abs().div(1000)));

/** How many times too large or too small the worst line is. A student would notice a wild figure. */
function wildness(right: Step[], wrong: Step[]): number {
  const ratios = wrong.map(({ value, unit }, at) => {
    const ratio = value.eq(right[at]?.value ?? 0) ? 1 : value.div(right[at]?.value ?? 0).toNumber();
    return ratio > 0 && (unit !== 'count' || value.isInt()) ? Math.max(ratio, 1 / ratio) : Infinity;
  });
  return Math.max(...ratios);
}

interface WrongWorking {
  lines: Line[];
  /** Whether it goes on as far as an answer. */
  isWhole: boolean;
  at: number;
  why: string;
}

/** A solution as a student might have written it, with one line that is wrong. */
export function wrongWorking(solution: Solution, random: Random): WrongWorking {
  const all = solution.steps.filter(({ aside }) => !aside);
  // A search or a schedule would not follow from the slip, so the working stops before it.
  const searched = all.findIndex(({ inner }) => !inner);
  const steps = searched >= 2 ? all.slice(0, searched) : all;
  const isWhole = steps === all;
  const tried = steps.flatMap((step, at) =>
    (step.inner ? slipsIn(step.inner) : []).flatMap((slip) => {
      const wrong = withSlip(steps, step, slip, solution.style);
      const shows = differs(wrong[at], step) && (searched >= 0 || differs(wrong.at(-1), steps.at(-1)));
      return shows ? [{ wrong, at, why: slip[2], wildness: wildness(steps, wrong) }] : [];
    }),
  );
  const limit = Math.max(12, Math.min(...tried.map((each) => each.wildness)));
  const believable = tried.filter((each) => each.wildness <= limit);
  const line = pick(random, [...new Set(believable.map(({ at }) => at))]);
  const { wrong, at, why } = pick(
    random,
    believable.filter((each) => each.at === line),
  );
  return { lines: printLines(wrong, [], solution.style), isWhole, at, why };
}
