import { type Expression, literal, type Named } from '../expression/tree.ts';
import { paymentFactors } from '../finance/payments.ts';
import { isPaidOut } from '../finance/time-value.ts';
import type { Frequency } from '../inputs/frequencies.ts';
import { Decimal, round, ZERO } from '../numbers/decimal.ts';
import type { TimeValue } from '../working/model.ts';
import type { Solution } from '../working/solution.ts';
import { inline } from '../working/step.ts';
import { paymentsInPartTerm } from './periods.ts';

/** A program or a device that works the same problem, and the digits that it can be trusted to. */
export interface Tool {
  name: string;
  digits: number;
  /** Says that its last digits may differ. */
  digitsNote: string;
}

export const UNEXPLAINED =
  'No rounding or convention explains the gap, so this is a fault of this site. Use the steps above.';

/** Whether a figure from elsewhere is our answer: to the cent, or to eight digits of anything else. */
function isOurAnswer({ answer, asked, style }: Solution, value: Decimal): boolean {
  const isMoney = asked.unit === 'money';
  const gap = (isMoney ? round(value, style.cents) : value).minus(answer);
  return gap.abs().lte(
    answer
      .abs()
      .times(isMoney ? '1e-22' : '1e-8')
      .plus('1e-12'),
  );
}

/** The most that lost digits can move a figure. Each period magnifies the last one. */
function digitsError({ inputs, results }: Solution, { digits }: Tool): Decimal {
  const { n, years } = inputs as Record<string, Expression | 'continuous' | undefined>;
  const periods = typeof n === 'object' && typeof years === 'object' ? n.value.times(years.value) : ZERO;
  const largest = Decimal.max(...Object.values(results).map((value) => value?.abs() ?? 0));
  return largest.times(Decimal.max(100, periods.div(10))).times(`1e-${digits}`);
}

/** Whether a tool's lost digits can reach the cents. */
export function mayMissCents(solution: Solution, tool: Tool): boolean {
  return solution.asked.unit === 'money' && digitsError(solution, tool).gte(`1e${2 - solution.style.cents}`);
}

/** What is left over in the tools' own equation, with a fraction of a payment allowed and nothing rounded. */
function imbalance({ inputs }: Solution, question: TimeValue, unknown: Decimal): Decimal {
  const {
    n,
    m = n as Named,
    timing = 'end',
  } = inputs as { n: Frequency; m?: Named; timing?: 'end' | 'begin' };
  const given = (name: string): Decimal =>
    name === question.unknown ? unknown : ((inputs[name] as Named | undefined)?.value ?? ZERO);
  const flow = (name: string): Decimal => (isPaidOut(question, name) ? given(name).neg() : given(name));
  const rate = literal(question.unknown === 'rate' ? unknown.div(100) : given('rate'));
  const count = literal(question.unknown === 'count' ? unknown : given('years').times(m.value));
  const plan = { n, m, timing, years: count, periods: count, count, noun: '' };
  const { growth, atEnd } = paymentFactors(inline, rate, plan);
  return flow('pv').times(growth().value).plus(flow('pmt').times(atEnd().value)).plus(flow('fv'));
}

function solvesSmoothEquation(solution: Solution, question: TimeValue, value: Decimal): boolean {
  const { unit } = solution.asked;
  const slack = value
    .abs()
    .times('1e-6')
    .plus(unit === 'money' ? `1e-${solution.style.cents}` : '1e-6');
  // A count was rounded up to whole payments.
  const ends = [value.minus(unit === 'count' ? 1 : slack), value.plus(slack)];
  return Decimal.sum(...ends.map((end) => imbalance(solution, question, end).cmp(0)))
    .abs()
    .lt(2);
}

const lendersRounding = (tool: string): string =>
  `This page rounds every payment and each period’s interest to the cent, as a lender does. ${tool} does not.`;

/** A convention that this case follows here, and that the tool does not. */
function convention(solution: Solution, { side, unknown }: TimeValue, tool: string): string | undefined {
  const count = paymentsInPartTerm(solution);
  if (side === 'borrowing' && unknown === 'fv' && solution.answer.isZero())
    return `${tool} makes the last payment in full, though less would clear the debt.`;
  if (count)
    return `The time ends part-way through a period. ${tool} counts a fraction of a payment for it, while this page counts only the ${solution.style.group(count)} really made.`;
  if (solution.texts.part === 'simple')
    return `${tool} compounds the last part of a period, while this page pays simple interest for it.`;
  return 'count' in solution.results ? lendersRounding(tool) : undefined;
}

/** Why a tool's figure is not our answer, or nothing where it is. A reason is given only if it leads to that figure. */
export function whyDifferent(
  solution: Solution,
  value: Decimal,
  tool: Tool,
  unrounded?: Decimal,
): string | undefined {
  if (isOurAnswer(solution, value)) return undefined;
  if (
    unrounded
      ?.minus(value)
      .abs()
      .lt(`1e-${solution.style.cents + 1}`)
  )
    return lendersRounding(tool.name);
  const { timeValue } = solution.model;
  const reason = timeValue && convention(solution, timeValue, tool.name);
  if (reason && solvesSmoothEquation(solution, timeValue, value)) return reason;
  const rounding = solution.asked.unit === 'money' ? new Decimal(`5e-${solution.style.cents + 1}`) : '1e-7';
  const isInLastDigits = value.minus(solution.answer).abs().lte(digitsError(solution, tool).plus(rounding));
  return isInLastDigits ? tool.digitsNote : UNEXPLAINED;
}
