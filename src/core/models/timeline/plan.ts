import { SYMBOLS } from '../../expression/symbols.ts';
import { type Expression, literal, named } from '../../expression/tree.ts';
import type { Frequency } from '../../inputs/frequencies.ts';
import { Decimal, ZERO } from '../../numbers/decimal.ts';
import type { NumberStyle } from '../../numbers/style.ts';
import { refuse } from '../../refusal.ts';
import type { Board } from '../../working/step.ts';
import { MOST_PAYMENTS } from '../../finance/payments.ts';
import { multipleOf } from './cells.ts';
import { dateOf, dayOf, isDate, ticksOf } from './clock.ts';
import type { TimelineInputs } from './inputs.ts';

/** One payment or a series of them. Times are in ticks. */
export interface Flow {
  /** Its place among the rows, from 0. */
  row: number;
  /** The first payment; or, where the amount is the `unknown`, its multiple of x. */
  amount: Decimal;
  unknown?: 'amount' | 'time';
  at: Decimal;
  every: Decimal;
  /** Infinity for an endless series. */
  count: number;
  grow: Decimal;
  step: Decimal;
}

/** A rate, which holds until the next one's `from`. The first also holds before its own. */
export interface Stretch {
  from: Decimal;
  rate: Expression;
  n: Frequency;
}

export interface Plan {
  flows: Flow[];
  rates: Stretch[];
  simple: boolean;
  /** The time at which everything is valued. */
  at: Decimal;
  /** The day that is time 0, where the times are dates. */
  start: number | undefined;
  style: NumberStyle;
}

type Ticks = (text: string, field: string) => Decimal;

/** Shrinking payments at simple interest have no formula, so they are added until they are too small to count. */
function countOf(text: string, flow: Omit<Flow, 'count'>, simple: boolean): number {
  if (text !== 'forever') return Number(text);
  if (!simple) return Infinity;
  if (flow.step.isZero() && flow.amount.isZero()) return 1;
  if (flow.step.isZero() && flow.grow.lt(0)) return Math.ceil(-70 / Math.log1p(flow.grow.toNumber()));
  return refuse(
    `Row ${flow.row + 1}: at simple interest, payments that never end have no finite value. Give a number of payments, or compound the rate.`,
    'flows',
  );
}

function flowsOf(rows: TimelineInputs['flows'], ticks: Ticks, simple: boolean): Flow[] {
  const flows = rows.map((cells, row): Flow => {
    const multiple = multipleOf(cells.amount);
    if (multiple && cells.at === 'x')
      refuse(`Row ${row + 1}: its amount and its time cannot both be x.`, 'flows');
    const flow = {
      row,
      amount: multiple ?? new Decimal(cells.amount),
      unknown: multiple ? ('amount' as const) : cells.at === 'x' ? ('time' as const) : undefined,
      at: cells.at === 'x' ? ZERO : ticks(cells.at, 'flows'),
      every: ticksOf(cells.every),
      grow: cells.grow.value,
      step: new Decimal(cells.step),
    };
    return { ...flow, count: countOf(cells.count, flow, simple) };
  });
  if (flows.reduce((sum, { count }) => sum + (count === Infinity ? 0 : count), 0) > MOST_PAYMENTS)
    refuse('That makes more than 40,000 payments. Lower the number of payments in a row.', 'flows');
  return flows;
}

function ratesOf({ rates, find }: TimelineInputs, ticks: Ticks): Stretch[] {
  if (find === 'rate' && rates.length > 1)
    refuse('Only one rate can be found, and it holds throughout. Remove the changes of rate.', 'rates');
  const stretches = rates.map(({ rate, n, from }, index): Stretch => {
    if (!rate && find !== 'rate')
      refuse(`Rate ${index + 1}: give the yearly rate, or choose to find it.`, 'rates');
    return {
      from: ticks(from, 'rates'),
      rate: rate ?? literal(ZERO),
      n: n === 'continuous' ? n : named(SYMBOLS.n, literal(n === 'simple' ? 1 : Number(n))),
    };
  });
  return stretches.sort((a, b) => a.from.cmp(b.from));
}

function checkUnknowns(flows: Flow[], find: TimelineInputs['find']): void {
  const stray = flows.find(({ unknown }) => unknown && unknown !== find);
  if (stray)
    refuse(
      `Row ${stray.row + 1}: its ${stray.unknown} is x. Give a number, or choose to find the ${stray.unknown}.`,
      'flows',
    );
  const [first, second] = flows.filter(({ unknown }) => unknown);
  if (!first && (find === 'amount' || find === 'time'))
    refuse(`Put x in place of the ${find} that you want to find.`, 'flows');
  if (second && find === 'time') refuse(`Row ${second.row + 1}: only one time can be x.`, 'flows');
}

/** Puts the rows on one clock, and refuses those that do not make a question. */
export function planOf(inputs: TimelineInputs, { remark, style }: Board): Plan {
  const days = inputs.flows.flatMap(({ at }) => (isDate(at) ? [dayOf(at)] : []));
  const start = days.length > 0 ? Math.min(...days) : undefined;
  const ticks: Ticks = (text, field) =>
    isDate(text) && start === undefined
      ? refuse(
          `${text} is a date, but no amount has one. Use dates for the amounts too, or give a time such as 2 years.`,
          field,
        )
      : ticksOf(text, start);
  const simple = inputs.rates.some(({ n }) => n === 'simple');
  if (simple && inputs.rates.some(({ n }) => n !== 'simple'))
    refuse('Simple and compound rates do not mix. Make every rate simple, or none.', 'rates');

  const flows = flowsOf(inputs.flows, ticks, simple);
  checkUnknowns(flows, inputs.find);
  const rates = ratesOf(inputs, ticks);
  const series = flows.filter(({ count }) => count > 1);
  if (start !== undefined)
    remark(
      `Time is counted from ${dateOf(start)}. A year is 365 days${series.length > 0 ? ', and a month is a twelfth of that' : ''}.`,
    );
  if (simple)
    remark(
      'At simple interest each payment goes straight to the chosen date, so another date can give another answer.',
    );
  if (rates.some(({ from }, index) => rates[index + 1]?.from.eq(from)))
    remark('Two rates start at the same time. The one that is listed later holds from then on.');
  if (series.some(({ grow, step }) => !grow.isZero() && !step.isZero()))
    remark('Where a payment both grows and has an amount added, it grows first.');
  return { flows, rates, simple, at: ticks(inputs.at, 'at'), start, style };
}
