import { toText } from '../expression/plain.ts';
import type { Printed } from '../expression/printed.ts';
import { Decimal, toDigits } from '../numbers/decimal.ts';
import { type Keyed, partsOf } from '../sheet/calculation.ts';
import type { Comparison } from './diagnosis.ts';
import type { Problem } from './problem.ts';
import { within } from './rework.ts';
import { printSum, sumOf } from './search/convert.ts';
import { formsOf } from './search/forms.ts';
import { figure, isClose, nodesOf, type Sum } from './search/sum.ts';

/** Past this many nodes, steps that agree stand as their values. Past the second, a sum is too long to read. */
const [LONG, TOO_LONG] = [27, 90];
const SHOWN_DIGITS = 10;
const MONEY_PLACES = 4;

type Has = (value: number) => boolean;

const among =
  (values: number[]): Has =>
  (value) =>
    values.some((each) => isClose(each, value));

/** What a sum works out on its way. A rounded figure vouches for all that went into it. */
export function valuesIn(sum: Sum | undefined): number[] {
  return sum
    ? nodesOf(sum).flatMap(({ value, was }) => [value, ...(was?.parts.flatMap(valuesIn) ?? [])])
    : [];
}

/** The index of the first step that a working neither reaches nor goes past. */
export function firstStepMissed({ steps, asks, solution }: Problem, values: number[], right: Sum): number {
  const [has, isWanted] = [among(values), among(valuesIn(right))];
  const passed = new Set(
    steps.filter(({ value }) => has(value.toNumber())).flatMap((step) => [...within(step)]),
  );
  const missed = steps.findIndex((step) => !passed.has(step) && isWanted(step.value.toNumber()));
  return missed >= 0 ? missed : steps.length - (asks === solution.asked.name ? 1 : 0);
}

/** The smallest parts whose values the other side lacks. A part with nothing right in it counts as one. */
function differences<Node>(node: Node, has: Has, look: (node: Node) => [number, Node[]]): Node[] {
  const [value, parts] = look(node);
  if (has(value)) return [];
  const found = parts.flatMap((part) => differences(part, has, look));
  const isAllWrong = parts.every((part) => found.includes(part) || look(part)[0] === 1);
  return found.length === 0 || isAllWrong ? [node] : found;
}

function shortened(sum: Sum, has: Has): Sum {
  if (sum.step && sum.parts.length > 0 && has(sum.value))
    return figure(sum.value, {
      exact: new Decimal(sum.value).toDP(sum.step.unit === 'money' ? MONEY_PLACES : 20),
    });
  return { ...sum, parts: sum.parts.map((part) => shortened(part, has)) };
}

function marked(whole: Sum, has: Has): Printed | undefined {
  const sum = whole.size > LONG ? shortened(whole, has) : whole;
  const marks = differences(sum, has, ({ value, parts }) => [value, parts]);
  return nodesOf(sum).length > TOO_LONG ? undefined : printSum(sum, { digits: SHOWN_DIGITS, marks });
}

export function printValue(value: Decimal, { unit, solution }: Pick<Problem, 'unit' | 'solution'>): Printed {
  const places = unit === 'money' ? solution.style.cents : Math.min(value.dp(), Math.max(4, 3 - value.e));
  return { kind: 'figure', digits: toDigits(value, places) };
}

function beside(
  problem: Problem,
  wrong: Printed | undefined,
  value: Decimal,
  right: Sum,
  has: Has,
): Comparison | undefined {
  const line = right.size > 1 && marked(right, has);
  if (!wrong || !line) return undefined;
  const values: Comparison['values'] = [
    printValue(value, problem),
    printValue(problem.answer.value, problem),
  ];
  return { wrong, right: line, values, isTyped: false };
}

export function compareSums(problem: Problem, wrong: Sum, right: Sum): Comparison | undefined {
  const theirs = marked(wrong, among(valuesIn(right)));
  return beside(problem, theirs, new Decimal(wrong.value), right, among(valuesIn(wrong)));
}

function keyedParts(part: Keyed): Keyed[] {
  if (part.kind === 'binary') return [part.left, part.right];
  return part.kind === 'unary' ? [part.operand] : part.kind === 'call' ? part.args : [];
}

function markKeyed(part: Keyed, marks: Keyed[]): Printed {
  const inner = (each: Keyed): Printed => markKeyed(each, marks);
  if (marks.includes(part)) return { ...part, marked: true };
  if (part.kind === 'binary') return { ...part, left: inner(part.left), right: inner(part.right) };
  if (part.kind === 'unary') return { ...part, operand: inner(part.operand) };
  return part.kind === 'call' ? { ...part, args: part.args.map(inner) } : part;
}

/** Matches a calculation's parts by value to the right sum, in the form that is most like it. */
export function compareCalculation(
  problem: Problem,
  calculation: Keyed,
): { comparison?: Comparison; step: number; part?: string } {
  const ours = sumOf(problem.answer, problem.solution.style);
  const values = partsOf(calculation).map(({ value }) => value.toNumber());
  const has = among(values);
  const misses = (form: Sum): number => valuesIn(form).filter((value) => !has(value)).length;
  const forms = formsOf(ours);
  const right = forms.reduce((best, form) => (misses(form) < misses(best) ? form : best));
  // A rate may be keyed as 6/100, and a spreadsheet's function takes zeros and minus signs.
  const known = [...forms.flatMap(valuesIn), ...problem.steps.map(({ value }) => value.toNumber())];
  const inputs = Object.values(problem.solution.texts).map(Number);
  const isKnown = among([...known, ...inputs, 0, 1, 100].flatMap((value) => [value, -value]));
  const marks = differences(calculation, isKnown, (part) => [part.value.toNumber(), keyedParts(part)]);
  const comparison = beside(problem, markKeyed(calculation, marks), calculation.value, right, has);
  const text = marks[0] && toText({ relation: '=', right: marks[0] }, problem.solution.style);
  return {
    comparison: comparison && { ...comparison, isTyped: true },
    step: firstStepMissed(problem, values, right),
    part: text,
  };
}
