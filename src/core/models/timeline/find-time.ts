import { add, divide, type Expression, negate, type Step, subtract } from '../../expression/tree.ts';
import { Decimal, ZERO } from '../../numbers/decimal.ts';
import { findRoot } from '../../numbers/root.ts';
import { attempt, refuse } from '../../refusal.ts';
import { inline } from '../../working/step.ts';
import { IN_YEARS, timeToGrow } from '../../finance/time-to-grow.ts';
import { atTime, periodsBetween, YEAR } from './clock.ts';
import type { Found } from './find-amount.ts';
import { mover } from './move.ts';
import { partsOf } from './parts.ts';
import type { Pen } from './pen.ts';
import type { Flow, Plan, Stretch } from './plan.ts';
import { money } from './series.ts';
import { partValue, type Sheet, worth } from './value.ts';

const LADDER = [1, 3, 10, 30, 100, 300, 1000, 10_000, 1e6];

const noTime = ({ row }: Flow, why: string): never =>
  refuse(`Row ${row + 1}: no time fits, because ${why}`, 'flows');

/** What the flow is worth on the day of its first payment. At one compound rate, that is the same on any day. */
function ownValue({ step, shared }: Sheet, plan: Plan, flow: Flow): Expression {
  const from = { ...plan, at: flow.at };
  const [part] = partsOf(from, flow);
  if (!part || flow.count === 1) return money(flow.amount);
  const pen: Pen = { line: (_label, expression) => expression, shared };
  return step(
    `Row ${flow.row + 1}, valued at its first payment`,
    partValue(from, part, mover(from, pen), pen),
    { unit: 'money' },
  );
}

/** At one rate, the equation can be turned round. */
function rearranged(sheet: Sheet, plan: Plan, flow: Flow, rest: Step): Step {
  const { rate, n } = plan.rates[0] as Stretch;
  if (rate.value.isZero()) noTime(flow, 'at 0% an amount is worth the same at every time. Change the rate.');
  const ratio = divide(ownValue(sheet, plan, flow), negate(rest));
  if (!ratio.value.isFinite() || !ratio.value.gt(0))
    noTime(
      flow,
      'it does not go the opposite way to the other amounts. Money in is plus, and money out is minus.',
    );
  const factor = sheet.step('Growth factor needed', ratio);
  const date = periodsBetween(ZERO, plan.at);
  const after = (years: Expression): Step =>
    sheet.step('Time, in years', plan.at.isZero() ? years : add(date, years), IN_YEARS);
  if (!plan.simple) return after(timeToGrow(inline, factor, rate, n));
  const later = divide(subtract(factor, 1), rate);
  return after(later.value.gte(0) ? later : divide(subtract(1, divide(1, factor)), rate));
}

/** Between two changes of rate the value moves one way, so those are tried in turn, nearest to now first. */
function searched({ found, remark }: Sheet, plan: Plan, flow: Flow, rest: Step): Step {
  const miss = (years: Decimal): Decimal => {
    const tried = attempt(() => worth(plan, [{ ...flow, at: years.times(YEAR) }]));
    return tried.ok ? tried.value.plus(rest.value) : new Decimal(NaN);
  };
  // An endless series with no value is refused for that reason.
  if (flow.count === Infinity) worth(plan, [flow]);
  const changes = [plan.at, ...plan.rates.map(({ from }) => from)].map((time) => time.div(YEAR));
  const ladder = [0, ...LADDER, ...LADDER.map((years) => -years)].map((years) => new Decimal(years));
  const marks = [...changes, ...ladder].sort((a, b) => a.cmp(b));
  const gaps = marks.slice(1).map((high, index) => ({ low: marks[index] as Decimal, high }));
  const distance = ({ low, high }: (typeof gaps)[number]): number =>
    low.gte(0) ? low.toNumber() : 1e7 - high.toNumber();
  for (const { low, high } of gaps
    .filter((gap) => gap.low.lt(gap.high))
    .sort((a, b) => distance(a) - distance(b))) {
    const years = findRoot(miss, low, high);
    if (!years) continue;
    if (plan.rates.some(({ rate }) => !rate.value.gt(0)))
      remark('Not every rate is above 0%, so another time may fit too.');
    const how = `Found by trying times until row ${flow.row + 1} cancels the other amounts.`;
    return found('Time, in years', years.toDP(Decimal.precision - 22), how, IN_YEARS);
  }
  return noTime(flow, 'it never cancels the other amounts. Check its size and its sign.');
}

export function findTime(sheet: Sheet, plan: Plan): Found {
  const flow = plan.flows.find(({ unknown }) => unknown) as Flow;
  const others = plan.flows.filter((other) => other !== flow);
  if (worth(plan, others).isZero())
    noTime(flow, 'the other amounts come to nothing. Add the amounts that it must match.');
  const rest = sheet.total(plan, others, 'Add up the other amounts', { unit: 'money' });
  const hasFormula = plan.rates.length === 1 && (!plan.simple || flow.count === 1);
  const answer = (hasFormula ? rearranged : searched)(sheet, plan, flow, rest);
  if (answer.value.abs().gt(1e6))
    noTime(flow, 'it would be more than a million years away. Change the rate or the amount.');

  const at = answer.value.times(YEAR);
  if (plan.start !== undefined)
    sheet.remark(`To the nearest day, that is ${atTime(at, plan.start, plan.style)}.`);
  else if (at.lt(0)) sheet.remark('The time is negative, so it is in the past.');
  const flows = plan.flows.map((each) => (each === flow ? { ...flow, unknown: undefined, at } : each));
  return { answer, plan: { ...plan, flows } };
}
