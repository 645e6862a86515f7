import type { Expression } from '../../expression/tree.ts';
import type { Decimal } from '../../numbers/decimal.ts';
import { formatValue } from '../../numbers/format.ts';
import { type Board, inline, type WriteStep } from '../../working/step.ts';
import type { Plan, Stretch } from './plan.ts';

/** The move that a line makes. With no `from`, it gathers a series' payments at `to`. */
export interface Journey {
  from?: Decimal;
  to: Decimal;
}

/** Where the working goes. The same sums serve a page of steps, a long list and a search. */
export interface Pen {
  /** A line about one row. The label is made only if it is written. */
  line(label: () => string, expression: Expression, journey?: Journey): Expression;
  /** A line that many rows use, such as one month's growth. It is written once. */
  shared(stretch?: Stretch): WriteStep;
  /** Nothing is printed, so only the values matter. */
  silent?: boolean;
}

export const SILENT: Pen = { line: (_label, expression) => expression, shared: () => inline, silent: true };

export function sharedLines({ step }: Board, { rates, style }: Plan): Pen['shared'] {
  const written = new Map<string, Expression>();
  return (stretch) => (label, expression) => {
    const rate = stretch && rates.length > 1 && formatValue(stretch.rate.value.times(100), 'percent', style);
    const key = `${label} ${rate} ${expression.value.toString()}`;
    const line = written.get(key) ?? step(rate ? `${label} at ${rate}` : label, expression);
    written.set(key, line);
    return line;
  };
}
