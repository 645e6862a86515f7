import { add, type Expression, literal, type Step } from '../../expression/tree.ts';
import { Decimal, settle, ZERO } from '../../numbers/decimal.ts';
import { formatValue } from '../../numbers/format.ts';
import type { NumberStyle } from '../../numbers/style.ts';
import type { Board, StepOptions } from '../../working/step.ts';
import { atTime, lengthName } from './clock.ts';
import { type Move, mover } from './move.ts';
import { type Part, partsOf } from './parts.ts';
import { type Journey, type Pen, sharedLines, SILENT } from './pen.ts';
import type { Flow, Plan } from './plan.ts';
import { paymentAfter, seriesValue } from './series.ts';

/** With more parts than this, the first few are worked and the rest are left to the table. */
const MOST_WORKED = 16;
const WORKED_OF_MANY = 3;

/** "$2,000", or "−3x". */
export function amountName(value: Decimal, { unknown }: Flow, style: NumberStyle): string {
  if (unknown !== 'amount') return formatValue(value, 'money', style, value.isInt() ? 0 : undefined);
  return value.abs().eq(1) ? `${value.isNeg() ? '−' : ''}x` : `${formatValue(value, 'number', style)}x`;
}

/** One part, at the time at which the plan is valued. */
export function partValue(plan: Plan, part: Part, move: Move, pen: Pen): Expression {
  const { flow, skipped, count } = part;
  const { start, style } = plan;
  const level = flow.grow.isZero() && flow.step.isZero();
  const payment = paymentAfter(flow, skipped);
  const first =
    skipped === 0 || level
      ? payment
      : pen.line(() => `Payment ${skipped + 1} of row ${flow.row + 1}`, payment);
  const name = (): string => amountName(first.value, flow, style);
  const moved = (what: () => string, amount: Expression, from: Decimal): Expression => {
    const there = move(amount, from);
    const way = from.lt(plan.at) ? 'forward' : 'back';
    return there === amount
      ? amount
      : pen.line(() => `${what()}, ${way} ${lengthName(from.minus(plan.at), style)}`, there, {
          from,
          to: plan.at,
        });
  };
  if (count === 1) return moved(name, first, part.at);

  const { value, at } = seriesValue(plan, part, first, pen);
  const label = (): string =>
    `${count === Infinity ? 'Endless' : style.group(String(count))} payments ${level ? 'of' : 'starting at'} ${name()}, valued ${atTime(at, start, style)}`;
  return moved(() => 'That sum', pen.line(label, value, { to: at }), at);
}

function silentValues(plan: Plan, parts: Part[]): Decimal[] {
  const move = mover(plan, SILENT);
  return parts.map((part) => partValue(plan, part, move, SILENT).value);
}

const sum = (values: Decimal[]): Decimal => settle(values.reduce((total, value) => total.plus(value), ZERO));

/** What some flows are worth, with no working. A total that is only the blur of its terms' last digits is zero. */
export function worth(plan: Plan, flows = plan.flows): Decimal {
  const values = silentValues(
    plan,
    flows.flatMap((flow) => partsOf(plan, flow)),
  );
  return unblurred(sum(values), values);
}

function unblurred(total: Decimal, terms: Decimal[]): Decimal {
  return terms.some((term) => !term.isZero() && term.e - total.e > Decimal.precision - 8) ? ZERO : total;
}

/** The working of a timeline, which remembers the payments that each line is about. */
export interface Sheet extends Board {
  about: Map<Step, Part & Journey>;
  shared: Pen['shared'];
  /** Moves each of `flows` to the plan's time, and adds them up. */
  total(plan: Plan, flows: Flow[], label: string, options: StepOptions): Step;
}

export function newSheet(board: Board, first: Plan): Sheet {
  const about: Sheet['about'] = new Map();
  const shared = sharedLines(board, first);

  function total(plan: Plan, flows: Flow[], label: string, options: StepOptions): Step {
    const parts = flows.flatMap((flow) => partsOf(plan, flow));
    const worked = parts.length > MOST_WORKED ? parts.slice(0, WORKED_OF_MANY) : parts;
    const move = mover(plan, { ...SILENT, shared, silent: false });
    const { unit } = options;
    const terms = worked.map((part) => {
      const line: Pen['line'] = (name, expression, journey) => {
        const step = board.step(name(), expression, { unit });
        if (journey) about.set(step, { ...part, ...journey });
        return step;
      };
      return partValue(plan, part, move, { line, shared });
    });
    if (worked !== parts) {
      const how = 'Each is moved in the same way. The table “Payment by payment” lists them.';
      terms.push(
        board.found(
          'All the later rows and payments',
          sum(silentValues(plan, parts.slice(worked.length))),
          how,
          { unit },
        ),
      );
    }
    const [head = literal(ZERO, unit), ...rest] = terms;
    if (rest.length === 0 && head.kind === 'step') return Object.assign(head, options);
    return board.step(
      label,
      rest.reduce((left, right) => add(left, right), head),
      options,
    );
  }

  return { ...board, about, shared, total };
}
