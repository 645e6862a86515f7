import type { Expression } from '../expression/tree.ts';
import { Decimal, round } from '../numbers/decimal.ts';
import type { Solution } from '../working/solution.ts';
import { paymentsInPartTerm } from './periods.ts';

/** Whether a figure from elsewhere is our answer: to the cent, or to eight digits of anything else. */
export function isOurAnswer(solution: Solution, value: Decimal): boolean {
  const { answer, style } = solution;
  const gap = (solution.asked.unit === 'money' ? round(value, style.cents) : value).minus(answer);
  return gap.abs().lte(
    answer
      .abs()
      .times(solution.asked.unit === 'money' ? '1e-22' : '1e-8')
      .plus('1e-12'),
  );
}

/** Why a tool that knows only the smooth formula may part from us in this case. */
export function reasonToDiffer(solution: Solution, tool: string): string | undefined {
  const count = paymentsInPartTerm(solution);
  if (solution.model.id === 'loan-balance' && solution.answer.isZero())
    return `${tool} makes the last payment in full, though less would clear the debt.`;
  if (count)
    return `The time ends part-way through a period. ${tool} counts a fraction of a payment for it, while this page counts only the ${solution.style.group(count)} really made.`;
  return 'count' in solution.results
    ? `This page rounds every payment and each period’s interest to the cent, as a lender does. ${tool} does not.`
    : undefined;
}

/** Whether a tool that keeps so many digits may get the cents wrong. Each period magnifies its last digit. */
export function outrunsDigits(solution: Solution, digits: number, periodsCount: boolean): boolean {
  if (solution.asked.unit !== 'money') return false;
  const { n, years } = solution.inputs as Record<string, Expression | 'continuous' | undefined>;
  const periods = [n, years].reduce(
    (product: Decimal, part) =>
      periodsCount && typeof part === 'object' ? product.times(part.value) : product,
    new Decimal(1),
  );
  const largest = Decimal.max(...Object.values(solution.results).map((value) => value?.abs() ?? 0));
  return largest.times(Decimal.max(1, periods.div(10))).gte(`1e${digits - solution.style.cents}`);
}
