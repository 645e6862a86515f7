import { type Keystrokes, typed } from '../../export/ba-ii.ts';
import { literal } from '../../expression/tree.ts';
import { type Decimal, withPrecision } from '../../numbers/decimal.ts';
import { refuse } from '../../refusal.ts';
import { inline } from '../../working/step.ts';
import { growthFactor } from '../../finance/growth.ts';
import { lengthName, timeName, YEAR } from './clock.ts';
import { evenPeriods } from './even-periods.ts';
import type { Timeline } from './model.ts';
import type { Stretch } from './plan.ts';

/** A timeline as the cash-flow lists of a BA II Plus or a TI-84. Numbers are plain digits, as they are keyed. */
export interface CashFlowKeys {
  first: string;
  /** Each later amount, and the number of periods in a row that have it. */
  groups: { amount: string; times: number }[];
  /** Percent for one period. It is keyed in for NPV, and is what IRR shows. */
  rate: string;
  asked: 'NPV' | 'IRR';
  shows: string;
  notes: string[];
}

const MOST_GROUPS = 24;
const MOST_TIMES = 9999;
const keyed = (value: Decimal): string => value.toSD(10).toFixed();

/** Sentences that lead from the display to the page's answer, where they differ. */
function readingOf(
  { detail: { find, plan, factorAt }, style }: Timeline,
  origin: Decimal,
  gap: Decimal,
): string[] {
  const { n } = plan.rates[0] as Stretch;
  const often = keyed(gap.div(YEAR).pow(-1));
  if (find === 'value')
    return origin.eq(plan.at)
      ? []
      : [
          `NPV is the value at period 0 (${timeName(origin, plan.start, style)}). Multiply it by ${keyed(factorAt(origin))} to move it to your date.`,
        ];
  if (n === 'continuous') return [`The yearly rate is ${often} × ln(1 + IRR ÷ 100) × 100.`];
  const times = keyed(n.value);
  if (times === often) return times === '1' ? [] : [`Multiply IRR by ${often} for the yearly rate.`];
  return [`The yearly rate is ${times} × ((1 + IRR ÷ 100)^(${often} ÷ ${times}) − 1) × 100.`];
}

/** Refuses, with the reason, where the cash-flow keys do not apply. */
export const cashFlowKeys = (solution: Timeline): CashFlowKeys =>
  withPrecision(solution.precision, () => {
    const { detail, style, steps } = solution;
    const { origin, gap, amounts } = evenPeriods(solution, MOST_TIMES);
    const [first = '0', ...later] = amounts.map(keyed);
    const groups: CashFlowKeys['groups'] = [];
    for (const amount of later) {
      const last = groups.at(-1);
      if (last?.amount === amount) last.times++;
      else groups.push({ amount, times: 1 });
    }
    if (groups.length > MOST_GROUPS)
      refuse(`A BA II Plus holds ${MOST_GROUPS} amounts after the first, and this needs ${groups.length}.`);

    const stretch = detail.plan.rates[0] as Stretch;
    const growth = growthFactor(inline, stretch.rate, stretch.n, literal(gap.div(YEAR))).value;
    const rate = keyed(growth.minus(1).times(100));
    const atOrigin = (steps.at(-1)?.value ?? solution.answer).div(detail.factorAt(origin));
    const isRate = detail.find === 'rate';
    const notes = [`One period is ${lengthName(gap, style)}.`, ...readingOf(solution, origin, gap)];
    return {
      first,
      groups,
      rate,
      asked: isRate ? 'IRR' : 'NPV',
      shows: isRate ? rate : atOrigin.toFixed(style.cents),
      notes,
    };
  });

export function baIiCashFlows({ first, groups, rate, asked }: CashFlowKeys): Keystrokes[] {
  const enter = (digits: string): string[] => [...typed(digits), 'ENTER'];
  return [
    { purpose: 'Clear the list:', presses: ['CF', '2ND', 'CLR WORK'] },
    { purpose: 'Enter CFo:', presses: enter(first) },
    ...groups.map(({ amount, times }, index) => {
      const number = String(index + 1).padStart(2, '0');
      return {
        purpose: `Enter C${number} and F${number}:`,
        presses: ['↓', ...enter(amount), '↓', ...enter(String(times))],
      };
    }),
    {
      purpose: 'Find the answer:',
      presses: asked === 'IRR' ? ['IRR', 'CPT'] : ['NPV', ...enter(rate), '↓', 'CPT'],
    },
  ];
}

/** The line to type on a TI-84. */
export function tiCashFlows({ first, groups, rate, asked }: CashFlowKeys): string {
  const lists = [groups.map(({ amount }) => amount), groups.map(({ times }) => times)];
  const given = [...(asked === 'NPV' ? [rate] : []), first, ...lists.map((list) => `{${list.join()}}`)];
  return `${asked.toLowerCase()}(${given.join()})`;
}
